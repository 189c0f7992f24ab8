package org.anymach.schemes.mac.internal.grid;

/**
 * The loops over the first {@code count} items of rows. They are few, so that the compiler is soon
 * done with them, and short, because it does not vectorise long ones. A result may be an argument.
 */
public final class Kernels {
  private Kernels() {}

  /** Sets result = a·first + b·second. */
  public static void combine(
      double[] result, double a, double[] first, double b, double[] second, int count) {
    for (int i = 0; i < count; i++) {
      result[i] = a * first[i] + b * second[i];
    }
  }

  /** Adds scale·values to sum. */
  public static void add(double[] sum, double scale, double[] values, int count) {
    combine(sum, 1, sum, scale, values, count);
  }

  /** Adds factor·weights·(upper − lower) to sum. */
  public static void addDifference(
      double[] sum, double[] upper, double[] lower, double[] weights, double factor, int count) {
    for (int i = 0; i < count; i++) {
      sum[i] += factor * weights[i] * (upper[i] - lower[i]);
    }
  }

  /** Sets result = values / (base + excess). */
  public static void divide(
      double[] result, double[] values, double base, double[] excess, int count) {
    for (int i = 0; i < count; i++) {
      result[i] = values[i] / (base + excess[i]);
    }
  }

  /** The largest absolute value. NaN if any is. */
  public static double largest(double[] values, int count) {
    double largest = 0;
    for (int i = 0; i < count; i++) {
      largest = Math.max(largest, Math.abs(values[i]));
    }
    return largest;
  }

  static void blend(
      double[] result, double[] lower, double[] upper, double[] shares, double factor, int count) {
    for (int i = 0; i < count; i++) {
      result[i] = lower[i] + factor * shares[i] * (upper[i] - lower[i]);
    }
  }

  static void addSecondDifference(
      double[] sum,
      double[] lower,
      double[] here,
      double[] upper,
      double[] below,
      double belowFactor,
      double[] above,
      double aboveFactor,
      int count) {
    for (int i = 0; i < count; i++) {
      sum[i] +=
          belowFactor * below[i] * (lower[i] - here[i])
              + aboveFactor * above[i] * (upper[i] - here[i]);
    }
  }
}
