package org.anymach.core;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Numbers for people to read, the same in every locale. */
public final class Numbers {
  private Numbers() {}

  /** Four significant digits, with no trailing zeros: 0.125, 1500, 2.5e-7, inf. */
  public static String brief(double value) {
    return brief(value, 4);
  }

  /** The given number of significant digits, with no trailing zeros. */
  public static String brief(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "nan" : value > 0 ? "inf" : "-inf";
    }
    BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    return exponent >= -4 && exponent < 6
        ? rounded.toPlainString()
        : rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  /** The first coordinates of a point: (0.5, 0.25). */
  public static String point(double[] point, int dimension) {
    return Arrays.stream(point, 0, dimension)
        .mapToObj(value -> brief(value, 6))
        .collect(Collectors.joining(", ", "(", ")"));
  }
}
