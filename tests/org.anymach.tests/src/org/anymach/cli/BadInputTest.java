package org.anymach.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.anymach.mesh.Boundaries;
import org.anymach.mesh.Boundary;
import org.anymach.mesh.Box;
import org.anymach.mesh.Mesh;
import org.anymach.mesh.io.MeshFiles;
import org.anymach.run.RunRequest;
import org.anymach.run.Trial;
import org.anymach.testing.Invocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each mistake exits with 2 and its file, line, cause and cure, and nothing is written. */
class BadInputTest {
  @TempDir Path folder;

  private static Arguments mistake(String right, String wrong, int line, String message) {
    return Arguments.of(right, wrong, line, message);
  }

  static Stream<Arguments> mistakes() {
    String inflow = "\"4 * y * (1 - y) * (1 + sin(3 * t) / 2)\"";
    String box = "[mesh.box]\nfrom = [0, 0]\nto = [2, 1]\ncells = [12, 6]";
    String walls = "[boundary.\"*\"]\ntype = \"wall\"";
    String outlet = "type = \"pressure\"\npressure = 0";
    return Stream.of(
        mistake("end = 0.6", "end = = 0.6", 20, "error"),
        mistake("viscosity", "viscosty", 8, "viscosity"),
        mistake("0.05", "\"1 / Re\"", 8, "Re"),
        mistake("0.05", "-1", 8, "fluid.viscosity"),
        mistake("[fluid]", "[parameters]\na = \"b\"\nb = \"a\"\n[fluid]", 8, "b -> a -> b"),
        mistake(box, "[mesh]\nfile = \"absent.msh\"", 3, "absent.msh"),
        mistake(box, "[mesh]\nfile = \"cube.msh\"", 9, "has 2 components, but the mesh is 3D"),
        mistake(
            "boundary.xmax", "boundary.xmaz", 12, "no boundary \"xmaz\"\n  Did you mean \"xmax\"?"),
        mistake(walls, "", 2, "the boundaries \"ymin\" and \"ymax\" have no condition"),
        mistake(
            "[\"ymin\"]", "[\"floor\"]", 32, "It has \"xmin\", \"xmax\", \"ymin\" and \"ymax\""),
        mistake("[12, 6]", "[12, 6]\nperiodic = [\"y\"]", 33, "\"ymin\" is periodic"),
        mistake(outlet, "type = \"periodic\"\nto = \"xmin\"", 14, "already used by boundary.xmin"),
        mistake(
            inflow,
            "\"sqrt(y - 0.5)\"",
            11,
            "x component of boundary.xmin.velocity is not a number at (0, "),
        mistake("pressure = 0", "pressure = -300", 14, "It must stay above -285.7"),
        mistake(
            "[time]",
            "[initial]\ndensity = \"1 - x\"\n[time]",
            20,
            "initial.density is -0.08333 at (1.08333, "),
        mistake(
            "[time]",
            "[initial]\npressure = \"log(x - 0.05)\"\n[time]",
            20,
            "initial.pressure is not a number"),
        mistake(
            "[time]",
            "[source]\nforce = [0, \"1 / (x - x)\"]\n[time]",
            20,
            "y component of source.force is inf"),
        mistake("[time]", "[exact]\npressure = \"sqrt(0.5 - t)\"\n[time]", 20, "when t = 0.6"),
        mistake(
            "[fluid]\nsound_speed = 20",
            "[initial]\ndensity = 2\n[fluid]",
            7,
            "the fluid is incompressible"),
        mistake(walls, walls + "\nvelocity = [0, 1]", 17, "points through the wall \"ymin\""),
        mistake(
            "\"pressure-correction\"",
            "\"presure-correction\"",
            18,
            "Did you mean \"pressure-correction\"?"),
        mistake("[1, 0.5]", "[2.01, 0.5]", 24, "the probe \"middle\" at (2.01, 0.5) is outside"),
        mistake(
            "from = [1, 0]\nto = [1, 1]",
            "from = [3, 0]\nto = [3, 1]",
            27,
            "the line \"across\" is outside"),
        mistake("step = 0.03", "step = 1e-30", 21, "more than the limit"),
        mistake("[12, 6]", "[15000, 15000]", 2, "GB of memory"),
        mistake("[12, 6]", "[1000000, 1000000]\nshape = \"triangle\"", 2, "GB of memory"));
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void isRefused(String right, String wrong, int line, String message) throws Exception {
    MeshFiles.write(
        Box.of(new double[3], new double[] {1, 1, 1}, 1, 1, 1).mesh(), folder.resolve("cube.msh"));
    assertTrue(Trial.CHANNEL.contains(right));
    assertRefused(Trial.CHANNEL.replace(right, wrong), line, message);
  }

  @Test
  void aNetInflowIntoAClosedIncompressibleDomainIsRefusedUnlessItIsSlight() throws Exception {
    String closed =
        Trial.CHANNEL
            .replace("sound_speed = 20", "")
            .replace(
                "type = \"pressure\"\npressure = 0", "type = \"velocity\"\nvelocity = [OUT, 0]");
    assertRefused(closed.replace("OUT", "0.5"), 9, "0.6667 flows in and 0.5 out when t = 0");
    assertRefused(closed.replace("OUT", "\"2 / 3\""), 9, "net inflow into a closed domain");
    Trial slight = Trial.of(folder, closed.replace("OUT", "\"0.6669 * (1 + sin(3 * t) / 2)\""));
    assertEquals(0, Invocation.of("run", slight.file()).status());
  }

  @Test
  void overlappingBoundariesAreRefusedOnlyIfBothHaveACondition() throws Exception {
    Mesh box = Box.of(new double[2], new double[] {2, 1}, 4, 2).mesh();
    List<Boundary> boundaries = new ArrayList<>(box.boundaries());
    boundaries.add(new Boundary("inlet", Boundaries.find(box, "xmin").orElseThrow().faces()));
    MeshFiles.write(Boundaries.replace(box, boundaries), folder.resolve("twice.msh"));
    String text =
        Trial.CHANNEL.replaceFirst("(?s)\\[mesh.box].*?6]", "[mesh]\nfile = \"twice.msh\"");
    assertEquals(0, Invocation.of("check", Trial.of(folder, text).file()).status());
    assertRefused(
        text + "[boundary.inlet]\ntype = \"slip\"\n",
        31,
        "\"xmin\" and \"inlet\" both set a condition");
  }

  @Test
  void aSchemeThatDoesNotApplySaysWhyAndNamesOthers() throws Exception {
    String text =
        Trial.CHANNEL
            .replace("pressure-correction", "mac")
            .replace("6]", "6]\nshape = \"triangle\"");
    assertRefused(text, 19, "cannot solve this case");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "runn",
        "run",
        "run a --thread 2",
        "run a --threads 0",
        "run a --threads x",
        "check absent"
      })
  void aWrongCommandLineIsRefused(String line) {
    Invocation result =
        Invocation.of(Arrays.stream(line.split(" ")).filter(word -> !word.isEmpty()).toArray());
    assertEquals(2, result.status());
    assertFalse(result.err().isBlank() || result.err().contains("Exception"), result.err());
  }

  @Test
  void debugAddsTheStackTrace() {
    assertTrue(Invocation.of("run", "absent", "--debug").err().contains("\tat org.anymach."));
  }

  private void assertRefused(String text, int line, String message) throws IOException {
    Path file = Trial.of(folder, text).file();
    for (String command : List.of("check", "run")) {
      Invocation result = Invocation.of(command, file);
      assertEquals(2, result.status(), result.err());
      assertTrue(result.err().startsWith(file + ":" + line + ": error: "), result.err());
      assertTrue(result.err().contains(message) && result.err().contains("\n  "), result.err());
      assertFalse(result.err().contains("Exception"), result.err());
      assertFalse(Files.exists(RunRequest.of(file).folder()));
    }
  }
}
