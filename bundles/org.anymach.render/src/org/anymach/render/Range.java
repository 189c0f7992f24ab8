package org.anymach.render;

/** An interval of values. */
public record Range(double min, double max) {
  /** Holds nothing; its union with another range is that range. */
  public static final Range EMPTY = new Range(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);

  /** A span below this, relative to the values, is round-off and cannot be divided further. */
  private static final double RESOLUTION = 1e-13;

  /** The range of the finite values. */
  public static Range of(double[] values) {
    double min = EMPTY.min;
    double max = EMPTY.max;
    for (double value : values) {
      if (Double.isFinite(value)) {
        min = value < min ? value : min;
        max = value > max ? value : max;
      }
    }
    return new Range(min, max);
  }

  public double span() {
    return max - min;
  }

  public boolean contains(double value) {
    return value >= min && value <= max;
  }

  /** The value a fraction of the way from {@code min} to {@code max}. */
  public double at(double fraction) {
    return min + fraction * span();
  }

  /** The inverse of {@link #at}. */
  public double fraction(double value) {
    return (value - min) / span();
  }

  public Range union(Range other) {
    return new Range(Math.min(min, other.min), Math.max(max, other.max));
  }

  /** The smallest range around this one that has zero in its middle. */
  public Range symmetric() {
    double size = Math.max(-min, max);
    return new Range(-size, size);
  }

  /** This range or, if it is empty or a single value, one that a scale can be drawn for. */
  public Range drawable() {
    if (!(min <= max) || Double.isInfinite(min) || Double.isInfinite(max)) {
      return new Range(0, 1);
    }
    double size = Math.max(Math.abs(min), Math.abs(max));
    if (span() > RESOLUTION * size && span() > Double.MIN_NORMAL) {
      return Double.isFinite(span()) ? this : new Range(min / 4, max / 4);
    }
    double margin = size < Double.MIN_NORMAL ? 1 : size / 100;
    return new Range(min - margin, max + margin);
  }
}
