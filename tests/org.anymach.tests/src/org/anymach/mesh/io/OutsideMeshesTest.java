package org.anymach.mesh.io;

import static org.anymach.testing.MeshAssertions.assertSound;
import static org.anymach.testing.MeshAssertions.faceCounts;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.anymach.core.InputException;
import org.anymach.mesh.Boundaries;
import org.anymach.mesh.Bounds;
import org.anymach.mesh.Geometry;
import org.anymach.mesh.Mesh;
import org.anymach.mesh.Shape;
import org.anymach.testing.Checkout;
import org.anymach.testing.Invocation;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Other people's meshes against what independent readers found in them. */
class OutsideMeshesTest {
  private static final MeshFiles FILES = MeshFiles.fromClassPath();
  private static final Pattern GROUP = Pattern.compile("([\\w-]+)\\((\\d+)\\)");
  private static final Pattern LABELS = Pattern.compile("([\\d,]+) \\((\\d+) each\\)");
  private static final Map<String, String> REFUSALS =
      Map.of(
          "gmsh22bin_sphere_surface.msh", "surface mesh",
          "medit_hanging_nodes.mesh", "hanging nodes",
          "su2_two_zones.su2", "2 zones");

  @TestFactory
  Stream<DynamicTest> everyRowOfTheIndex(@TempDir Path folder) throws IOException {
    return Files.readAllLines(Checkout.shared("meshes/INDEX.tsv")).stream()
        .skip(1)
        .map(line -> line.split("\t"))
        .map(row -> DynamicTest.dynamicTest(row[0], () -> check(row, folder)));
  }

  private static void check(String[] row, Path folder) throws InputException, IOException {
    Path file = Checkout.shared("meshes/" + row[0]);
    if (row[1].equals("refuse")) {
      String message = assertThrows(InputException.class, () -> FILES.read(file)).getMessage();
      assertTrue(message.contains(REFUSALS.getOrDefault(row[0], "?")), message);
      return;
    }
    Mesh mesh = FILES.read(file).mesh();
    assertMatches(row, mesh);
    assertKeepsItsMass(file, mesh, folder);
    for (String name : List.of("copy.msh", "copy.vtu")) {
      MeshFiles.write(mesh, folder.resolve(name));
      assertMatches(row, FILES.read(folder.resolve(name)).mesh());
    }
  }

  /** Ten steps at Mach 0.1 between walls, driven by a force with both curl and divergence. */
  private static void assertKeepsItsMass(Path file, Mesh mesh, Path folder) throws IOException {
    Bounds bounds = Bounds.of(mesh);
    String text =
        """
        format = 1
        [parameters]
        L = %s
        X = "(x - %s) / L"
        Y = "(y - %s) / L"
        [mesh]
        file = '%s'
        [fluid]
        sound_speed = 10
        viscosity = "0.01 * L"
        [boundary."*"]
        type = "wall"
        [source]
        force = ["(X - 5 * Y) / L", "5 * X / L"%s]
        [time]
        end = "0.1 * L"
        step = "0.01 * L"
        [output]
        fields = false
        """
            .formatted(
                bounds.diagonal(),
                bounds.low()[0],
                bounds.low()[1],
                file,
                mesh.dimension() == 3 ? ", 0" : "");
    Path results = folder.resolve("results");
    Invocation run =
        Invocation.of(
            "run",
            Files.writeString(folder.resolve("stirred.flow.toml"), text),
            "--out",
            results,
            "--threads",
            1);
    assertEquals(0, run.status(), run.err());
    String[] last = Files.readAllLines(results.resolve("history.csv")).getLast().split(",");
    double volume = Geometry.volume(mesh);
    assertEquals("10", last[0]);
    assertEquals(volume, Double.parseDouble(last[3]), 1e-12 * volume);
    assertTrue(Double.parseDouble(last[4]) > 1e-6 * volume, "kinetic energy " + last[4]);
  }

  private static void assertMatches(String[] row, Mesh mesh) {
    assertSound(mesh);
    assertEquals(Integer.parseInt(row[2]), mesh.dimension());
    assertEquals(Integer.parseInt(row[3]), mesh.cellCount());
    double volume = Double.parseDouble(row[4]);
    assertEquals(
        volume, Geometry.volume(mesh), volume * (mesh.shape(0) == Shape.HEX ? 1e-3 : 1e-5));
    int skin = Integer.parseInt(row[5]);
    assertEquals(skin, Boundaries.faces(mesh).length);
    Map<String, Integer> groups = groups(row[6]);
    Map<String, Integer> found = faceCounts(mesh);
    // Faces in no group join this boundary, and the soundness check has shown that none is lost.
    groups.remove(Boundaries.DEFAULT_NAME);
    found.remove(Boundaries.DEFAULT_NAME);
    assertEquals(groups, found);
  }

  private static Map<String, Integer> groups(String text) {
    Map<String, Integer> groups = new TreeMap<>();
    GROUP
        .matcher(text)
        .results()
        .forEach(group -> groups.put(group.group(1), Integer.valueOf(group.group(2))));
    Matcher labels = LABELS.matcher(text);
    if (labels.find()) {
      Stream.of(labels.group(1).split(","))
          .forEach(label -> groups.put(label, Integer.valueOf(labels.group(2))));
    }
    return groups;
  }
}
