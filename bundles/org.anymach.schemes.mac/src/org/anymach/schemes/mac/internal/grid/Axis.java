package org.anymach.schemes.mac.internal.grid;

import java.util.Arrays;

/** One direction of the grid, or one rank's part of it. */
public final class Axis {
  /** Widths that differ by less than this share of the coordinates differ by round-off. */
  private static final double ROUND_OFF = 2e-15;

  private final int source;
  private final boolean uniform;
  private final Line cells;
  private final Line faces;
  private final Axis whole;
  private final int offset;

  Axis(int source, double[] ticks, boolean periodic) {
    this.source = source;
    whole = this;
    offset = 0;
    int count = ticks.length - 1;
    double mean = (ticks[count] - ticks[0]) / count;
    double noise = ROUND_OFF * (Math.abs(ticks[0]) + Math.abs(ticks[count]));
    double[] widths = new double[count];
    double[] centres = new double[count];
    boolean even = true;
    for (int cell = 0; cell < count; cell++) {
      widths[cell] = ticks[cell + 1] - ticks[cell];
      centres[cell] = (ticks[cell] + ticks[cell + 1]) / 2;
      even &= Math.abs(widths[cell] - mean) <= noise;
    }
    uniform = even;
    if (uniform) {
      Arrays.fill(widths, mean);
    }
    // The widths with what lies beyond each end: the other end's cell, or nothing.
    double[] padded = new double[count + 2];
    System.arraycopy(widths, 0, padded, 1, count);
    padded[0] = periodic ? widths[count - 1] : 0;
    padded[count + 1] = periodic ? widths[0] : 0;
    double[] spans = new double[count + 1];
    for (int face = 0; face <= count; face++) {
      spans[face] = (padded[face] + padded[face + 1]) / 2;
    }
    int faceCount = periodic ? count : count + 1;
    cells = new Line(periodic, centres, widths, inverses(spans));
    faces =
        new Line(
            periodic,
            Arrays.copyOf(ticks, faceCount),
            Arrays.copyOf(spans, faceCount),
            inverses(padded));
  }

  /** The cells from one index up to another, each with the face below, and the last face. */
  Axis(Axis whole, int from, int to) {
    this.whole = whole;
    offset = from;
    source = whole.source;
    uniform = whole.uniform;
    cells = whole.cells.slice(from, to);
    faces = whole.faces.slice(from, to == whole.cells.count() ? whole.faces.count() : to);
  }

  public Axis whole() {
    return whole;
  }

  /** The whole axis's index of this part's node 0. */
  public int offset() {
    return offset;
  }

  /** Whether this part ends on a side of the box. */
  public boolean hasSide(boolean high) {
    return !cells.isPeriodic() && (high ? cells.ghostsAbove() : cells.ghostsBelow()) == 0;
  }

  /** The mesh's number for this axis. */
  public int source() {
    return source;
  }

  public boolean isUniform() {
    return uniform;
  }

  public Line cells() {
    return cells;
  }

  public Line faces() {
    return faces;
  }

  /** The width of the thinnest cell of the whole axis. */
  public double leastWidth() {
    double least = Double.POSITIVE_INFINITY;
    for (double width : whole.cells.volumes()) {
      least = Math.min(least, width);
    }
    return least;
  }

  static double[] inverses(double[] values) {
    double[] inverses = new double[values.length];
    for (int index = 0; index < values.length; index++) {
      inverses[index] = values[index] == 0 ? 0 : 1 / values[index];
    }
    return inverses;
  }
}
