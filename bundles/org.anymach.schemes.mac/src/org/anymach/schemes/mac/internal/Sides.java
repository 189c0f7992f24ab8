package org.anymach.schemes.mac.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.anymach.algebra.Communicator;
import org.anymach.schemes.mac.internal.grid.Ghosts;
import org.anymach.schemes.mac.internal.grid.Grid;
import org.anymach.schemes.mac.internal.grid.Layout;
import org.anymach.schemes.mac.internal.grid.Rows;
import org.anymach.schemes.mac.internal.solve.Chain;
import org.anymach.solver.Condition;
import org.anymach.solver.PressureLaw;

/** The sides of the box that are not periodic, as far as this rank has them. */
final class Sides {
  /**
   * A net flow below this share of the gross flow is an error of quadrature, at any Mach number.
   */
  private static final double QUADRATURE = 1e-6;

  final Side[] all;
  private final Side[][] byAxis;
  private final int rows;
  private final int planes;
  private final Grid grid;
  private final List<List<Condition>> conditions;
  private final Ghosts ghosts;
  private final Communicator communicator;
  private final boolean incompressible;
  private final boolean closed;
  private final boolean varies;
  private double gross;
  private double netNow;
  private double netNext;
  private double imbalance;

  /** Takes the conditions at the low and high end of each of the mesh's axes; none if periodic. */
  Sides(
      Grid grid,
      List<List<Condition>> conditions,
      PressureLaw law,
      Ghosts ghosts,
      Communicator communicator) {
    this.grid = grid;
    this.conditions = conditions;
    this.ghosts = ghosts;
    this.communicator = communicator;
    incompressible = law.isIncompressible();
    List<Side> sides = new ArrayList<>();
    boolean anyOpen = false;
    boolean anyVaries = false;
    for (int axis = 0; axis < grid.dimension(); axis++) {
      List<Condition> ends = ends(axis);
      for (int end = 0; end < ends.size(); end++) {
        anyOpen |= Side.isOpen(ends.get(end));
        if (grid.axis(axis).hasSide(end == 1)) {
          sides.add(new Side(grid, axis, end == 1, ends.get(end), law));
          anyVaries |= sides.getLast().now().variesInTime();
        }
      }
    }
    all = sides.toArray(new Side[0]);
    byAxis = new Side[grid.dimension()][];
    Arrays.setAll(
        byAxis, axis -> sides.stream().filter(side -> side.axis == axis).toArray(Side[]::new));
    rows = grid.cells().count(1);
    planes = grid.cells().count(2);
    closed = !anyOpen;
    varies = communicator.max(anyVaries ? 1 : 0) > 0;
    complete();
    arrive();
    complete();
  }

  /** The sides at the ends of an axis, the low one first. */
  Side[] across(int axis) {
    return byAxis[axis];
  }

  /** All sides that are within one node of a row, and perhaps others. */
  Side[] near(int j, int k) {
    boolean deep = j > 1 && j < rows - 1 && (grid.dimension() == 2 || k > 1 && k < planes - 1);
    return deep ? byAxis[0] : all;
  }

  /** Whether no side imposes the pressure. */
  boolean isClosed() {
    return closed;
  }

  /** The net volume that leaves a closed box in unit time, at the start of the stage. */
  double outflowNow() {
    return netNow;
  }

  /** The same at the end of the stage. */
  double outflowNext() {
    return netNext;
  }

  /** The net flow that was taken out of the values that came last. */
  double imbalance() {
    return imbalance;
  }

  /** The flow in plus the flow out. */
  double grossFlow() {
    return gross;
  }

  /** The greatest speed of a side along itself, over the width of the cells that it passes. */
  double slidingRate() {
    double rate = 0;
    for (Side side : all) {
      for (int component = 0; component < grid.dimension(); component++) {
        Rows speeds = side.now().velocity[component];
        Layout plane = speeds.layout();
        double[] widths = grid.axis(component).cells().volumes();
        for (int row = 0; component != side.axis && row < plane.rowCount(); row++) {
          int j = row % plane.count(1);
          int k = row / plane.count(1);
          for (int i = 0; i < plane.count(0); i++) {
            int cell = Math.min(Grid.index(component, i, j, k), widths.length - 1);
            rate = Math.max(rate, Math.abs(speeds.at(j, k)[i]) / widths[cell]);
          }
        }
      }
    }
    return communicator.max(rate);
  }

  /** Finds the values for the end of a stage. */
  void lookAhead(double time) {
    if (varies) {
      for (Side side : all) {
        // Balancing rescales steady velocities too, so they start afresh.
        if (side.next().variesInTime() || closed && side.isPermeable()) {
          side.next().evaluate(time);
        }
      }
      complete();
    }
  }

  void arrive() {
    for (Side side : all) {
      side.arrive();
    }
    netNow = netNext;
  }

  /** The conditions at the low and high end of an axis, on any rank; none if it is periodic. */
  List<Condition> ends(int axis) {
    return axis < grid.dimension() ? conditions.get(grid.axis(axis).source()) : List.of();
  }

  /** The operators along each axis of the equation for a change of pressure. */
  Chain[] pressureChains() {
    Chain[] chains = new Chain[3];
    Arrays.setAll(chains, axis -> chain(axis, false, Side::isOpen));
    return chains;
  }

  /** The same for a change of a velocity component. */
  Chain[] velocityChains(int component) {
    Chain[] chains = new Chain[3];
    Arrays.setAll(chains, axis -> chain(axis, false, Side::grips));
    chains[component] = chain(component, true, end -> !Side.isOpen(end));
    return chains;
  }

  private Chain chain(int axis, boolean onFaces, Predicate<Condition> fixes) {
    List<Condition> ends = ends(axis);
    boolean low = !ends.isEmpty() && fixes.test(ends.getFirst());
    boolean high = !ends.isEmpty() && fixes.test(ends.getLast());
    return onFaces
        ? Chain.ofFaces(grid.axis(axis), low, high)
        : Chain.ofCells(grid.axis(axis), low, high);
  }

  private void complete() {
    balance();
    for (Side side : all) {
      if (side.axis < grid.dimension() - 1) {
        ghosts.update(side.next().velocity);
      }
    }
  }

  /** Makes what enters a closed box equal what leaves, if the fluid cannot absorb the rest. */
  private void balance() {
    netNext = closed ? rescale(0) : 0;
    imbalance = 0;
    if (netNext != 0 && (incompressible || Math.abs(netNext) < QUADRATURE * gross)) {
      imbalance = netNext;
      rescale(netNext / gross);
      netNext = 0;
    }
  }

  /** Shrinks outflow and swells inflow by a share, and returns the net outflow. */
  private double rescale(double share) {
    double net = 0;
    gross = 0;
    for (Side side : all) {
      Rows normal = side.next().velocity[side.axis];
      Layout plane = normal.layout();
      for (int row = 0; side.isPermeable() && row < plane.rowCount(); row++) {
        int j = row % plane.count(1);
        int k = row / plane.count(1);
        double[] speeds = normal.at(j, k);
        for (int i = 0; i < plane.count(0); i++) {
          speeds[i] -= side.sign * share * Math.abs(speeds[i]);
          double flow = side.sign * speeds[i] * side.area(plane, i, j, k);
          net += flow;
          gross += Math.abs(flow);
        }
      }
    }
    gross = communicator.sum(gross);
    return communicator.sum(net);
  }
}
