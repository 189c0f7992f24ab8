package org.anymach.cli.internal.verify;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.anymach.core.AtomicFile;
import org.anymach.core.InputException;
import org.anymach.core.Numbers;
import org.anymach.core.Table;

/**
 * What the paper proves: stability by entropy, the incompressible limit, and any increasing law.
 */
final class Theorems {
  private static final double ROUND_OFF = 1e-12;
  private static final double SOLVER = 1e-9;

  private Theorems() {}

  static void entropy(Bench bench) throws IOException {
    Experiment decay = bench.experiment("decay");
    bench.each(
        Schemes.OF_THE_PAPER,
        scheme -> {
          budget(bench, scheme, decay.scheme(scheme));
          if (!scheme.equals(Schemes.SEMI_IMPLICIT)) {
            budget(bench, scheme + ", step 1", decay.scheme(scheme).parameter("dt", 1));
          }
        });
  }

  /** The worst over four Mach numbers and all steps, relative to the initial value. */
  private static void budget(Bench bench, String label, Experiment experiment)
      throws InputException {
    double growth = Double.NEGATIVE_INFINITY;
    double gap = 0;
    double drift = 0;
    double density = Double.POSITIVE_INFINITY;
    for (double mach : new double[] {1, 1e-2, 1e-8, 0}) {
      Trial trial = bench.run(experiment.mach(mach));
      double[] entropy = trial.history("entropy");
      double[] viscous = trial.history("viscous_dissipation");
      double[] numerical = trial.history("numerical_dissipation");
      double[] mass = trial.history("mass");
      for (int step = 1; step < entropy.length; step++) {
        double change = entropy[step] - entropy[step - 1];
        growth = Math.max(growth, change / entropy[0]);
        gap = Math.max(gap, Math.abs(change + viscous[step] + numerical[step]) / entropy[0]);
        drift = Math.max(drift, Math.abs(mass[step] / mass[0] - 1));
      }
      density = Math.min(density, Norms.least(trial.history("least_density")));
    }
    bench.expect(Comparison.atMost(label + ": greatest growth", growth, 0));
    bench.expect(Comparison.atMost(label + ": gap in the budget", gap, SOLVER));
    bench.expect(Comparison.atMost(label + ": change of mass", drift, ROUND_OFF));
    bench.expect(Comparison.above(label + ": least density", density, 0));
  }

  static void limit(Bench bench) throws IOException {
    bench.each(
        Schemes.ALL,
        scheme -> {
          Experiment stirred = bench.experiment("stirred").scheme(scheme);
          Trial limit = bench.run(stirred.mach(0));
          double[] coarse = distances(bench.run(stirred.mach(1e-4)), limit);
          double[] fine = distances(bench.run(stirred.mach(1e-5)), limit);
          double[] tiny = distances(bench.run(stirred.mach(1e-8)), limit);
          List<String> names = List.of("velocity", "pressure", "density");
          for (int i = 0; i < names.size(); i++) {
            bench.expect(
                Comparison.near(
                    scheme + ": order in Mach of the " + names.get(i),
                    Math.log10(coarse[i] / fine[i]),
                    2,
                    0.05));
          }
          bench.expect(
              Comparison.atMost(scheme + ": distance at Mach 1e-8", Norms.greatest(tiny), SOLVER));
        });
  }

  private static double[] distances(Trial trial, Trial limit) throws InputException {
    return new double[] {
      trial.velocityDistance(limit),
      Norms.distance(trial.pressureLessMean(), limit.pressureLessMean()),
      Norms.distance(trial.fields().field("density"), limit.fields().field("density"))
    };
  }

  static void laws(Bench bench) throws IOException {
    bench.each(
        Schemes.USUAL,
        scheme -> {
          for (double mach : new double[] {0.5, 1e-6}) {
            Experiment power = bench.experiment("stirred").scheme(scheme).mach(mach);
            Experiment general = power.with("fluid.sound_speed", "");
            Trial expected = bench.run(power);
            Trial formula =
                bench.run(general.with("fluid.pressure_law", "\"rho^1.4 / (1.4 * Ma^2)\""));
            Trial table =
                bench.run(
                    general.with("fluid.pressure_table", tabulate(bench, mach).getFileName()));
            String label = scheme + ", Mach " + Numbers.brief(mach);
            bench.expect(
                Comparison.atMost(
                    label + ", formula: difference", difference(formula, expected), 1e-8));
            bench.expect(
                Comparison.atMost(
                    label + ", table: difference", difference(table, expected), 1e-6));
          }
        });
  }

  /**
   * At low Mach number the flow hardly feels the law, but the elastic energy shows all its digits.
   */
  private static double difference(Trial trial, Trial expected) throws InputException {
    double energy = Math.abs(trial.last("elastic_energy") / expected.last("elastic_energy") - 1);
    return Math.max(energy, Norms.greatest(distances(trial, expected)));
  }

  /** Rows a hundredth apart, none of them at the reference density. */
  private static Path tabulate(Bench bench, double mach) throws IOException {
    double[] density = IntStream.range(10, 300).mapToDouble(i -> (i + 0.3) / 100).toArray();
    double[] pressure =
        Arrays.stream(density).map(value -> Math.pow(value, 1.4) / (1.4 * mach * mach)).toArray();
    Path file = bench.file("law.csv");
    AtomicFile.write(
        file, Table.of(List.of("density", "pressure"), List.of(density, pressure))::write);
    return file;
  }
}
