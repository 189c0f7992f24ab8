package org.anymach.mesh;

import static org.anymach.testing.MeshAssertions.assertSound;
import static org.anymach.testing.MeshAssertions.faceCounts;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.anymach.core.Finding;
import org.anymach.core.InputException;
import org.anymach.core.Progress;
import org.anymach.testing.Meshes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class MeshBuilderTest {
  private static final Map<Shape, int[]> MIRRORS =
      Map.of(
          Shape.TRIANGLE, new int[] {2, 1, 0},
          Shape.QUAD, new int[] {3, 2, 1, 0},
          Shape.TET, new int[] {1, 0, 2, 3},
          Shape.HEX, new int[] {4, 5, 6, 7, 0, 1, 2, 3},
          Shape.PRISM, new int[] {3, 4, 5, 0, 1, 2},
          Shape.PYRAMID, new int[] {3, 2, 1, 0, 4});

  @ParameterizedTest
  @EnumSource
  void turnedCellsAreRepairedAndKeepTheirGroups(Meshes family) throws InputException {
    Mesh source = family.jittered(3, 3);
    for (IntPredicate turned : List.<IntPredicate>of(_ -> true, cell -> cell % 3 == 1)) {
      MeshBuilder builder = copy(source, _ -> true, turned);
      Mesh mesh = builder.build();
      assertSound(mesh);
      assertEquals(1, Geometry.volume(mesh), 1e-13);
      assertEquals(faceCounts(source), faceCounts(mesh));
      assertEquals(List.of(), builder.notes());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "QUAD,1.2,0.5",
    "QUAD,1.5,1.5",
    "QUAD,0.4,-3",
    "TRIANGLE,1.2,0.5",
    "HEX,1.2,0.5",
    "HEX,1.5,1.5",
    "TET,1.2,0.5",
    "PRISM,1.3,0.6"
  })
  void aMiddleNodePushedOutsideIsRefusedWithAPosition(Meshes family, double x, double y) {
    Mesh pushed =
        Motion.move(
            family.plain(2),
            point -> {
              if (Arrays.stream(point).allMatch(coordinate -> coordinate == 0.5)) {
                point[0] = x;
                point[1] = y;
              }
            });
    String message =
        assertThrows(InputException.class, () -> copy(pushed, _ -> true, _ -> false).build())
            .getMessage();
    assertTrue(message.contains("folded") && message.contains(" at ("), message);
  }

  @ParameterizedTest
  @EnumSource(names = {"QUAD", "HEX", "TET"})
  void aMissingInnerCellIsReportedWhereItIs(Meshes family) throws InputException {
    Mesh source = family.plain(3);
    int missing = family == Meshes.QUAD ? 4 : family == Meshes.HEX ? 13 : 6 * 13;
    MeshBuilder builder = copy(source, cell -> cell != missing, _ -> false);
    Mesh holed = builder.build();
    Finding warning = builder.notes().getFirst();
    MeshBuilder allNamed = copy(holed, _ -> true, _ -> false);
    allNamed.build();
    assertEquals(List.of(warning), allNamed.notes());
    assertEquals(Finding.Severity.WARNING, warning.severity());
    assertTrue(
        warning
            .cause()
            .contains(
                "hole at " + (family == Meshes.TET ? "(0.583333, 0.5, 0.416667)" : "(0.5, 0.5")),
        warning.cause());
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 1, 1e6})
  void hangingNodesAreRefusedAtAnyScale(double scale) throws InputException {
    MeshBuilder plane = nodes(scale, 0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0, 1, 0.3, 0, 2, 0.5, 0);
    plane.cell(Shape.QUAD, 0, 1, 2, 3);
    plane.cell(Shape.TRIANGLE, 1, 5, 4);
    plane.cell(Shape.TRIANGLE, 4, 5, 2);
    assertRefused(plane, "hanging nodes");
    assertEquals(3, plane.rebuild(Progress.NONE).cellCount());
    for (long[] edge : new long[][] {{1, 2}, {1, 4}, {4, 2}}) {
      plane.facet("plate", edge);
    }
    plane.build();
    assertTrue(plane.notes().getFirst().cause().endsWith("act as a thin wall"));

    MeshBuilder solid =
        nodes(scale, 0, 0, 0, 1, 0, 0, 1, 1, 0.1, 0, 1, 0, 0.5, 0.5, 1, 0.5, 0.5, -1);
    solid.cell(Shape.PYRAMID, 0, 1, 2, 3, 4);
    solid.cell(Shape.TET, 0, 1, 2, 5);
    solid.cell(Shape.TET, 0, 2, 3, 5);
    assertRefused(solid, "hanging nodes");
  }

  @Test
  void anUnmergedSeamIsReported() throws InputException {
    MeshBuilder builder = nodes(1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0);
    builder.cell(Shape.TRIANGLE, 0, 1, 2);
    builder.cell(Shape.TRIANGLE, 3, 4, 5);
    Parts parts = Parts.of(builder.build());
    assertEquals(List.of(2, 0, 1), List.of(parts.count(), parts.part(0), parts.part(1)));
    assertTrue(
        builder
            .notes()
            .getFirst()
            .cause()
            .contains("without sharing their nodes, for example at (0.5, 0.5)"));
  }

  @ParameterizedTest
  @EnumSource
  void thinMeshesRaiseNoFalseAlarm(Meshes family) throws InputException {
    for (int n : new int[] {1, 3}) {
      MeshBuilder builder =
          copy(
              Motion.move(family.plain(n), point -> point[1] = 1e-7 * point[1] + 1e-3 * point[0]),
              _ -> true,
              _ -> false);
      builder.build();
      assertEquals(List.of(), builder.notes());
    }
  }

  @Test
  void threeCellsAtAFaceAndFlatCellsAreRefused() throws InputException {
    MeshBuilder crowded = nodes(1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, -1, 0, 1, 1, 0);
    for (int apex = 2; apex < 5; apex++) {
      crowded.cell(Shape.TRIANGLE, 0, 1, apex);
    }
    assertRefused(crowded, "more than two cells share the face at (0.5, 0)");
    MeshBuilder flat = nodes(1, 0, 0, 0, 1, 1, 0, 2, 2, 0);
    flat.cell(Shape.TRIANGLE, 0, 1, 2);
    assertRefused(flat, "the cell at (1, 1) is flat");
  }

  @Test
  void aNodeMayHaveAnyNumberOfCells() throws InputException {
    int count = 20_000;
    MeshBuilder fan = nodes(1, 0, 0, 0);
    for (int i = 0; i < count; i++) {
      fan.node(i + 1, Math.cos(2 * Math.PI * i / count), Math.sin(2 * Math.PI * i / count), 0);
    }
    for (int i = 0; i < count; i++) {
      fan.cell(Shape.TRIANGLE, 0, i + 1, (i + 1) % count + 1);
    }
    assertEquals(2 * count, fan.build().faceCount());
  }

  private static MeshBuilder nodes(double scale, double... coordinates) throws InputException {
    MeshBuilder builder = new MeshBuilder(Path.of("test"));
    for (int i = 0; i < coordinates.length; i += 3) {
      builder.node(
          i / 3, scale * coordinates[i], scale * coordinates[i + 1], scale * coordinates[i + 2]);
    }
    return builder;
  }

  private static MeshBuilder copy(Mesh mesh, IntPredicate kept, IntPredicate turned)
      throws InputException {
    MeshBuilder builder = new MeshBuilder(Path.of("test"));
    for (int node = 0; node < mesh.nodeCount(); node++) {
      builder.node(
          node, mesh.coordinate(node, 0), mesh.coordinate(node, 1), mesh.coordinate(node, 2));
    }
    for (int cell = 0; cell < mesh.cellCount(); cell++) {
      int[] nodes = mesh.cellNodes(cell);
      if (kept.test(cell)) {
        int[] listed =
            turned.test(cell)
                ? Arrays.stream(MIRRORS.get(mesh.shape(cell)))
                    .map(corner -> nodes[corner])
                    .toArray()
                : nodes;
        builder.cell(mesh.shape(cell), Arrays.stream(listed).asLongStream().toArray());
      }
    }
    for (Boundary boundary : mesh.boundaries()) {
      for (int face : boundary.faces()) {
        builder.facet(
            boundary.name(), Arrays.stream(mesh.faceNodes(face)).asLongStream().toArray());
      }
    }
    return builder;
  }

  private static void assertRefused(MeshBuilder builder, String cause) {
    String message = assertThrows(InputException.class, builder::build).getMessage();
    assertTrue(message.contains(cause), message);
  }
}
