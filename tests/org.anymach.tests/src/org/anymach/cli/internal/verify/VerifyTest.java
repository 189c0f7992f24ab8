package org.anymach.cli.internal.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.anymach.core.Progress;
import org.anymach.testing.Invocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VerifyTest {
  /** The checks that take seconds. The others are left to {@code anymach verify}. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "golden",
        "entropy",
        "limit",
        "laws",
        "sound",
        "shocks",
        "inviscid-shocks",
        "water-hammer",
        "outlet",
        "gravity",
        "periodic",
        "mistakes",
        "output",
        "resume"
      })
  void checkIsMet(String name) {
    Invocation verify = Invocation.of("verify", name, "--threads", 1);
    assertEquals(0, verify.status(), verify.out() + verify.err());
    assertTrue(verify.out().contains(" ok"));
  }

  /** Not {@code mac}, which misses this at Mach 0.1: see docs/validation.md. */
  @ParameterizedTest
  @ValueSource(strings = {Schemes.PRESSURE_CORRECTION, Schemes.SECOND_ORDER})
  void accuracyAndCostAreThoseOfMachZero(String scheme, @TempDir Path folder) throws IOException {
    List<Comparison> seen = new ArrayList<>();
    Check check = new Check(scheme, "", false, bench -> LowMach.compare(bench, scheme));
    new Bench(folder, new Bench.Settings(false, 1), Progress.NONE, seen::add).perform(check);
    assertEquals(4, seen.stream().filter(Comparison::met).count(), seen.toString());
  }

  @Test
  void wrongValueNanAndBrokenRunAreMisses(@TempDir Path folder) throws IOException {
    List<Comparison> seen = new ArrayList<>();
    Check check =
        new Check(
            "broken",
            "",
            false,
            bench -> {
              bench.expect(Comparison.near("close", 1.009, 1, 0.01));
              bench.expect(Comparison.near("far", 0.989, 1, 0.01));
              bench.expect(Comparison.atMost("lost", Norms.size(new double[] {0, Double.NaN}), 1));
              bench.run(
                  bench.experiment("channel").scheme(Schemes.SEMI_IMPLICIT).with("time.end", 100));
            });
    List<String> causes =
        new Bench(folder, new Bench.Settings(false, 1), Progress.NONE, seen::add).perform(check);
    assertEquals(List.of(true, false, false, false), seen.stream().map(Comparison::met).toList());
    assertTrue(causes.getFirst().contains("failed"), causes.toString());
  }

  @Test
  void unknownNameListsTheChecks() {
    Invocation verify = Invocation.of("verify", "vortx");
    assertEquals(2, verify.status());
    assertTrue(verify.err().contains("vortex"));
    assertEquals(Check.all().size(), Invocation.of("verify", "--list").out().lines().count());
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 2})
  void exactRiemannSolutionKeepsItsMassAndGainsThePressuresMomentum(double gamma) {
    Riemann exact = new Riemann(gamma, 3, 1);
    int count = 4000;
    double mass = 0;
    double moment = 0;
    for (int i = 0; i < count; i++) {
      double ray = -3 + 6 * (i + 0.5) / count;
      double gain = 6 * (exact.density(ray) - (ray < 0 ? 3 : 1)) / count;
      mass += gain;
      moment += gain * ray;
    }
    assertEquals(0, mass, 1e-3);
    // The momentum is the rate of change of the mass's moment, which grows as t².
    assertEquals(2 * (Math.pow(3, gamma) - 1) / gamma, 2 * moment, 1e-2);
  }
}
