package org.anymach.run.study;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** Observed orders of convergence: for each run of a series, from it and the runs before it. */
final class Orders {
  private static final double HIGHEST = 16;

  private Orders() {}

  /** The p for which two errors are C h^p. */
  static double[] ofErrors(double[] sizes, double[] errors) {
    double[] orders = undefined(sizes.length);
    for (int i = 1; i < sizes.length; i++) {
      orders[i] = Math.log(errors[i - 1] / errors[i]) / Math.log(sizes[i - 1] / sizes[i]);
    }
    return orders;
  }

  /** The p for which three values are f + C h^p with f unknown, where they converge at all. */
  static double[] ofValues(double[] sizes, double[] values) {
    double[] orders = undefined(sizes.length);
    for (int i = 2; i < sizes.length; i++) {
      double first = sizes[i - 2] / sizes[i - 1];
      double last = sizes[i] / sizes[i - 1];
      double ratio = (values[i - 2] - values[i - 1]) / (values[i - 1] - values[i]);
      orders[i] = root(p -> (Math.pow(first, p) - 1) / (1 - Math.pow(last, p)) - ratio);
    }
    return orders;
  }

  private static double root(DoubleUnaryOperator function) {
    double low = 1 / HIGHEST;
    double high = HIGHEST;
    if (!(function.applyAsDouble(low) * function.applyAsDouble(high) < 0)) {
      return Double.NaN;
    }
    while (high - low > 1e-9) {
      double middle = (low + high) / 2;
      if (function.applyAsDouble(low) * function.applyAsDouble(middle) > 0) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private static double[] undefined(int count) {
    return DoubleStream.generate(() -> Double.NaN).limit(count).toArray();
  }
}
