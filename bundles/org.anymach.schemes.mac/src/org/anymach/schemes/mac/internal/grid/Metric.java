package org.anymach.schemes.mac.internal.grid;

import java.util.Arrays;

/**
 * A coefficient that varies along one axis. It is the product of a row and of a factor for the row,
 * so that one kernel serves all axes.
 */
public final class Metric {
  private final int axis;
  private final double[] values;
  private final double[] row;

  Metric(int axis, double[] values, int rowLength) {
    this.axis = axis;
    this.values = values;
    row = Arrays.copyOf(values, rowLength);
    if (axis != 0) {
      Arrays.fill(row, 1);
    }
  }

  public double[] row() {
    return row;
  }

  public double factor(int j, int k) {
    return axis == 0 ? 1 : values[axis == 1 ? j : k];
  }
}
