package org.anymach.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.anymach.core.Finding;
import org.anymach.core.InputException;
import org.anymach.core.Location;
import org.anymach.testing.Meshes;
import org.junit.jupiter.api.Test;

class QualityTest {
  private static final Location HERE = Location.of(Path.of("test"));

  @Test
  void shearAndStretchGiveTheirAngles() throws InputException {
    for (Meshes family : List.of(Meshes.QUAD, Meshes.HEX)) {
      Mesh periodic = Periodicity.join(family.plain(1), "ymin", "ymax", HERE);
      Mesh sheared = Motion.move(periodic, point -> point[0] += Math.sqrt(3) * point[1]);
      assertEquals(60, Quality.NON_ORTHOGONALITY.of(sheared)[0], 1e-5);
      assertEquals(2.0 / 3, Quality.SKEWNESS.of(sheared)[0], 1e-6);
      assertEquals(
          50, Quality.ASPECT_RATIO.of(Motion.move(periodic, point -> point[0] *= 50))[0], 1e-5);
    }
  }

  @Test
  void aRegularTetrahedronIsPerfect() throws InputException {
    MeshBuilder builder = new MeshBuilder(HERE.file());
    for (int node = 0; node < 4; node++) {
      builder.node(node, node & 1, node >> 1, (node ^ node >> 1) & 1);
    }
    builder.cell(Shape.TET, 0, 1, 2, 3);
    Mesh mesh = builder.build();
    assertEquals(0, Quality.SKEWNESS.of(mesh)[0], 1e-6);
    assertEquals(1, Quality.ASPECT_RATIO.of(mesh)[0], 1e-6);
  }

  @Test
  void aConcaveCellIsNamedWithItsPosition() {
    Mesh mesh =
        Motion.move(
            Meshes.QUAD.plain(2),
            point -> {
              if (point[0] == 0.5 && point[1] == 0.5) {
                point[0] = 0.2;
                point[1] = 0.2;
              }
            });
    assertTrue(Quality.SKEWNESS.of(mesh)[0] > 1);
    List<Finding> warnings = Summary.of(mesh).warnings(HERE);
    assertTrue(
        warnings.getFirst().cause().matches("the skewness .* in 1 cell, .* at \\(0.15, 0.15\\)"),
        warnings.toString());
    assertEquals(List.of(), Summary.of(Meshes.MIXED.jittered(4, 1)).warnings(HERE));
  }
}
