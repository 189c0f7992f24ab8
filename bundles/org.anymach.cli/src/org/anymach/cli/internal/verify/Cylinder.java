package org.anymach.cli.internal.verify;

import java.io.IOException;
import org.anymach.core.InputException;
import org.anymach.core.Numbers;

/** Schäfer and Turek's cylinder in a channel, on 31,356 triangles. */
final class Cylinder {
  private static final String REFERENCE = "schaefer_turek1996";
  private static final String BEST = "best";
  private static final double DIAMETER = 0.1;

  private Cylinder() {}

  static void steady(Bench bench) throws InputException, IOException {
    Reference reference = bench.reference(REFERENCE);
    double coefficient = coefficient(0.2);
    for (double mach : bench.isFull() ? new double[] {1e-3, 0} : new double[] {1e-3}) {
      Experiment cylinder = bench.experiment("cylinder").mach(mach);
      Trial trial = bench.run(bench.isFull() ? cylinder : cylinder.with("time.step", 0.2));
      double drop = trial.last("front.pressure") - trial.last("back.pressure");
      String label = "Mach " + Numbers.brief(mach) + ": ";
      bench.expect(
          Comparison.near(
              label + "drag",
              coefficient * trial.last("body.x"),
              reference.value("2D-1,drag", BEST),
              0.004));
      bench.expect(
          Comparison.near(
              label + "lift",
              coefficient * trial.last("body.y"),
              reference.value("2D-1,lift", BEST),
              0.1));
      bench.expect(
          Comparison.near(
              label + "pressure drop", drop, reference.value("2D-1,pressure_drop", BEST), 0.02));
    }
  }

  static void shedding(Bench bench) throws InputException, IOException {
    Reference reference = bench.reference(REFERENCE);
    double end = 7;
    Trial trial =
        bench.run(
            bench
                .experiment("cylinder")
                .parameter("peak", 1.5)
                .with("time.steady", "")
                .with("time.end", end)
                .with("time.step", 0.0025));
    Signal drag = trial.signal("body.x").between(end - 1, end);
    Signal lift = trial.signal("body.y").between(end - 1, end);
    double frequency = 2 / (lift.crossing(0, 4) - lift.crossing(0, 0));
    bench.expect(
        Comparison.near(
            "peak drag",
            coefficient(1) * Norms.greatest(drag.values()),
            reference.value("2D-2,drag_max", BEST),
            0.02));
    bench.expect(
        Comparison.near(
            "peak lift",
            coefficient(1) * Norms.greatest(lift.values()),
            reference.value("2D-2,lift_max", BEST),
            0.05));
    bench.expect(
        Comparison.near(
            "Strouhal number", frequency * DIAMETER, reference.value("2D-2,strouhal", BEST), 0.02));
  }

  /** Turns a force into its coefficient, at a mean speed of inflow. */
  private static double coefficient(double speed) {
    return 2 / (speed * speed * DIAMETER);
  }
}
