package org.anymach.mesh;

import static org.anymach.testing.MeshAssertions.assertSound;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.anymach.testing.Meshes;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GeometryTest {
  @ParameterizedTest
  @EnumSource
  void cellsFillTheUnitBox(Meshes family) {
    for (Mesh mesh :
        List.of(family.plain(1), family.plain(3), family.distorted(4), family.jittered(4, 1))) {
      assertSound(mesh);
      assertEquals(1, Geometry.volume(mesh), 1e-13);
      assertEquals(Math.sqrt(mesh.dimension()), Bounds.of(mesh).diagonal(), 1e-15);
      Geometry geometry = new Geometry(mesh);
      for (int axis = 0; axis < mesh.dimension(); axis++) {
        double moment = 0;
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
          moment += geometry.cell(cell).volume() * geometry.centroid(axis);
        }
        assertEquals(0.5, moment, 1e-13);
        double area = 0;
        moment = 0;
        for (int face : Boundaries.require(mesh, Box.boundaryName(axis, true)).faces()) {
          area += geometry.face(face).areaVector(axis);
          moment += geometry.area() * geometry.faceCentroid((axis + 1) % mesh.dimension());
          assertEquals(1, geometry.faceCentroid(axis), 1e-15);
        }
        assertEquals(1, area, 1e-13);
        assertEquals(0.5, moment, 1e-13);
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void farFromTheOriginVolumesKeepTheirDigits(Meshes family) {
    Mesh mesh = Motion.move(family.plain(2), point -> point[0] += 1 << 30);
    assertEquals(1, Geometry.volume(mesh), 1e-14);
  }

  @ParameterizedTest
  @EnumSource
  void quadratureIntegratesCubics(Meshes family) {
    Mesh mesh = family.plain(3);
    Geometry geometry = new Geometry(mesh);
    Quadrature rule = new Quadrature(mesh);
    int last = mesh.dimension() - 1;
    double inside = 0;
    for (int cell = 0; cell < mesh.cellCount(); cell++) {
      inside += geometry.cell(cell).volume() * meanOfCubic(rule.cell(cell), last);
    }
    assertEquals(1.0 / 4 + 2.0 / 6 + 3.0 / 4, inside, 1e-14);
    double onSide = 0;
    for (int face : Boundaries.require(mesh, "xmax").faces()) {
      onSide += geometry.face(face).area() * meanOfCubic(rule.face(face), last);
    }
    assertEquals(1 + 2.0 / 3 + 3.0 / 4, onSide, 1e-14);
  }

  @ParameterizedTest
  @EnumSource
  void quadratureIntegratesLinearFunctionsOnWarpedCells(Meshes family) {
    Mesh mesh = family.jittered(3, 2);
    Geometry geometry = new Geometry(mesh);
    Quadrature rule = new Quadrature(mesh);
    double moment = 0;
    for (int cell = 0; cell < mesh.cellCount(); cell++) {
      rule.cell(cell);
      for (int i = 0; i < rule.count(); i++) {
        assertTrue(rule.weight(i) > 0);
        moment += geometry.cell(cell).volume() * rule.weight(i) * rule.point(i, 1);
      }
    }
    assertEquals(0.5, moment, 1e-14);
  }

  private static double meanOfCubic(Quadrature rule, int last) {
    double mean = 0;
    for (int i = 0; i < rule.count(); i++) {
      double x = rule.point(i, 0);
      double y = rule.point(i, 1);
      mean += rule.weight(i) * (x * x * x + 2 * x * y * y + 3 * Math.pow(rule.point(i, last), 3));
    }
    return mean;
  }
}
