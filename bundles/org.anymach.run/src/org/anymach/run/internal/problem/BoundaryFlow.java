package org.anymach.run.internal.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.anymach.mesh.Geometry;
import org.anymach.mesh.Mesh;
import org.anymach.mesh.Quadrature;
import org.anymach.solver.Condition;
import org.anymach.solver.Field;

/**
 * What an imposed velocity does on the faces of a patch at one time.
 *
 * @param outflow for each face, the volume that leaves through it per time
 * @param motion for each face, its area times the mean speed
 * @param speed the greatest
 */
record BoundaryFlow(double[] outflow, double[] motion, double speed) {
  /** Nothing where the velocity is not finite, which is reported elsewhere. */
  static Optional<BoundaryFlow> of(Mesh mesh, int[] faces, List<Field> velocity, double time) {
    Sample sample = Sample.ofFaces(mesh, faces);
    double[][] values = new double[mesh.dimension()][];
    try {
      Arrays.setAll(values, axis -> sample.values(velocity.get(axis), time));
    } catch (FieldWatch.Alarm _) {
      return Optional.empty();
    }
    Geometry geometry = new Geometry(mesh);
    Quadrature rule = new Quadrature(mesh);
    double[] outflow = new double[faces.length];
    double[] motion = new double[faces.length];
    double speed = 0;
    for (int index = 0; index < faces.length; index++) {
      geometry.face(faces[index]);
      rule.face(faces[index]);
      for (int point = 0; point < rule.count(); point++) {
        double square = 0;
        for (int axis = 0; axis < values.length; axis++) {
          double component = values[axis][index * rule.count() + point];
          outflow[index] += rule.weight(point) * component * geometry.areaVector(axis);
          square += component * component;
        }
        motion[index] += rule.weight(point) * Math.sqrt(square) * geometry.area();
        speed = Math.max(speed, Math.sqrt(square));
      }
    }
    return Optional.of(new BoundaryFlow(outflow, motion, speed));
  }

  /** The velocity that a condition imposes, unless it imposes none or zero. */
  static Optional<List<Field>> imposedBy(Condition condition) {
    List<Field> velocity =
        switch (condition) {
          case Condition.Wall wall -> wall.velocity();
          case Condition.Velocity imposed -> imposed.velocity();
          case Condition.Slip _, Condition.Pressure _ -> List.of();
        };
    return velocity.stream().allMatch(Field::isZero) ? Optional.empty() : Optional.of(velocity);
  }
}
