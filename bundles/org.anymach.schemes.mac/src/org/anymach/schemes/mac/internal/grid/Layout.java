package org.anymach.schemes.mac.internal.grid;

/**
 * The nodes of one unknown: the cells, or the faces normal to one axis. Node (i, j, k) is item i of
 * row (j, k).
 */
public final class Layout {
  private final Line[] lines;
  private final int[] counts;
  private final int rowLength;
  private final int span;
  private final Metric[] perVolume = new Metric[3];
  private final double[][] below = new double[3][];
  private final double[][] above = new double[3][];

  Layout(Line[] lines, int rowLength) {
    this.lines = lines;
    counts = new int[] {lines[0].count(), lines[1].count(), lines[2].count()};
    this.rowLength = rowLength;
    span = counts[0] % 8 == 0 && counts[0] + 1 < rowLength ? counts[0] + 1 : counts[0];
    for (int axis = 0; axis < 3; axis++) {
      double[] inverses = Axis.inverses(lines[axis].volumes());
      double[] lower = new double[inverses.length + 1];
      double[] upper = new double[inverses.length + 1];
      for (int node = 0; node < inverses.length; node++) {
        lower[node] = lines[axis].conductance(node) * inverses[node];
        upper[node] = lines[axis].conductance(node + 1) * inverses[node];
      }
      perVolume[axis] = new Metric(axis, inverses, rowLength);
      below[axis] = lower;
      above[axis] = upper;
    }
  }

  public Line line(int axis) {
    return lines[axis];
  }

  public int count(int axis) {
    return counts[axis];
  }

  /**
   * The length of the quickest loop that covers a row. A compiled loop takes one item, then vectors
   * of eight, then the rest one by one, so a spare item may save seven. Its value means nothing.
   */
  public int span() {
    return span;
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
  double[] below(int axis) {
    return below[axis];
  }

  /** The weight of the upper neighbour in the second difference. */
  double[] above(int axis) {
    return above[axis];
  }

  /** The cross-section of a row's control volumes. */
  public double section(int j, int k) {
    return lines[1].volumes()[j] * lines[2].volumes()[k];
  }

  public boolean hasRow(int j, int k) {
    return j < counts[1] && k < counts[2];
  }
}
