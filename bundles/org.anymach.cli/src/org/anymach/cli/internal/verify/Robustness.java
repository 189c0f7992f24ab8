package org.anymach.cli.internal.verify;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.anymach.core.Finding;
import org.anymach.core.InputException;
import org.anymach.core.Numbers;
import org.anymach.mesh.Box;
import org.anymach.mesh.Mesh;
import org.anymach.mesh.Motion;
import org.anymach.mesh.Shape;
import org.anymach.results.Snapshot;

/** Everyday set-ups on which flow solvers are known to go wrong. */
final class Robustness {
  private static final Pattern POSITION = Pattern.compile("\\([-\\d.e]+, [-\\d.e]+\\)");

  private Robustness() {}

  static void outlet(Bench bench) throws IOException {
    bench.each(
        Schemes.USUAL,
        scheme -> {
          for (double mach : new double[] {0.1, 0}) {
            Trial trial = bench.run(bench.experiment("outlet").scheme(scheme).mach(mach));
            double[] energy = trial.history("kinetic_energy");
            String label = scheme + ", Mach " + Numbers.brief(mach) + ": ";
            bench.expect(
                Comparison.atMost(
                    label + "greatest energy over the first",
                    Norms.greatest(energy) / energy[0],
                    1.05));
            if (mach > 0) {
              bench.expect(
                  Comparison.above(
                      label + "least density", Norms.least(trial.history("least_density")), 0.9));
            }
          }
        });
  }

  static void gravity(Bench bench) throws IOException {
    bench.each(
        Schemes.ALL,
        scheme -> {
          Experiment rest = bench.experiment("rest").scheme(scheme);
          if (scheme.equals(Schemes.MAC)) {
            rest =
                rest.with("mesh.box.from", List.of(0, 0))
                    .with("mesh.box.to", List.of(4, 4))
                    .with("mesh.box.cells", List.of(16, 16))
                    .with("mesh.box.stretch", List.of(2, 3));
          }
          for (String soundSpeed : List.of("inf", "1480")) {
            Trial trial = bench.run(rest.with("fluid.sound_speed", soundSpeed));
            double speed =
                Math.sqrt(2 * Norms.greatest(trial.history("kinetic_energy")) / trial.last("mass"));
            bench.expect(
                Comparison.atMost(
                    scheme + ", sound speed " + soundSpeed + ": mean speed", speed, 1e-9));
          }
        });
  }

  static void periodic(Bench bench) throws InputException, IOException {
    Experiment strip = bench.experiment("periodic");
    for (double scale : new double[] {1e-6, 1, 1e6}) {
      Experiment scaled =
          strip
              .with("mesh.scale", scale)
              .with("time.end", 0.1 * scale)
              .with("time.step", 0.05 * scale);
      String label = "scale " + Numbers.brief(scale) + ", ";
      for (int cells : new int[] {2, 5}) {
        storeStrip(bench, cells, 1e-11);
        double[] velocity = bench.run(scaled).fields().field("velocity_x");
        double change = Math.max(Norms.greatest(velocity) - 1, 1 - Norms.least(velocity));
        bench.expect(
            Comparison.atMost(
                label + cells + " cells, off by 1e-11: change in the stream", change, 1e-6));
      }
      storeStrip(bench, 5, 0.025);
      boolean refused =
          bench.findings(scaled).stream()
              .anyMatch(finding -> finding.isError() && POSITION.matcher(finding.cause()).find());
      bench.expect(
          Comparison.holds(label + "off by a tenth of a cell: refused, naming a face", refused));
    }
  }

  /** A unit square of four rows, with the middle node of its right side moved up. */
  private static void storeStrip(Bench bench, int cells, double offset)
      throws InputException, IOException {
    Mesh square = Box.of(new double[2], new double[] {1, 1}, cells, 4).mesh(Shape.TRIANGLE);
    bench.store(
        Motion.move(square, node -> node[1] += node[0] == 1 && node[1] == 0.5 ? offset : 0),
        "strip.msh");
  }

  static void mistakes(Bench bench) throws InputException, IOException {
    Experiment channel = bench.experiment("channel");
    Path misspelt =
        Files.writeString(
            bench.file("misspelt.flow.toml"),
            Files.readString(channel.file()).replace("viscosity", "viscocity"));
    boolean suggested =
        bench.findings(new Experiment(misspelt, List.of())).stream()
            .anyMatch(finding -> finding.isError() && finding.cure().contains("viscosity"));
    bench.expect(
        Comparison.holds("a misspelt key is an error that suggests the right one", suggested));
    boolean noticed =
        bench.findings(channel.with("boundary.xmax.velocity", List.of(1, 0))).stream()
            .anyMatch(Finding::isError);
    bench.expect(Comparison.holds("a setting that would be ignored is an error", noticed));

    // Explicit convection and viscosity, far beyond their stable step.
    Trial diverged =
        bench.attempt(
            bench.request(channel.scheme(Schemes.SEMI_IMPLICIT).with("time.end", 100)),
            Long.MAX_VALUE);
    boolean explained =
        diverged
            .outcome()
            .failure()
            .filter(
                failure ->
                    failure.cause().startsWith("step ")
                        && POSITION.matcher(failure.cause()).find()
                        && !failure.cure().isEmpty())
            .isPresent();
    bench.expect(Comparison.holds("a diverged run gives step, position and cure", explained));
    Snapshot last = diverged.fields();
    bench.expect(
        Comparison.holds(
            "its last good state is stored",
            last.time() == diverged.last("time")
                && Double.isFinite(Norms.size(last.field("velocity_x")))));
  }
}
