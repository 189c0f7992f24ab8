package org.anymach.render.internal;

import java.util.ArrayList;
import java.util.List;
import org.anymach.core.Numbers;
import org.anymach.render.Range;

/** Round values along a scale, with labels that are just long enough to tell them apart. */
public final class Ticks {
  /** A labelled position. */
  public record Tick(double position, String label) {}

  private Ticks() {}

  /** At most about {@code count} multiples of 1, 2 or 5 times a power of ten. */
  public static List<Tick> linear(Range range, double count) {
    double least = range.span() / Math.max(2, count);
    if (!(least > 0) || Double.isInfinite(least)) {
      return List.of();
    }
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    double ratio = least / power;
    double step = power * (ratio <= 1 ? 1 : ratio <= 2 ? 2 : ratio <= 5 ? 5 : 10);
    double size = Math.max(Math.abs(range.min()), Math.abs(range.max()));
    int digits = Math.clamp((long) Math.floor(Math.log10(size / power)) + 2, 2, 16);
    double first = Math.ceil(range.min() / step - 1e-9);
    List<Tick> ticks = new ArrayList<>();
    for (int i = 0; i <= count + 2 && first + i <= range.max() / step + 1e-9; i++) {
      double value = (first + i) * step;
      ticks.add(new Tick(value, label(value, digits)));
    }
    return ticks;
  }

  /** Ticks for a range of decimal logarithms. */
  public static List<Tick> logarithmic(Range exponents, double count) {
    if (exponents.span() < 0.8) {
      Range values = new Range(Math.pow(10, exponents.min()), Math.pow(10, exponents.max()));
      return linear(values, 0.7 * count).stream()
          .map(tick -> new Tick(Math.log10(tick.position()), tick.label()))
          .toList();
    }
    int stride = (int) Math.ceil(exponents.span() / Math.max(2, count));
    int[] factors = 2.5 * exponents.span() < count ? new int[] {1, 2, 5} : new int[] {1};
    List<Tick> ticks = new ArrayList<>();
    int first = Math.floorDiv((int) Math.floor(exponents.min()), stride) * stride;
    for (int exponent = first; exponent <= exponents.max(); exponent += stride) {
      for (int factor : factors) {
        double position = exponent + Math.log10(factor);
        if (exponents.contains(position)) {
          ticks.add(new Tick(position, label(factor * Math.pow(10, exponent), 2)));
        }
      }
    }
    return ticks;
  }

  /** A number with a true minus sign. */
  public static String label(double value, int digits) {
    return Numbers.brief(value, digits).replace('-', '−');
  }
}
