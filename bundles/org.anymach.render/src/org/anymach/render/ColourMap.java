package org.anymach.render;

import org.anymach.render.internal.Oklab;

/**
 * Colours for values. Lightness changes at a constant rate, so that a map shows no edge that the
 * data lack, and still reads in grey.
 */
public enum ColourMap {
  /** Indigo through teal to yellow. */
  SEA(
      new double[] {0.31, 0.94},
      new double[] {0.11, 0.125, 0.10, 0.10, 0.14, 0.16, 0.15},
      new double[] {292, 268, 238, 198, 163, 131, 103}),
  /** Night through crimson to straw. */
  FIRE(
      new double[] {0.17, 0.97},
      new double[] {0.05, 0.13, 0.17, 0.19, 0.17, 0.14, 0.07},
      new double[] {280, 305, 340, 378, 410, 440, 462}),
  /** Navy to white. */
  ICE(
      new double[] {0.22, 0.98},
      new double[] {0.07, 0.13, 0.12, 0.08, 0.01},
      new double[] {272, 260, 240, 215, 200}),
  /** Blue below the middle, red above it: for values whose sign matters. */
  DIVERGING(
      new double[] {0.36, 0.97, 0.36},
      new double[] {0.12, 0.15, 0.12, 0.065, 0, 0.065, 0.135, 0.175, 0.13},
      new double[] {268, 256, 243, 232, Double.NaN, 52, 42, 29, 15}),
  /** Black to white. */
  GREY(new double[] {0.2, 0.97}, new double[] {0, 0}, new double[] {0, 0});

  private static final int STEPS = 512;

  private final int[] colours = new int[STEPS + 1];

  /**
   * Each array holds values at even spacing from the low end to the high end. Grey has NaN for a
   * hue.
   */
  ColourMap(double[] lightness, double[] chroma, double[] hue) {
    for (int i = 0; i <= STEPS; i++) {
      double fraction = (double) i / STEPS;
      colours[i] =
          Oklab.rgb(
              between(lightness, fraction), between(chroma, fraction), between(hue, fraction));
    }
  }

  private static double between(double[] knots, double fraction) {
    double position = fraction * (knots.length - 1);
    int below = Math.min((int) position, knots.length - 2);
    double low = Double.isNaN(knots[below]) ? knots[below + 1] : knots[below];
    double high = Double.isNaN(knots[below + 1]) ? low : knots[below + 1];
    return low + (position - below) * (high - low);
  }

  /** The colour at a fraction of the range; beyond 0 and 1, the colour of that end. */
  public int at(double fraction) {
    return colours[Math.max(0, Math.min(STEPS, (int) (fraction * STEPS + 0.5)))];
  }
}
