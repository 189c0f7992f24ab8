package org.anymach.schemes.mac.internal.grid;

import java.util.Arrays;

/**
 * The nodes of one unknown: the cells, or the faces normal to one axis. Node (i, j, k) is item i of
 * row (j, k).
 */
public final class Layout {
  private final Line[] lines;
  private final int[] counts;
  private final int rowLength;
  private final double[] ones;
  private final Metric[] perVolume = new Metric[3];
  private final Metric[] below = new Metric[3];
  private final Metric[] above = new Metric[3];

  Layout(Line[] lines, int rowLength) {
    this.lines = lines;
    counts = new int[] {lines[0].count(), lines[1].count(), lines[2].count()};
    this.rowLength = rowLength;
    ones = new double[rowLength];
    Arrays.fill(ones, 1);
    for (int axis = 0; axis < 3; axis++) {
      double[] inverses = Axis.inverses(lines[axis].volumes());
      double[] lower = new double[inverses.length];
      double[] upper = new double[inverses.length];
      for (int node = 0; node < inverses.length; node++) {
        lower[node] = lines[axis].conductance(node) * inverses[node];
        upper[node] = lines[axis].conductance(node + 1) * inverses[node];
      }
      perVolume[axis] = new Metric(axis, inverses, rowLength);
      below[axis] = new Metric(axis, lower, rowLength);
      above[axis] = new Metric(axis, upper, rowLength);
    }
  }

  public Line line(int axis) {
    return lines[axis];
  }

  public int count(int axis) {
    return counts[axis];
  }

  public int rowCount() {
    return count(1) * count(2);
  }

  /** The length of every row's array, which has room for the links too. */
  public int rowLength() {
    return rowLength;
  }

  /** One over the length of the control volumes along an axis. */
  public Metric perVolume(int axis) {
    return perVolume[axis];
  }

  /** The weight of the lower neighbour in the second difference. */
  public Metric below(int axis) {
    return below[axis];
  }

  /** The weight of the upper neighbour in the second difference. */
  public Metric above(int axis) {
    return above[axis];
  }

  /** The cross-section of a row's control volumes. */
  public double section(int j, int k) {
    return lines[1].volumes()[j] * lines[2].volumes()[k];
  }

  /** The integral over the control volumes of a row. */
  public double integral(double[] values, int j, int k) {
    return integral(values, ones, j, k);
  }

  /** The integral of a product over the control volumes of a row. */
  public double integral(double[] first, double[] second, int j, int k) {
    double[] volumes = lines[0].volumes();
    double sum = 0;
    for (int i = 0; i < volumes.length; i++) {
      sum += volumes[i] * first[i] * second[i];
    }
    return sum * section(j, k);
  }
}
