package org.anymach.schemes.mac.internal;

import java.util.Arrays;
import org.anymach.schemes.mac.internal.grid.Grid;
import org.anymach.schemes.mac.internal.grid.Layout;
import org.anymach.schemes.mac.internal.grid.Line;
import org.anymach.schemes.mac.internal.grid.Rows;
import org.anymach.solver.Condition;
import org.anymach.solver.Field;
import org.anymach.solver.PressureLaw;

/** One side of the box: where it is, and its values at the start and at the end of a stage. */
final class Side {
  final int axis;

  /** The outward normal's component along the axis. */
  final int sign;

  /** The index along the axis of the cells next to the side. */
  final int cell;

  /** That of the faces on it. */
  final int face;

  /** One over the width of those cells. */
  final double perWidth;

  private final boolean open;
  private final boolean permeable;
  private final boolean gripping;
  private final boolean slides;
  private SideValues now;
  private SideValues next;

  Side(Grid grid, int axis, boolean high, Condition condition, PressureLaw law) {
    this.axis = axis;
    cell = high ? grid.cells().count(axis) - 1 : 0;
    face = high ? cell + 1 : 0;
    perWidth = 1 / grid.axis(axis).cells().volumes()[cell];
    open = isOpen(condition);
    permeable = open || condition instanceof Condition.Velocity;
    gripping = grips(condition);
    sign = high ? 1 : -1;
    slides =
        condition instanceof Condition.Wall wall
            && !wall.velocity().stream().allMatch(Field::isZero);
    now = new SideValues(grid, axis, high, condition, law);
    next = new SideValues(grid, axis, high, condition, law);
  }

  SideValues now() {
    return now;
  }

  SideValues next() {
    return next;
  }

  /** Makes the next values the present ones. */
  void arrive() {
    SideValues reached = next;
    next = now;
    now = reached;
  }

  /** Whether the pressure is imposed, so that the normal velocity is an unknown. */
  static boolean isOpen(Condition condition) {
    return condition instanceof Condition.Pressure;
  }

  boolean isOpen() {
    return open;
  }

  /** Whether fluid may cross. */
  boolean isPermeable() {
    return permeable;
  }

  /** Whether the tangential velocity is imposed. */
  static boolean grips(Condition condition) {
    return condition instanceof Condition.Wall || condition instanceof Condition.Velocity;
  }

  boolean grips() {
    return gripping;
  }

  boolean isWall() {
    return gripping && !permeable;
  }

  /** Whether it is a wall that moves along itself. */
  boolean slides() {
    return slides;
  }

  /** The index along the axis of the layout's nodes that are nearest. */
  int end(Layout layout) {
    return sign < 0 ? 0 : layout.count(axis) - 1;
  }

  /** Whether a row has nodes whose index along the axis is {@code node}. */
  boolean meets(int node, int j, int k) {
    return axis == 0 || node == (axis == 1 ? j : k);
  }

  /** The first of those nodes in the row. */
  int from(int node) {
    return axis == 0 ? node : 0;
  }

  /** One past the last of them. */
  int to(int node, Layout layout) {
    return axis == 0 ? node + 1 : layout.count(0);
  }

  /** The row of one of this side's arrays that faces row (j, k). */
  double[] facing(Rows values, int j, int k) {
    return values.at(axis == 1 ? 0 : j, axis == 2 ? 0 : k);
  }

  /** The item in that row that faces node i. */
  int item(int i) {
    return axis == 0 ? 0 : i;
  }

  double value(Rows values, int i, int j, int k) {
    return facing(values, j, k)[item(i)];
  }

  /** Copies one of this side's arrays to the faces that a row has on the side. */
  void copy(Rows values, double[] row, int j, int k) {
    System.arraycopy(facing(values, j, k), 0, row, from(face), values.layout().count(0));
  }

  /** Sets those faces to zero. */
  void clear(double[] row) {
    if (axis == 0) {
      row[face] = 0;
    } else {
      Arrays.fill(row, 0);
    }
  }

  /** One over the distance from a node of the layout to its outer neighbour, or to the side. */
  double conductance(Layout layout, int node) {
    Line line = layout.line(axis);
    return line.conductance(sign < 0 ? node : node + 1);
  }

  /** The area that node (i, j, k) of a layout presents to the side. */
  double area(Layout layout, int i, int j, int k) {
    return (axis == 0 ? 1 : layout.line(0).volumes()[i])
        * (axis == 1 ? 1 : layout.line(1).volumes()[j])
        * (axis == 2 ? 1 : layout.line(2).volumes()[k]);
  }
}
