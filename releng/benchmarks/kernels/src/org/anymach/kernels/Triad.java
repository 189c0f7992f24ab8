package org.anymach.kernels;

import java.util.Arrays;
import org.anymach.algebra.Team;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The yardstick: {@code a = b + 3 c} on 480 MB, counting 24 bytes an element. */
@State(Scope.Benchmark)
public class Triad {
  private static final int LENGTH = 20_000_000;

  @Param("2")
  public int threads;

  private final double[] a = new double[LENGTH];
  private final double[] b = new double[LENGTH];
  private final double[] c = new double[LENGTH];
  private Team team;

  @Setup
  public void start() {
    team = new Team(threads);
    Arrays.fill(b, 1);
    Arrays.fill(c, 2);
  }

  @Benchmark
  public void triad(Traffic traffic) {
    team.run(LENGTH, (_, from, to) -> triad(a, b, c, from, to));
    traffic.bytes += 3L * Double.BYTES * LENGTH;
  }

  private static void triad(double[] a, double[] b, double[] c, int from, int to) {
    for (int i = from; i < to; i++) {
      a[i] = b[i] + 3 * c[i];
    }
  }
}
