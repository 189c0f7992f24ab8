package org.anymach.testing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.anymach.mesh.Boundaries;
import org.anymach.mesh.Geometry;
import org.anymach.mesh.Mesh;

/** What holds for every whole mesh. */
public final class MeshAssertions {
  private MeshAssertions() {}

  /** Cells are closed, faces and cells agree on each other, and the boundaries cover the skin. */
  public static void assertSound(Mesh mesh) {
    Geometry geometry = new Geometry(mesh);
    int sides = 0;
    for (int cell = 0; cell < mesh.cellCount(); cell++) {
      assertTrue(geometry.cell(cell).volume() > 0);
      double[] sum = new double[3];
      double area = 0;
      for (int side = 0; side < mesh.shape(cell).sideCount(); side++, sides++) {
        int face = mesh.face(cell, side);
        assertTrue(
            mesh.owner(face) == cell && mesh.ownerSide(face) == side
                || mesh.neighbour(face) == cell && mesh.neighbourSide(face) == side);
        area += geometry.side(cell, side).area();
        Arrays.setAll(sum, axis -> sum[axis] + geometry.areaVector(axis));
      }
      assertArrayEquals(new double[3], sum, 1e-13 * area);
    }
    int[] skin = Boundaries.faces(mesh);
    assertEquals(2 * mesh.faceCount() - skin.length, sides);
    Geometry other = new Geometry(mesh);
    for (int face = 0; face < mesh.faceCount(); face++) {
      if (mesh.neighbour(face) != Mesh.NONE) {
        geometry.face(face);
        other.side(mesh.neighbour(face), mesh.neighbourSide(face));
        for (int axis = 0; axis < 3; axis++) {
          assertEquals(geometry.areaVector(axis), -other.areaVector(axis), 1e-12 * other.area());
        }
      }
    }
    mesh.boundaries()
        .forEach(
            boundary ->
                assertArrayEquals(
                    Arrays.stream(boundary.faces()).sorted().distinct().toArray(),
                    boundary.faces()));
    assertArrayEquals(
        skin,
        mesh.boundaries().stream()
            .flatMapToInt(boundary -> Arrays.stream(boundary.faces()))
            .sorted()
            .distinct()
            .toArray());
    assertArrayEquals(
        IntStream.range(0, mesh.faceCount()).toArray(),
        IntStream.range(0, mesh.faceCount()).map(mesh::sourceFace).sorted().toArray());
  }

  /** The number of faces of each boundary. */
  public static Map<String, Integer> faceCounts(Mesh mesh) {
    Map<String, Integer> counts = new TreeMap<>();
    mesh.boundaries().forEach(boundary -> counts.put(boundary.name(), boundary.faces().length));
    return counts;
  }
}
