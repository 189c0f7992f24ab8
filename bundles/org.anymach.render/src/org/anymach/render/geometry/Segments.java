package org.anymach.render.geometry;

import java.util.Arrays;

/** Straight pieces of line, some with an arrowhead. It grows until it is put in a scene. */
public final class Segments {
  private double[] ends = new double[6 * 16];
  private double[] heads = new double[16];
  private int count;

  /** Adds the piece between two points, each x, y and z. */
  public Segments add(double[] from, double[] to) {
    return addArrow(from, to, 0);
  }

  /** Adds a piece with an arrowhead at its end, no longer than {@code head}. */
  public Segments addArrow(double[] from, double[] to, double head) {
    if (count == heads.length) {
      ends = Arrays.copyOf(ends, 12 * count);
      heads = Arrays.copyOf(heads, 2 * count);
    }
    System.arraycopy(from, 0, ends, 6 * count, 3);
    System.arraycopy(to, 0, ends, 6 * count + 3, 3);
    heads[count++] = head;
    return this;
  }

  public int count() {
    return count;
  }

  /** Six numbers for each piece: x, y and z of its start, then of its end. Not to be changed. */
  public double[] ends() {
    return ends;
  }

  public double[] from(int segment) {
    return Arrays.copyOfRange(ends, 6 * segment, 6 * segment + 3);
  }

  public double[] to(int segment) {
    return Arrays.copyOfRange(ends, 6 * segment + 3, 6 * segment + 6);
  }

  /** The greatest length of a piece's arrowhead; 0 if it has none. */
  public double head(int segment) {
    return heads[segment];
  }
}
