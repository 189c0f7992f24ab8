package org.anymach.results;

import java.util.List;

/** A figure of a study as plain data, for whoever can draw. */
public record Plot(
    String title, String labelX, String labelY, boolean logX, boolean logY, List<Curve> curves) {
  /** How a curve is drawn. */
  public enum Style {
    LINE,
    /** A line with a marker at each point. */
    JOINED,
    DASHED
  }

  /** A named curve. A value that is not finite leaves a gap. */
  public record Curve(String name, double[] x, double[] y, Style style) {}
}
