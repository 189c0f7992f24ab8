package org.anymach.mesh;

import static org.anymach.testing.MeshAssertions.assertSound;
import static org.anymach.testing.MeshAssertions.faceCounts;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.anymach.testing.Meshes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BoundariesTest {
  @ParameterizedTest
  @EnumSource
  void anAngleFindsTheSidesOfABox(Meshes family) {
    Mesh named = family.distorted(3);
    Mesh bare = Boundaries.replace(named, List.of());
    Mesh split = Boundaries.splitByAngle(bare, Boundaries.DEFAULT_NAME, 30);
    assertSound(split);
    assertEquals(faceSets(named), faceSets(split));
    assertSame(bare, Boundaries.splitByAngle(bare, Boundaries.DEFAULT_NAME, 100));
  }

  private static Set<String> faceSets(Mesh mesh) {
    return mesh.boundaries().stream()
        .map(boundary -> Arrays.toString(boundary.faces()))
        .collect(Collectors.toSet());
  }

  @Test
  void renamesMergesAndSplits() {
    Mesh square = Meshes.QUAD.plain(4);
    Geometry geometry = new Geometry(square);
    Mesh mesh = Boundaries.merge(square, List.of("ymin", "ymax"), "walls");
    mesh =
        Boundaries.split(mesh, "xmin", face -> geometry.face(face).faceCentroid(1) < 0.25, "inlet");
    mesh = Boundaries.rename(mesh, "xmin", "walls");
    assertSound(mesh);
    assertEquals(Map.of("inlet", 1, "walls", 11, "xmax", 4), faceCounts(mesh));
    assertThrows(IllegalArgumentException.class, () -> Boundaries.rename(square, "none", "other"));
    assertThrows(
        IllegalArgumentException.class,
        () -> Boundaries.replace(square, List.of(new Boundary("inner", new int[] {0}))));
  }
}
