package org.anymach.results.sampling;

import org.anymach.mesh.Box;

/** The value at a node of a box: linear along each axis, through the two nearest cell centres. */
final class BoxNodes {
  private final Box box;
  private final int[] strides = new int[3];

  /** For each axis and plane, the share of the second of the two cells. */
  private final double[][] shares = {{}, {}, {0}};

  BoxNodes(Box box) {
    this.box = box;
    for (int axis = 0; axis < box.dimension(); axis++) {
      double[] ticks = box.ticks()[axis];
      strides[axis] = box.stride(axis);
      shares[axis] = new double[ticks.length];
      for (int plane = 0; plane < ticks.length && ticks.length > 2; plane++) {
        int first = first(axis, plane);
        shares[axis][plane] =
            (2 * ticks[plane] - ticks[first] - ticks[first + 1])
                / (ticks[first + 2] - ticks[first]);
      }
    }
  }

  private int first(int axis, int plane) {
    return Math.max(0, Math.min(plane - 1, shares[axis].length - 3));
  }

  private int plane(int node, int axis) {
    int rest = node;
    for (int earlier = 0; earlier < axis; earlier++) {
      rest /= shares[earlier].length;
    }
    return rest % shares[axis].length;
  }

  boolean isOnSide(int node) {
    for (int axis = 0; axis < box.dimension(); axis++) {
      if (plane(node, axis) % (shares[axis].length - 1) == 0) {
        return true;
      }
    }
    return false;
  }

  void addTo(Weights.Builder row, int node, double share) {
    addTo(row, node, box.dimension() - 1, 0, share);
  }

  private void addTo(Weights.Builder row, int node, int axis, int cell, double share) {
    if (axis < 0) {
      row.add(cell, share);
      return;
    }
    int plane = plane(node, axis);
    int first = cell + first(axis, plane) * strides[axis];
    double second = shares[axis][plane];
    addTo(row, node, axis - 1, first, share * (1 - second));
    if (second != 0) {
      addTo(row, node, axis - 1, first + strides[axis], share * second);
    }
  }
}
