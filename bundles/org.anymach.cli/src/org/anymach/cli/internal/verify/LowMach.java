package org.anymach.cli.internal.verify;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.anymach.core.InputException;
import org.anymach.core.Numbers;

/** A flow must not get worse, or dearer, as the Mach number falls. */
final class LowMach {
  private LowMach() {}

  static void compare(Bench bench) throws IOException {
    bench.each(Schemes.USUAL, scheme -> compare(bench, scheme));
  }

  static void compare(Bench bench, String scheme) throws InputException, IOException {
    vortex(bench, scheme);
    water(bench, scheme);
  }

  private static void vortex(Bench bench, String scheme) throws InputException, IOException {
    Experiment vortex =
        bench
            .experiment("vortex")
            .scheme(scheme)
            .with("mesh.box.cells", List.of(40, 40))
            .with("time.step", 0.04)
            .with("time.end", 0.4)
            .parameter("nu", 0.02)
            .parameter("compensate", 1);
    Trial limit = bench.run(vortex.parameter("c_M", 1e16).mach(0));
    double[] smooth = pressureOverDensity(limit);
    double error = 0;
    double cost = 0;
    double pressure = 0;
    // On this grid the MAC scheme resolves the start's sound, and misses at the highest Mach
    // numbers.
    // The full suite shows by how much.
    int first = scheme.equals("mac") && !bench.isFull() ? 3 : 1;
    String range = scheme + ", Mach " + Numbers.brief(Math.pow(10, -first)) + " to 1e-8";
    for (int exponent = first; exponent <= 8; exponent++) {
      Trial trial = bench.run(vortex.parameter("c_M", Math.pow(100, exponent)));
      error =
          Math.max(
              error,
              Math.abs(
                  trial.error(Vortex.VELOCITY_ERROR) / limit.error(Vortex.VELOCITY_ERROR) - 1));
      cost = Math.max(cost, iterations(trial) / iterations(limit));
      // At higher Mach numbers the pressure truly differs, by its sound waves.
      if (exponent >= 4) {
        pressure =
            Math.max(
                pressure, Norms.distance(pressureOverDensity(trial), smooth) / Norms.size(smooth));
      }
    }
    bench.expect(Comparison.atMost(range + ": change in error", error, 0.02));
    bench.expect(Comparison.atMost(range + ": iterations ratio", cost, 1.5));
    bench.expect(
        Comparison.atMost(scheme + ", Mach 1e-4 to 1e-8: change in pressure", pressure, 1e-3));
  }

  /** A cavity of 0.1 m whose lid moves at 1 mm/s: its pressures are 1e-12 of water's stiffness. */
  private static void water(Bench bench, String scheme) throws InputException, IOException {
    Experiment rigid =
        bench
            .experiment("stirred")
            .scheme(scheme)
            .with("source.force", "")
            .with("scheme.tolerance", "")
            .with("mesh.box.to", List.of(0.1, 0.1))
            .with("fluid.density", 998)
            .with("fluid.viscosity", 1e-3)
            .with("boundary.ymax.type", "wall")
            .with("boundary.ymax.velocity", List.of(1e-3, 0))
            .with("time.step", 5)
            .with("time.end", 100)
            .mach(0);
    double[] expected = bench.run(rigid).fields().field("pressure");
    double[] pressure =
        bench
            .run(rigid.with("fluid.sound_speed", 1480).with("fluid.gamma", 7.15))
            .fields()
            .field("pressure");
    bench.expect(
        Comparison.atMost(
            scheme + ", water at 1 mm/s: change in pressure",
            Norms.distance(pressure, expected) / Norms.size(expected),
            1e-3));
  }

  private static double[] pressureOverDensity(Trial trial) throws InputException {
    double density = Norms.greatest(trial.fields().field("density"));
    return Arrays.stream(trial.pressureLessMean()).map(pressure -> pressure / density).toArray();
  }

  private static double iterations(Trial trial) throws InputException {
    return Arrays.stream(trial.history("pressure_iterations")).sum()
        + Arrays.stream(trial.history("velocity_iterations")).sum();
  }
}
