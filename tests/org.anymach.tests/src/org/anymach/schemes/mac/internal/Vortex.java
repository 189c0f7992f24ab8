package org.anymach.schemes.mac.internal;

import java.util.List;
import org.anymach.solver.Field;
import org.anymach.solver.PowerLaw;

/** The paper's travelling vortex, without viscosity. Its Mach number is about 1/√level. */
record Vortex(double level) {
  static final List<Field> VELOCITY =
      List.of(
          Field.of((x, y, _, t) -> 1 - swirl(x - t, y - t) * (y - t)),
          Field.of((x, y, _, t) -> 1 + swirl(x - t, y - t) * (x - t)));

  BoxCase on(int cells) {
    return new BoxCase(cells, cells)
        .span(-1.2, 2.8)
        .law(new PowerLaw(density(), Math.sqrt(3) * density(), 3))
        .on("*", BoxCase.inlet(BoxCase.vector(1, 1)))
        .velocity(VELOCITY)
        .pressure(Field.of(this::pressure));
  }

  double density() {
    return Math.sqrt((10.0 / 63 + level) / 3);
  }

  double pressure(double x, double y, double z, double t) {
    double s = Math.min(1, (x - t) * (x - t) + (y - t) * (y - t));
    double sum = 0.2 + s * (-2.0 / 3 + s * (6.0 / 7 + s * (-0.5 + s / 9)));
    double drop = (100 * Math.pow(s, 5) * sum - 10.0 / 63) / (10.0 / 63 + level);
    return Math.pow(density(), 3) * Math.expm1(1.5 * Math.log1p(drop));
  }

  private static double swirl(double x, double y) {
    double s = Math.min(1, x * x + y * y);
    return 10 * s * s * (1 - s) * (1 - s);
  }
}
