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

  /** Sets result = a·first + b·second + c·third. */
  public static void combine(
      double[] result,
      double a,
      double[] first,
      double b,
      double[] second,
      double c,
      double[] third,
      int count) {
    for (int i = 0; i < count; i++) {
      result[i] = a * first[i] + b * second[i] + c * third[i];
    }
  }

  /** Adds scale·values to sum. */
  public static void add(double[] sum, double scale, double[] values, int count) {
    combine(sum, 1, sum, scale, values, count);
  }

  /** Sets result = scale·values + factor·weights·(upper − lower). */
  static void addDifference(
      double[] result,
      double scale,
      double[] values,
      double[] upper,
      double[] lower,
      double[] weights,
      double factor,
      int count) {
    for (int i = 0; i < count; i++) {
      result[i] = scale * values[i] + factor * weights[i] * (upper[i] - lower[i]);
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

  /** Adds the weighted differences of a flux along the row, and of two pairs of rows. */
  public static void addDivergence(
      double[] sum,
      double[] along,
      double[] weights,
      double factor,
      double[] south,
      double[] north,
      double northFactor,
      double[] down,
      double[] up,
      double upFactor,
      int count) {
    for (int i = 0; i < count; i++) {
      sum[i] +=
          factor * weights[i] * (along[i + 1] - along[i])
              + northFactor * (north[i] - south[i])
              + upFactor * (up[i] - down[i]);
    }
  }

  static void secondDifference(
      double[] result,
      double[] west,
      double[] here,
      double[] below,
      double[] above,
      double factor,
      int count) {
    for (int i = 0; i < count; i++) {
      result[i] = factor * (below[i] * (west[i] - here[i]) + above[i] * (here[i + 1] - here[i]));
    }
  }

  static void addSecondDifferences(
      double[] sum,
      double[] here,
      double[] south,
      double southWeight,
      double[] north,
      double northWeight,
      double[] down,
      double downWeight,
      double[] up,
      double upWeight,
      int count) {
    for (int i = 0; i < count; i++) {
      sum[i] +=
          southWeight * (south[i] - here[i])
              + northWeight * (north[i] - here[i])
              + downWeight * (down[i] - here[i])
              + upWeight * (up[i] - here[i]);
    }
  }

  static void addProduct(double[] sum, double factor, double[] first, double[] second, int count) {
    for (int i = 0; i < count; i++) {
      sum[i] += factor * first[i] * second[i];
    }
  }
}
