package org.anymach.cli.internal.verify;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Extremes of arrays. One NaN among the values makes the result NaN. */
final class Norms {
  private Norms() {}

  static double least(double[] values) {
    return Arrays.stream(values).min().orElse(Double.NaN);
  }

  static double greatest(double[] values) {
    return Arrays.stream(values).max().orElse(Double.NaN);
  }

  /** The greatest magnitude. */
  static double size(double[] values) {
    return Math.max(greatest(values), -least(values));
  }

  /** The greatest difference. */
  static double distance(double[] one, double[] other) {
    return size(IntStream.range(0, one.length).mapToDouble(i -> one[i] - other[i]).toArray());
  }
}
