package org.anymach.schemes.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.anymach.mesh.Mesh;
import org.anymach.solver.Condition;
import org.anymach.solver.Field;
import org.anymach.solver.Level;
import org.anymach.solver.PowerLaw;
import org.anymach.solver.PressureLaw;
import org.anymach.testing.Trial;

/**
 * A smooth solution of the compressible Navier-Stokes equations, made exact by a force. The
 * momentum is a solenoidal field less ∂W/∂t, and the density is 1 + div W, so mass is conserved.
 */
final class Manufactured {
  private static final double DELTA = 1e-4;

  private final int dimension;
  private final double softness;
  private final double frequency;
  private final double viscosity;
  private final PressureLaw law;

  Manufactured(int dimension, double mach, double frequency, double viscosity) {
    this.dimension = dimension;
    this.frequency = frequency;
    this.viscosity = viscosity;
    softness = mach * mach;
    law = new PowerLaw(1, 1 / mach, 2);
  }

  /** A function of x, y, z and t, in that order. */
  private interface Function {
    double at(double[] point);
  }

  Trial trial(Mesh mesh) {
    return new Trial(mesh)
        .law(law)
        .viscosity(viscosity, viscosity / 2)
        .velocity(velocity())
        .pressure(field(this::pressure))
        .tolerance(1e-10)
        .force(
            IntStream.range(0, dimension)
                .mapToObj(axis -> field(point -> force(point, axis)))
                .toList())
        .on("*", new Condition.Velocity(velocity(), new Level.Pressure(field(this::pressure))));
  }

  List<Field> velocity() {
    return IntStream.range(0, dimension)
        .mapToObj(axis -> field(point -> velocity(point, axis)))
        .toList();
  }

  private Field field(Function function) {
    Field.Rule rule = (x, y, z, time) -> function.at(new double[] {x, y, z, time});
    return frequency == 0 ? Field.steady(rule) : Field.of(rule);
  }

  /** div W over the softness. */
  private double strain(double[] p) {
    return 0.3 * (p[0] * p[0] - p[1] * p[1] + p[0] * p[1]) * Math.cos(frequency * p[3]);
  }

  private double density(double[] point) {
    return 1 + softness * strain(point);
  }

  private double pressure(double[] point) {
    return strain(point) * (1 + softness * strain(point) / 2);
  }

  private double velocity(double[] p, int axis) {
    double swell = 1 + 0.5 * Math.sin(frequency * p[3]);
    double x = p[0];
    double y = p[1];
    double z = p[2];
    double momentum =
        switch (axis) {
          case 0 ->
              swell * (0.3 + x * x * y - y * y * y / 2 + z * z / 2)
                  + softness
                      * 0.3
                      * frequency
                      * Math.sin(frequency * p[3])
                      * (x * x * x / 3 - x * y * y + x * x * y / 2);
          case 1 -> swell * (0.2 - x * y * y + x * x * x / 2 + x * z);
          default -> swell * (x * y - x * x * y);
        };
    return momentum / density(p);
  }

  private double force(double[] point, int axis) {
    Function component = p -> velocity(p, axis);
    double acceleration = slope(component, 3).at(point);
    double stress = 0;
    for (int k = 0; k < dimension; k++) {
      int other = k;
      acceleration += velocity(point, k) * slope(component, k).at(point);
      stress +=
          slope(slope(component, k), k).at(point)
              + 1.5 * slope(slope(p -> velocity(p, other), k), axis).at(point);
    }
    return density(point) * acceleration
        + slope(this::pressure, axis).at(point)
        - viscosity * stress;
  }

  private static Function slope(Function function, int axis) {
    return point -> {
      double middle = point[axis];
      point[axis] = middle + DELTA;
      double ahead = function.at(point);
      point[axis] = middle - DELTA;
      double behind = function.at(point);
      point[axis] = middle;
      return (ahead - behind) / (2 * DELTA);
    };
  }
}
