package org.anymach.render.chart;

import org.anymach.results.Plot;

/** A named curve. A value that is not finite leaves a gap. */
public record Series(String name, double[] x, double[] y, Style style) {
  /** How a curve is drawn. */
  public enum Style {
    LINE,
    DASHED,
    POINTS,
    /** Points with a line through them. */
    JOINED
  }

  /** Refuses arrays of unequal length. */
  public Series {
    if (x.length != y.length) {
      throw new IllegalArgumentException(name + " has " + x.length + " x but " + y.length + " y");
    }
  }

  static Series of(Plot.Curve curve) {
    Style style =
        switch (curve.style()) {
          case LINE -> Style.LINE;
          case JOINED -> Style.JOINED;
          case DASHED -> Style.DASHED;
        };
    return new Series(curve.name(), curve.x(), curve.y(), style);
  }

  public Series named(String newName) {
    return new Series(newName, x, y, style);
  }

  public static Series line(String name, double[] x, double[] y) {
    return new Series(name, x, y, Style.LINE);
  }

  public static Series dashed(String name, double[] x, double[] y) {
    return new Series(name, x, y, Style.DASHED);
  }

  public static Series points(String name, double[] x, double[] y) {
    return new Series(name, x, y, Style.POINTS);
  }

  public static Series joined(String name, double[] x, double[] y) {
    return new Series(name, x, y, Style.JOINED);
  }
}
