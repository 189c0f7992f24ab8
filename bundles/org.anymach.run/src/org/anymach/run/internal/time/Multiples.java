package org.anymach.run.internal.time;

import java.math.BigDecimal;

/**
 * The multiples of an interval as a person reckons them: three times 0.1 is 0.3, to the last bit.
 * So a time has the same bits whether a run was told to end there or only passes through.
 */
final class Multiples {
  private static final int LARGEST_EXACT_POWER = 22;
  private static final double LARGEST_EXACT_INTEGER = 0x1p53;

  private final double interval;
  private final double digits;
  private final double power;

  Multiples(double interval) {
    this.interval = interval;
    BigDecimal decimal = BigDecimal.valueOf(interval);
    boolean exact = decimal.scale() >= 0 && decimal.scale() <= LARGEST_EXACT_POWER;
    digits = exact ? decimal.unscaledValue().doubleValue() : interval;
    power = exact ? BigDecimal.TEN.pow(decimal.scale()).doubleValue() : 1;
  }

  /** Whether two times differ by round-off alone. */
  static boolean coincide(double first, double second) {
    return Math.abs(first - second) <= 1e-14 * Math.abs(second);
  }

  /** The least multiple that is later than the time by more than round-off. */
  double after(double time) {
    double count = Math.rint(time / interval);
    double nearest = times(count);
    return nearest > time && !coincide(time, nearest) ? nearest : times(count + 1);
  }

  /** The multiple that the time is up to round-off, or else the time itself. */
  double snap(double time) {
    double nearest = times(Math.rint(time / interval));
    return coincide(time, nearest) ? nearest : time;
  }

  private double times(double count) {
    return count * digits < LARGEST_EXACT_INTEGER ? count * digits / power : count * interval;
  }
}
