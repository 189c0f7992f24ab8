package org.anymach.schemes.mac.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.anymach.solver.Field;
import org.anymach.solver.PowerLaw;

/**
 * A smooth, unsteady flow of an isothermal gas, of period 1 along each axis. Its density drifts and
 * its momentum is that drift plus a solenoidal field, so mass is conserved; differences of high
 * accuracy give the force that makes it a solution.
 */
record Manufactured(int dimension, double mach, double viscosity) {
  private static final double TURN = 2 * Math.PI;
  private static final double DELTA = 1e-4;
  private static final double[] DRIFT = {0.4, -0.3, 0.2};

  BoxCase on(int cells) {
    return new BoxCase(IntStream.range(0, dimension).map(_ -> cells).toArray())
        .law(new PowerLaw(1, 1 / mach, 1))
        .viscosity(viscosity, -viscosity)
        .velocity(velocity())
        .pressure(Field.of(this::pressure))
        .force(vector(true));
  }

  List<Field> velocity() {
    return vector(false);
  }

  double pressure(double x, double y, double z, double t) {
    double depth = dimension == 3 ? z - DRIFT[2] * t : 0;
    return 0.4 * Math.sin(TURN * (x - DRIFT[0] * t + y - DRIFT[1] * t + depth));
  }

  private List<Field> vector(boolean force) {
    return IntStream.range(0, dimension)
        .mapToObj(
            axis ->
                Field.of(
                    (x, y, z, t) -> {
                      double[] event = {x, y, z, t};
                      return force ? force(axis, event) : primitives(event)[axis];
                    }))
        .toList();
  }

  /** The three velocities, the density and the pressure. */
  private double[] primitives(double[] event) {
    double pressure = pressure(event[0], event[1], event[2], event[3]);
    double density = 1 + mach * mach * pressure;
    double amplitude = 0.5 * (1 + event[3] - event[3] * event[3]) / density;
    double[] values = {0, 0, 0, density, pressure};
    for (int axis = 0; axis < dimension; axis++) {
      values[axis] = DRIFT[axis] + amplitude * Math.sin(TURN * event[(axis + 1) % dimension] + 1);
    }
    return values;
  }

  private double force(int axis, double[] event) {
    double[] here = primitives(event);
    double force = 0;
    for (int along = 0; along < 4; along++) {
      double[] moved = event.clone();
      moved[along] += DELTA;
      double[] ahead = primitives(moved);
      moved[along] -= 2 * DELTA;
      double[] behind = primitives(moved);
      force += here[3] * (along == 3 ? 1 : here[along]) * (ahead[axis] - behind[axis]) / 2 / DELTA;
      force += along == axis ? (ahead[4] - behind[4]) / 2 / DELTA : 0;
      double curvature = (ahead[axis] - 2 * here[axis] + behind[axis]) / DELTA / DELTA;
      force -= along == 3 ? 0 : viscosity * curvature;
    }
    return force;
  }
}
