package org.anymach.run.internal.problem;

import java.util.Arrays;
import org.anymach.mesh.Geometry;
import org.anymach.mesh.Mesh;
import org.anymach.mesh.Quadrature;
import org.anymach.solver.Field;

/** Some points at which fields are tried out before a run. */
record Sample(double[][] points) {
  private static final double GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

  /** All cells of a small mesh, and of a large one a choice that follows no pattern of a grid. */
  static int[] someCells(Mesh mesh) {
    int cells = mesh.cellCount();
    int[] chosen = new int[Math.min(cells, 4096)];
    Arrays.setAll(
        chosen, index -> chosen.length == cells ? index : (int) (index * GOLDEN_RATIO % 1 * cells));
    return chosen;
  }

  static Sample ofCells(Mesh mesh) {
    int[] cells = someCells(mesh);
    Geometry geometry = new Geometry(mesh);
    double[][] points = new double[3][cells.length];
    for (int index = 0; index < cells.length; index++) {
      geometry.cell(cells[index]);
      for (int axis = 0; axis < 3; axis++) {
        points[axis][index] = geometry.centroid(axis);
      }
    }
    return new Sample(points);
  }

  /** The Gauss points of faces, face after face, which is where schemes take their means. */
  static Sample ofFaces(Mesh mesh, int[] faces) {
    Quadrature rule = new Quadrature(mesh);
    int each = pointsPerFace(mesh);
    double[][] points = new double[3][each * faces.length];
    for (int index = 0; index < faces.length; index++) {
      rule.face(faces[index]);
      for (int point = 0; point < each; point++) {
        for (int axis = 0; axis < 3; axis++) {
          points[axis][each * index + point] = rule.point(point, axis);
        }
      }
    }
    return new Sample(points);
  }

  static int pointsPerFace(Mesh mesh) {
    return mesh.dimension() == 2 ? 2 : 4;
  }

  double[] values(Field field, double time) {
    double[] values = new double[points[0].length];
    field.evaluator().evaluate(points[0], points[1], points[2], time, values.length, values);
    return values;
  }
}
