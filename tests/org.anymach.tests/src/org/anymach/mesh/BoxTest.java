package org.anymach.mesh;

import static org.anymach.testing.MeshAssertions.assertSound;
import static org.anymach.testing.MeshAssertions.faceCounts;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BoxTest {
  private static final double[] FROM = {-1, 0, 2};
  private static final double[] TO = {1, 3, 7};

  @ParameterizedTest
  @EnumSource(names = {"TRIANGLE", "QUAD", "TET", "HEX"})
  void everyChoiceOfPeriodicAxesIsSound(Shape shape) {
    int dimension = shape.dimension();
    for (int[] cells : new int[][] {{1, 1, 1}, {2, 1, 2}, {3, 4, 2}, {1, 2, 5}}) {
      for (int axes = 0; axes < 1 << dimension; axes++) {
        boolean[] periodic =
            Arrays.copyOf(
                new boolean[] {(axes & 1) > 0, (axes & 2) > 0, (axes & 4) > 0}, dimension);
        Mesh mesh =
            Box.of(FROM, TO, Arrays.copyOf(cells, dimension), new double[] {2, 3, 4}, periodic)
                .mesh(shape);
        assertSound(mesh);
        assertEquals(dimension == 2 ? 6 : 30, Geometry.volume(mesh), 1e-12);
        assertEquals(2 * (dimension - Integer.bitCount(axes)), mesh.boundaries().size());
        assertSidesDifferByPeriods(mesh, periodic);
        assertSound(Motion.move(mesh, _ -> {}));
      }
    }
  }

  private static void assertSidesDifferByPeriods(Mesh mesh, boolean[] periodic) {
    Geometry one = new Geometry(mesh);
    Geometry other = new Geometry(Motion.move(mesh, _ -> {}));
    for (int face = 0; face < mesh.faceCount(); face++) {
      for (int axis = 0; axis < periodic.length && mesh.neighbour(face) != Mesh.NONE; axis++) {
        double gap =
            one.face(face).faceCentroid(axis)
                - other.side(mesh.neighbour(face), mesh.neighbourSide(face)).faceCentroid(axis);
        assertEquals(
            0, periodic[axis] ? Math.IEEEremainder(gap, TO[axis] - FROM[axis]) : gap, 1e-14);
      }
    }
  }

  @Test
  void facesAreFoundByIndex() {
    Box box =
        Box.of(
            FROM,
            TO,
            new int[] {2, 3, 5},
            new double[] {1, 1, 1},
            new boolean[] {false, true, false});
    Mesh mesh = box.mesh();
    Geometry geometry = new Geometry(mesh).face(box.face(2, 1, 2, 5));
    assertArrayEquals(
        new double[] {0.5, 2.5, 7},
        new double[] {
          geometry.faceCentroid(0), geometry.faceCentroid(1), geometry.faceCentroid(2)
        });
    assertEquals(box.face(1, 1, 0, 4), box.face(1, 1, 3, 4));
    assertEquals(-1, geometry.face(box.face(0, 0, 1, 3)).normal(0));
    assertEquals(Map.of("xmin", 15, "xmax", 15, "zmin", 6, "zmax", 6), faceCounts(mesh));
  }

  @Test
  void stretchIsLargestOverSmallestCell() {
    for (int cells : new int[] {3, 4, 9, 64}) {
      double[] ticks =
          Box.of(FROM, TO, new int[] {cells, 1}, new double[] {7, 1}, new boolean[2]).ticks()[0];
      assertEquals(7, (ticks[cells / 2 + 1] - ticks[cells / 2]) / (ticks[1] - ticks[0]), 1e-11);
      assertEquals(ticks[1] - ticks[0], ticks[cells] - ticks[cells - 1], 1e-14);
    }
  }

  @Test
  void hugeBoxesCostNothingOrAreRefused() {
    Mesh mesh = Box.of(FROM, TO, 600, 600, 600).mesh();
    assertEquals(7, mesh.coordinate(mesh.node(mesh.cellCount() - 1, 6), 2));
    assertEquals(3 * 600 * 600 * 601, mesh.faceCount());
    assertThrows(IllegalArgumentException.class, () -> Box.of(FROM, TO, 1 << 30, 1 << 30));
    assertThrows(IllegalArgumentException.class, () -> mesh.box().orElseThrow().mesh(Shape.TET));
  }
}
