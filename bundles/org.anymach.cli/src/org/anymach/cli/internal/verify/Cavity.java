package org.anymach.cli.internal.verify;

import java.io.IOException;
import java.util.List;
import org.anymach.core.InputException;

/** The lid-driven cavity at Re 1000: the three extrema of the velocity on its centre lines. */
final class Cavity {
  private Cavity() {}

  static void square(Bench bench) throws InputException, IOException {
    Reference reference = bench.reference("botella_peyret1998_extrema");
    Experiment cavity = bench.experiment("cavity");
    if (!bench.isFull()) {
      extrema(
          bench,
          "mac, 64 x 64",
          cavity.scheme(Schemes.MAC).with("mesh.box.cells", List.of(64, 64)),
          reference,
          0.03);
      return;
    }
    bench.each(
        Schemes.USUAL.reversed(),
        scheme -> {
          double share = scheme.equals(Schemes.PRESSURE_CORRECTION) ? 0.03 : 0.01;
          extrema(bench, scheme + ", 128 x 128", cavity.scheme(scheme), reference, share);
        });
  }

  static void cube(Bench bench) throws InputException, IOException {
    extrema(
        bench,
        "mac, 64 x 64 x 64",
        bench.experiment("cavity-3d"),
        bench.reference("albensoeder_kuhlmann2005_extrema"),
        0.03);
  }

  private static void extrema(
      Bench bench, String label, Experiment cavity, Reference reference, double share)
      throws InputException {
    Trial trial = bench.run(cavity);
    double[] u = trial.line("vertical", "velocity_x");
    double[] v = trial.line("horizontal", "velocity_y");
    bench.expect(
        Comparison.near(
            label + ": least u",
            Norms.least(u),
            reference.value("u_min_on_x_half", "value"),
            share));
    bench.expect(
        Comparison.near(
            label + ": greatest v",
            Norms.greatest(v),
            reference.value("v_max_on_y_half", "value"),
            share));
    bench.expect(
        Comparison.near(
            label + ": least v",
            Norms.least(v),
            reference.value("v_min_on_y_half", "value"),
            share));
  }
}
