package org.anymach.run;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.anymach.core.Table;
import org.anymach.mesh.Geometry;
import org.anymach.mesh.Mesh;
import org.anymach.results.ResultsFolder;
import org.anymach.results.Snapshot;
import org.anymach.testing.Checkout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The paper's schemes against an independent implementation, from case file to field file. */
class GoldenTest {
  private static final double TOLERANCE = 1e-8;

  @TempDir Path folder;

  static Stream<String> cases() {
    return Stream.of("pressure-correction", "implicit", "semi-implicit")
        .flatMap(scheme -> Stream.of(scheme + "-rectangles", scheme + "-triangles"))
        .flatMap(name -> Stream.of(name + "-fast", name + "-slow"));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void matches(String name) throws Exception {
    Path golden = Checkout.root().resolve("tests/org.anymach.tests/resources/golden");
    RunRequest request = RunRequest.of(golden.resolve(name + ".flow.toml")).withFolder(folder);
    Outcome outcome = Engine.fromClassPath().run(request, RunListener.SILENT);
    assertEquals(Optional.empty(), outcome.failure());
    assertEquals(8, outcome.summary().steps());

    Table expected = Table.read(golden.resolve(name + ".csv"));
    Snapshot last = new ResultsFolder(folder).fields().last();
    Mesh mesh = last.mesh();
    assertEquals(expected.rowCount(), mesh.cellCount());
    Geometry geometry = new Geometry(mesh);
    double integral = 0;
    for (int cell = 0; cell < mesh.cellCount(); cell++) {
      integral += geometry.cell(cell).volume() * last.field("pressure")[cell];
    }
    double mean = integral / Geometry.volume(mesh);
    for (int cell = 0; cell < mesh.cellCount(); cell++) {
      int row = rowAt(expected, geometry.cell(cell));
      assertEquals(
          expected.column(3)[row], last.field("pressure")[cell] - mean, TOLERANCE, "pressure");
      for (String field : List.of("density", "velocity_x", "velocity_y")) {
        assertEquals(
            expected.column(field).orElseThrow()[row], last.field(field)[cell], TOLERANCE, field);
      }
    }
  }

  private static int rowAt(Table table, Geometry cell) {
    return IntStream.range(0, table.rowCount())
        .filter(
            row ->
                Math.hypot(
                        table.column(0)[row] - cell.centroid(0),
                        table.column(1)[row] - cell.centroid(1))
                    < 1e-9)
        .findFirst()
        .orElseThrow();
  }
}
