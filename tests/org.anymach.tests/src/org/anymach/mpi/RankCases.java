package org.anymach.mpi;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.anymach.core.InputException;
import org.anymach.core.Table;
import org.anymach.mesh.io.MeshFiles;
import org.anymach.results.ResultsFolder;
import org.anymach.results.Summary;
import org.anymach.run.Engine;
import org.anymach.run.RunRequest;
import org.anymach.solver.Scheme;
import org.anymach.testing.Meshes;

/** Small cases that between them have every kind of mesh, boundary and gauge. */
final class RankCases {
  private static final String COMMON =
      """
      format = 1
      [scheme]
      tolerance = 1e-11
      [[force]]
      name = "side"
      on = ["xmin"]
      """;

  private static final String FLAT =
      """
      [[probe]]
      name = "middle"
      at = [0.5, 0.5]
      [[line]]
      name = "across"
      from = [0, 0.1]
      to = [1, 1]
      points = 30
      [initial]
      velocity = ["1 + 0.2 * sin(2*pi*y)", "0.3 * cos(2*pi*y) * x"]
      [exact]
      velocity = [1, 0]
      pressure = "x"
      """;

  private static final String SOLID =
      """
      [[probe]]
      name = "middle"
      at = [0.5, 0.5, 0.5]
      [[line]]
      name = "across"
      from = [0, 0.1, 0]
      to = [1, 1, 1]
      points = 30
      [initial]
      velocity = ["1 + 0.2 * sin(2*pi*z)", "0.1 * y * (1 - y)", "0.3 * cos(2*pi*z) * x"]
      [boundary.xmin]
      type = "velocity"
      velocity = ["1 + t + 0.2 * sin(2*pi*z)", 0, 0]
      [boundary.xmax]
      type = "pressure"
      pressure = "0.1 * y"
      [boundary.ymin]
      type = "slip"
      [boundary.ymax]
      type = "wall"
      """;

  private static final String CHANNEL =
      """
      [boundary.xmin]
      type = "velocity"
      velocity = ["1 + t + 0.2 * sin(2*pi*y)", 0]
      [boundary.xmax]
      type = "pressure"
      pressure = 0
      [boundary.ymin]
      type = "periodic"
      to = "ymax"
      """;

  private static final String TANK =
      """
      [boundary.ymax]
      type = "wall"
      velocity = [1, 0]
      [boundary."*"]
      type = "wall"
      [source]
      acceleration = [0.1, -1]
      force = ["y * t", 0]
      """;

  /** Every count of ranks gets 2D and 3D, and periodic and open boundaries, in every scheme. */
  private static final List<List<String>> CASES_BY_RANKS =
      List.of(
          List.of(
              "quad-channel",
              "quad-tank",
              "triangle-channel",
              "mixed-channel",
              "mixed-tank",
              "hex-duct",
              "tet-duct"),
          List.of("quad-tank", "mixed-tank", "triangle-channel", "hex-duct", "tet-duct"),
          List.of("quad-channel", "mixed-channel", "hex-duct"),
          List.of("quad-channel", "hex-duct"));

  private RankCases() {}

  /** Writes the cases and their mesh into a folder. */
  static void write(Path folder) throws IOException, InputException {
    MeshFiles.write(Meshes.MIXED.jittered(10, 1), folder.resolve("mixed.msh"));
    String file = "[mesh]\nfile = \"mixed.msh\"\n";
    String flat = "[mesh.box]\nfrom = [0, 0]\nto = [1, 1]\ncells = [12, 17]\n";
    String solid = "[mesh.box]\nfrom = [0, 0, 0]\nto = [1, 1, 1]\nperiodic = [\"z\"]\n";
    write(folder, "quad-channel", flat + FLAT + CHANNEL, "3");
    write(folder, "quad-tank", flat + "stretch = [2, 3]\n" + FLAT + TANK, "inf");
    write(folder, "triangle-channel", flat + "shape = \"triangle\"\n" + FLAT + CHANNEL, "inf");
    write(folder, "mixed-channel", file + FLAT + CHANNEL, "1e4");
    write(folder, "mixed-tank", file + FLAT + TANK, "30");
    write(folder, "hex-duct", solid + "cells = [5, 4, 16]\n" + SOLID, "1e3");
    write(folder, "tet-duct", solid + "cells = [4, 3, 3]\nshape = \"tet\"\n" + SOLID, "5");
  }

  private static void write(Path folder, String name, String text, String sound)
      throws IOException {
    String fluid = "[fluid]\nviscosity = 0.02\nsound_speed = \"" + sound + "\"\n";
    String time = "[time]\nend = 0.012\ncfl = " + (name.endsWith("duct") ? 0.06 : 0.18) + "\n";
    Files.writeString(folder.resolve(name + ".flow.toml"), COMMON + fluid + time + text);
  }

  /** Each case with each scheme that can solve it, into a folder named after the ranks. */
  static List<RunRequest> requests(Path folder, int ranks) {
    List<RunRequest> requests = new ArrayList<>();
    for (String name : CASES_BY_RANKS.get(ranks - 1)) {
      Path file = folder.resolve(name + ".flow.toml");
      for (Scheme scheme : Engine.fromClassPath().schemes()) {
        if (!scheme.needsSlabs() || name.matches("(quad|hex)-.*")) {
          Path out = folder.resolve(ranks + "/" + name + "-" + scheme.name());
          requests.add(
              new RunRequest(file, List.of("scheme.name=" + scheme.name()), out, 1, false));
        }
      }
    }
    return requests;
  }

  /** Histories, lines and errors agree to a small multiple of the solvers' tolerance. */
  static void assertAlike(Path expected, Path actual) throws InputException {
    ResultsFolder one = new ResultsFolder(expected);
    ResultsFolder other = new ResultsFolder(actual);
    Summary summary = other.summary();
    assertEquals(Summary.Status.FINISHED, summary.status(), actual.toString());
    assertEquals(one.summary().cells(), summary.cells());
    assertAlike(Table.read(one.historyFile()), Table.read(other.historyFile()), actual);
    assertAlike(one.line("across"), other.line("across"), actual);
    one.summary()
        .errors()
        .forEach((name, error) -> assertEquals(error, summary.errors().get(name), 1e-7 * error));
    assertEquals(one.summary().probes().keySet(), summary.probes().keySet());
    assertEquals(summary.cells(), other.fields().last().mesh().cellCount());
  }

  private static void assertAlike(Table expected, Table actual, Path where) {
    assertEquals(expected.names(), actual.names());
    for (int column = 0; column < expected.names().size(); column++) {
      String name = expected.names().get(column);
      double size = Arrays.stream(expected.column(column)).map(Math::abs).max().orElse(0);
      if (!name.endsWith("_iterations")) {
        assertArrayEquals(
            expected.column(column), actual.column(column), 1e-7 * (1 + size), where + ": " + name);
      }
    }
  }
}
