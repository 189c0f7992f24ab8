package org.anymach.schemes.mac.internal;

import org.anymach.schemes.mac.internal.grid.Bench;
import org.anymach.schemes.mac.internal.grid.Kernels;
import org.anymach.schemes.mac.internal.grid.Layout;
import org.anymach.schemes.mac.internal.grid.Rows;
import org.anymach.solver.BoundaryValues;

/** What the sides add to a row of the momentum balance, besides convection. */
final class Tractions {
  private final Flow flow;
  private final double[] rest;

  Tractions(Flow flow) {
    this.flow = flow;
    rest = new double[flow.grid.cells().rowLength()];
  }

  /**
   * Adds the shear of the sides that grip. The power that it dissipates, and that of sliding walls,
   * go to the bench's totals.
   */
  void addShear(double[] sum, int component, int j, int k, Bench bench) {
    Rows velocity = flow.velocity[component];
    Layout layout = velocity.layout();
    double[] speeds = velocity.at(j, k);
    double[] lengths = layout.line(0).volumes();
    double dissipation = 0;
    double power = 0;
    for (Side side : flow.sides.near(j, k)) {
      if (side.axis == component || !side.grips() || !side.meets(side.cell, j, k)) {
        continue;
      }
      boolean moves = side.slides() || side.isPermeable();
      double[] given = moves ? side.facing(side.now().velocity[component], j, k) : rest;
      double weight = 2 * flow.viscosity * side.perWidth * side.perWidth;
      if (side.axis == 0) {
        double slip = given[0] - speeds[side.cell];
        double force = weight * slip * lengths[side.cell];
        sum[side.cell] += weight * slip;
        dissipation += force * slip;
        power += side.slides() ? force * given[0] : 0;
      } else {
        double[] slips = bench.lower();
        Kernels.combine(slips, 1, given, -1, speeds, layout.count(0));
        Kernels.add(sum, weight, slips, layout.count(0));
        bench.integrate(Momentum.DISSIPATION, weight, layout, slips, slips, j, k);
        bench.integrate(
            Momentum.WALL_POWER, side.slides() ? weight : 0, layout, slips, given, j, k);
      }
    }
    bench.add(Momentum.DISSIPATION, dissipation * layout.section(j, k));
    bench.add(Momentum.WALL_POWER, power * layout.section(j, k));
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
    for (Side side : flow.sides.across(axis)) {
      int end = side.end(layout);
      if (side.isOpen() && side.meets(end, j, k)) {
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
