package org.anymach.schemes.mac.internal;

import org.anymach.schemes.mac.internal.grid.Layout;
import org.anymach.schemes.mac.internal.grid.Rows;
import org.anymach.solver.BoundaryValues;

/** What the sides add to a row of the momentum balance, besides convection. */
final class Tractions {
  private final Flow flow;

  Tractions(Flow flow) {
    this.flow = flow;
  }

  /** Adds the shear of the sides that grip, and returns the power that it dissipates. */
  double addShear(double[] sum, int component, int j, int k) {
    Layout layout = flow.grid.faces(component);
    double[] speeds = flow.velocity[component].at(j, k);
    double power = 0;
    for (Side side : flow.sides.near(j, k)) {
      if (side.axis != component && side.grips() && side.meets(side.cell, j, k)) {
        double[] given = side.facing(side.now().velocity[component], j, k);
        double[] lengths = layout.line(0).volumes();
        double weight = 2 * flow.viscosity * side.perWidth * side.perWidth;
        for (int i = side.from(side.cell), to = side.to(side.cell, layout); i < to; i++) {
          double slip = given[side.item(i)] - speeds[i];
          sum[i] += weight * slip;
          power += weight * slip * slip * lengths[i];
        }
      }
    }
    return power * layout.section(j, k);
  }

  /** Adds a multiple of the viscous stress that comes from the sides' change over the stage. */
  void addShearChange(double[] sum, double scale, int component, int j, int k) {
    Layout layout = flow.grid.faces(component);
    for (Side side : flow.sides.near(j, k)) {
      int node = side.end(layout) - (side.axis == component ? side.sign : 0);
      if (side.grips() && side.meets(node, j, k)) {
        double[] before = side.facing(side.now().velocity[component], j, k);
        double[] after = side.facing(side.next().velocity[component], j, k);
        double weight = scale * flow.viscosity * side.conductance(layout, node);
        weight /= layout.line(side.axis).volumes()[node];
        for (int i = side.from(node), to = side.to(node, layout); i < to; i++) {
          sum[i] += weight * (after[side.item(i)] - before[side.item(i)]);
        }
      }
    }
  }

  /**
   * Adds a multiple of the gradient of a normal stress in the cells to a row, on the faces of open
   * sides only. Outflow that is faster than sound does not feel the outside.
   *
   * @param now the weight outside of the imposed pressure at the start of the stage
   * @param next the same at its end
   */
  void addOpenGradient(
      double[] sum, double scale, Rows stress, double now, double next, int axis, int j, int k) {
    if (flow.sides.isClosed()) {
      return;
    }
    Layout layout = flow.grid.faces(axis);
    for (Side side : flow.sides.near(j, k)) {
      int end = side.end(layout);
      if (side.axis == axis && side.isOpen() && side.meets(end, j, k)) {
        double weight = side.sign * scale / layout.line(axis).volumes()[end];
        double[] before = side.facing(side.now().pressure, j, k);
        double[] after = side.facing(side.next().pressure, j, k);
        for (int i = side.from(end), to = side.to(end, layout); i < to; i++) {
          if (now == 0 && next == 0 || !leavesSupersonic(side, i, j, k)) {
            double outside = now * before[side.item(i)] + next * after[side.item(i)];
            sum[i] += weight * (outside - stress.get(i, j, k));
          }
        }
      }
    }
  }

  /** Whether the flow through face (i, j, k) of an open side outruns every wave from outside. */
  boolean leavesSupersonic(Side side, int i, int j, int k) {
    double speed = side.sign * flow.velocity[side.axis].get(i, j, k);
    double outer = side.value(side.now().pressure, i, j, k);
    return BoundaryValues.outruns(flow.law, flow.pressure.get(i, j, k), outer, speed);
  }
}
