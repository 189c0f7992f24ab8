package org.anymach.results.internal;

import org.anymach.mesh.Box;
import org.anymach.results.Flow;

/** What {@link FittedGradient} comes to on a box: a three-point difference along each axis. */
final class BoxGradient implements VelocityGradient {
  private final Box box;
  private final Flow flow;
  private final int[] counts = new int[3];
  private final int[] strides = new int[3];
  private final int[] indices = new int[3];

  /** For each axis and index, the weights of the changes towards the low and the high side. */
  private final double[][] weights = new double[3][0];

  private int cell;

  BoxGradient(Box box, Flow flow) {
    this.box = box;
    this.flow = flow;
    for (int axis = 0; axis < 3; axis++) {
      counts[axis] = box.cells(axis);
      strides[axis] = box.stride(axis);
    }
    for (int axis = 0; axis < box.dimension(); axis++) {
      weights[axis] = new double[2 * counts[axis]];
      for (int index = 0; index < counts[axis]; index++) {
        double low = (width(axis, index) + width(axis, index - 1)) / 2;
        double high = (width(axis, index) + width(axis, index + 1)) / 2;
        weights[axis][2 * index] = -high / (low * (low + high));
        weights[axis][2 * index + 1] = low / (high * (low + high));
      }
    }
  }

  /** Beyond the box lies the other end of a period, or a boundary face of no width. */
  private double width(int axis, int index) {
    int within = Math.floorMod(index, counts[axis]);
    double[] ticks = box.ticks()[axis];
    return within == index || box.periodic()[axis] ? ticks[within + 1] - ticks[within] : 0;
  }

  @Override
  public void moveTo(int newCell) {
    cell = newCell;
    int row = cell / counts[0];
    indices[0] = cell - row * counts[0];
    indices[2] = row / counts[1];
    indices[1] = row - indices[2] * counts[1];
  }

  @Override
  public double derivative(int component, int axis) {
    double own = flow.velocity(cell, component);
    return weights[axis][2 * indices[axis]] * (beyond(component, axis, -1) - own)
        + weights[axis][2 * indices[axis] + 1] * (beyond(component, axis, 1) - own);
  }

  private double beyond(int component, int axis, int step) {
    int next = indices[axis] + step;
    if (next >= 0 && next < counts[axis]) {
      return flow.velocity(cell + step * strides[axis], component);
    }
    if (box.periodic()[axis]) {
      return flow.velocity(cell - step * (counts[axis] - 1) * strides[axis], component);
    }
    int high = Math.max(step, 0);
    int face =
        box.face(
            axis,
            indices[0] + (axis == 0 ? high : 0),
            indices[1] + (axis == 1 ? high : 0),
            indices[2] + (axis == 2 ? high : 0));
    return flow.boundaryVelocity(face, component);
  }
}
