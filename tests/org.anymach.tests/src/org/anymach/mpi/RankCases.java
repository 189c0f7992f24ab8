package org.anymach.mpi;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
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
      """;

  private static final String FORCE =
      """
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
      """;

  private static final String DUCT =
      """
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

  /** The inlet lies on the first slab and the outlet on the last, so no other rank has either. */
  private static final String THROUGH_SLABS =
      """
      [boundary.%1$smin]
      type = "velocity"
      velocity = [%2$s, "1 + t + 0.2 * sin(2*pi*x)"]
      [boundary.%1$smax]
      type = "pressure"
      pressure = "0.1 * x"
      [boundary."*"]
      type = "wall"
      """;

  /** Their 25 layers give each of 4 ranks 6 or more, and no count of ranks equal shares. */
  private static final List<String> MAC_CASES =
      List.of("slabs-2d-periodic", "slabs-2d-open", "slabs-3d-periodic", "slabs-3d-open");

  /**
   * Fluids that make {@code mac} take each of its treatments of sound and viscosity. Sorted, since
   * all ranks must run them in one order.
   */
  private static final SortedMap<String, List<String>> MAC_FLUIDS =
      new TreeMap<>(
          Map.of(
              "explicit", List.of("fluid.sound_speed=2", "fluid.viscosity=0.02"),
              "implicit-sound", List.of("fluid.sound_speed=1e3", "fluid.viscosity=0.02"),
              "implicit-viscosity", List.of("fluid.sound_speed=inf", "fluid.viscosity=5")));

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
    write(folder, "quad-channel", flat + FLAT + CHANNEL + FORCE, "3");
    write(folder, "quad-tank", flat + "stretch = [2, 3]\n" + FLAT + TANK + FORCE, "inf");
    write(
        folder,
        "triangle-channel",
        flat + "shape = \"triangle\"\n" + FLAT + CHANNEL + FORCE,
        "inf");
    write(folder, "mixed-channel", file + FLAT + CHANNEL + FORCE, "1e4");
    write(folder, "mixed-tank", file + FLAT + TANK + FORCE, "30");
    write(folder, "hex-duct", solid + "cells = [5, 4, 16]\n" + SOLID + DUCT + FORCE, "1e3");
    write(
        folder,
        "tet-duct",
        solid + "cells = [4, 3, 3]\nshape = \"tet\"\n" + SOLID + DUCT + FORCE,
        "5");
    writeSlabs(folder);
  }

  private static void writeSlabs(Path folder) throws IOException {
    String flat = "[mesh.box]\ncells = [10, 25]\n";
    String solid = "[mesh.box]\ncells = [6, 5, 25]\n";
    String upwards = THROUGH_SLABS.formatted("y", "0") + FORCE;
    String onwards = THROUGH_SLABS.formatted("z", "0, 0") + FORCE;
    write(folder, "slabs-2d-periodic", flat + "periodic = [\"x\", \"y\"]\n" + FLAT, "inf");
    write(folder, "slabs-2d-open", flat + "stretch = [1, 2]\n" + FLAT + upwards, "inf");
    write(folder, "slabs-3d-periodic", solid + "periodic = [\"x\", \"y\", \"z\"]\n" + SOLID, "inf");
    write(folder, "slabs-3d-open", solid + SOLID + onwards, "inf");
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
    for (String name : MAC_CASES) {
      for (String fluid : MAC_FLUIDS.keySet()) {
        List<String> overrides = new ArrayList<>(List.of("scheme.name=mac", "time.step=0.004"));
        overrides.addAll(MAC_FLUIDS.get(fluid));
        Path out = folder.resolve(ranks + "/" + name + "-" + fluid);
        requests.add(new RunRequest(folder.resolve(name + ".flow.toml"), overrides, out, 1, false));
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
