package org.anymach.schemes.mac.internal;

import org.anymach.solver.Condition;
import org.anymach.solver.Field;
import org.anymach.solver.PowerLaw;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Shallow water with c² = 2·depth, at rest on both sides of x = 0, and its exact solution. */
record DamBreak(double deep, double shallow) {
  BoxCase on(int cells) {
    return new BoxCase(cells, 1)
        .span(-1, 1)
        .law(new PowerLaw(1, Math.sqrt(2), 2))
        .on("*", new Condition.Slip())
        .density(Field.steady((x, _, _, _) -> x < 0 ? deep : shallow));
  }

  /** The depth between the rarefaction and the bore. */
  double plateau() {
    return new BrentSolver(1e-13)
        .solve(
            200,
            depth ->
                speedAt(depth) - (depth - shallow) * Math.sqrt((depth + shallow) / depth / shallow),
            shallow,
            deep);
  }

  double depth(double x, double time) {
    double plateau = plateau();
    if (x / time > plateau * speedAt(plateau) / (plateau - shallow)) {
      return shallow;
    }
    double sound = Math.max(0, (2 * Math.sqrt(2 * deep) - x / time) / 3);
    return Math.clamp(sound * sound / 2, plateau, deep);
  }

  /** The L1 error of the depth, for each unit of width. */
  double error(Trial trial) {
    double time = trial.stepper().state().time();
    return trial.integral(
            cell -> Math.abs(trial.stepper().density(cell) - depth(trial.centre(cell, 0), time)))
        / 2;
  }

  /** The greatest rise of the depth along x, where it should only fall, over the jump. */
  double overshoot(Trial trial) {
    double lowest = deep;
    double rise = 0;
    for (int cell = 0; cell < trial.box().cells(0); cell++) {
      double depth = trial.stepper().density(cell);
      lowest = Math.min(lowest, depth);
      rise = Math.max(rise, depth - lowest);
    }
    return rise / (deep - shallow);
  }

  private double speedAt(double depth) {
    return 2 * (Math.sqrt(2 * deep) - Math.sqrt(2 * depth));
  }
}
