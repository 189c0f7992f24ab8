package org.anymach.schemes.mac.internal;

import java.util.Arrays;
import org.anymach.schemes.mac.internal.grid.Axis;
import org.anymach.schemes.mac.internal.grid.Bench;
import org.anymach.schemes.mac.internal.grid.Grid;
import org.anymach.schemes.mac.internal.grid.Kernels;
import org.anymach.schemes.mac.internal.grid.Layout;
import org.anymach.schemes.mac.internal.grid.Line;
import org.anymach.schemes.mac.internal.grid.Rows;

/**
 * The convection of momentum, as fluxes on the links between a component's nodes. The mass flux of
 * a link, its transport, is a mean of the faces' along the component's axis, so the nodes' control
 * volumes keep their own mass balance. Each flux is computed once: a thread remembers the links
 * behind it.
 */
final class Convection {
  /** What a march along axis 1 or 2 knows: the fluxes around a row, and the next transports. */
  private static final class Front {
    private double[] lowerTransport;
    private double[] upperTransport;
    private double[] spare;
    private double[] lowerFlux;
    private double[] upperFlux;

    Front(int length) {
      lowerTransport = new double[length];
      upperTransport = new double[length];
      spare = new double[length];
      lowerFlux = new double[length];
      upperFlux = new double[length];
    }
  }

  /** So many nodes next to a wall have no wide pairs, which would reach across a thin layer. */
  private static final int NARROW = 3;

  /** The fourth difference's weight. Less would let ripples trail a vortex on a coarse grid. */
  private static final double DAMPING = 1.0 / 8;

  /** The same with cubic transports, which feed small eddies that more damping would lose. */
  private static final double CUBIC_DAMPING = 1.0 / 16;

  private final Flow flow;
  private final Grid grid;
  private final Rows roughness;

  /** For each thread and component: the front of axis 1, then that of axis 2 for each j. */
  private final Front[][][] fronts;

  /** For each component, whether its transports are cubic means of four faces' fluxes. */
  private final boolean[] cubic;

  private boolean limited;

  Convection(Flow flow, Rows roughness) {
    this.flow = flow;
    this.roughness = roughness;
    grid = flow.grid;
    cubic = new boolean[grid.dimension()];
    for (int axis = 0; axis < cubic.length; axis++) {
      // The nodes keep a mass balance only if all along the axis have the same weights.
      Axis whole = grid.axis(axis).whole();
      cubic[axis] = whole.isUniform() && whole.cells().isPeriodic();
    }
    int count = grid.dimension() == 3 ? 1 + grid.corners().count(1) : 1;
    fronts = new Front[flow.sweeper.team().size()][grid.dimension()][count];
    for (Front[][] ofThread : fronts) {
      for (Front[] ofComponent : ofThread) {
        Arrays.setAll(ofComponent, _ -> new Front(grid.cells().rowLength()));
      }
    }
  }

  /** Chooses whether the fluxes turn upwind where the density is rough. */
  void limit(boolean atShocks) {
    limited = atShocks;
  }

  /**
   * Adds minus the divergence of the fluxes to a row, in a sweep over the corners. It uses the
   * bench's rows from 2 on.
   */
  void add(double[] tendency, int component, int j, int k, Bench bench) {
    Layout layout = grid.faces(component);
    Front[] own = fronts[bench.thread()][component];
    Front second = march(own[0], component, 1, j, k, bench);
    Front third = grid.dimension() == 3 ? march(own[1 + j], component, 2, j, k, bench) : second;
    double scale = -flow.fluxScale;
    Kernels.addDivergence(
        tendency,
        alongRow(component, j, k, bench),
        layout.perVolume(0).row(),
        scale,
        second.lowerFlux,
        second.upperFlux,
        scale * layout.perVolume(1).factor(j, k),
        third.lowerFlux,
        third.upperFlux,
        third == second ? 0 : scale * layout.perVolume(2).factor(j, k),
        layout.count(0));
  }

  /** The fluxes on the links of a row, the outer ones included. */
  private double[] alongRow(int component, int j, int k, Bench bench) {
    Layout layout = grid.faces(component);
    Line line = layout.line(0);
    int links = line.links();
    Rows velocity = flow.velocity[component];
    double[] transport = transport(bench.row(2), component, 0, j, k, bench);
    double[] farBelow = velocity.shifted(j, k, 0, -2, bench.row(3));
    double[] below = velocity.shifted(j, k, 0, -1, bench.row(4));
    double[] above = velocity.at(j, k);
    double[] farAbove = velocity.shifted(j, k, 0, 1, bench.row(5));
    for (Side side : flow.sides.near(j, k)) {
      if (side.axis == 0 && side.isPermeable() && links > 2) {
        int link = side.sign < 0 ? 1 : links - 2;
        (side.sign < 0 ? farBelow : farAbove)[link] += side.sign * (above[link] - below[link]);
      }
    }
    double[] behind = Rows.shift(transport, links, line.isPeriodic(), -1, bench.lower());
    double[] ahead = Rows.shift(transport, links, line.isPeriodic(), 1, bench.upper());
    narrowEnds(behind, transport, ahead, line.count(), j, k);
    double[] fluxes = bench.row(6);
    Fluxes.fourthOrder(
        fluxes,
        behind,
        transport,
        ahead,
        farBelow,
        below,
        above,
        farAbove,
        damping(component),
        links);
    if (limited) {
      Fluxes.turnUpwind(fluxes, transport, below, above, share(component, 0, j, k, bench), links);
    }
    for (Side side : flow.sides.near(j, k)) {
      if (side.axis == 0) {
        int link = side.sign < 0 ? 0 : links - 1;
        fluxes[link] = outerFlux(side, component, transport[link], side.end(layout), j, k);
      }
    }
    if (line.isPeriodic()) {
      fluxes[links] = fluxes[0];
    }
    return fluxes;
  }

  /** Cancels the wide pairs around the nodes next to a wall at either end of a row. */
  private void narrowEnds(
      double[] behind, double[] transport, double[] ahead, int nodes, int j, int k) {
    for (Side side : flow.sides.near(j, k)) {
      if (side.axis == 0 && side.isWall()) {
        for (int depth = 0; depth < Math.min(NARROW, nodes); depth++) {
          int node = side.sign < 0 ? depth : nodes - 1 - depth;
          ahead[node] = -transport[node];
          behind[node + 1] = -transport[node + 1];
        }
      }
    }
  }

  /** Moves a front on to a row. */
  private Front march(Front front, int component, int axis, int j, int k, Bench bench) {
    int stepJ = axis == 1 ? 1 : 0;
    int stepK = 1 - stepJ;
    int previousRow = j - stepJ + grid.corners().count(1) * (k - stepK);
    double[] behind = front.lowerTransport;
    double[] here = front.upperTransport;
    double[] ahead = front.spare;
    double[] lowerFlux = front.upperFlux;
    double[] upperFlux = front.lowerFlux;
    if ((axis == 1 ? j : k) == 0 || previousRow < bench.firstRow()) {
      transport(ahead, component, axis, j - stepJ, k - stepK, bench);
      transport(behind, component, axis, j, k, bench);
      transport(here, component, axis, j + stepJ, k + stepK, bench);
      flux(lowerFlux, ahead, behind, here, component, axis, j, k, bench);
    }
    transport(ahead, component, axis, j + 2 * stepJ, k + 2 * stepK, bench);
    flux(upperFlux, behind, here, ahead, component, axis, j + stepJ, k + stepK, bench);
    front.lowerTransport = here;
    front.upperTransport = ahead;
    front.lowerFlux = lowerFlux;
    front.upperFlux = upperFlux;
    front.spare = behind;
    return front;
  }

  /** The fluxes on the links below row (j, k) along axis 1 or 2. */
  private void flux(
      double[] fluxes,
      double[] behind,
      double[] transport,
      double[] ahead,
      int component,
      int axis,
      int j,
      int k,
      Bench bench) {
    Layout layout = grid.faces(component);
    Rows velocity = flow.velocity[component];
    int count = layout.count(0);
    int link = axis == 1 ? j : k;
    double[] farBelow = velocity.at(j, k, axis, -2);
    double[] below = velocity.at(j, k, axis, -1);
    double[] above = velocity.at(j, k);
    double[] farAbove = velocity.at(j, k, axis, 1);
    double[] lower = behind;
    double[] upper = ahead;
    for (Side side : flow.sides.near(j, k)) {
      int depth = side.sign < 0 ? link : layout.count(axis) - link;
      if (side.axis == axis && depth == 0) {
        int row = side.end(layout);
        for (int i = 0; i < count; i++) {
          fluxes[i] =
              outerFlux(side, component, transport[i], i, axis == 1 ? row : j, axis == 2 ? row : k);
        }
        return;
      }
      if (side.axis == axis && depth <= NARROW && side.isWall()) {
        double[] opposite = bench.row(5);
        Kernels.combine(opposite, -1, transport, 0, transport, count);
        lower = side.sign < 0 || depth < NARROW ? opposite : lower;
        upper = side.sign > 0 || depth < NARROW ? opposite : upper;
      } else if (side.axis == axis && depth == 1 && side.isPermeable() && side.sign < 0) {
        farBelow = bench.row(3);
        Kernels.combine(farBelow, 2, below, -1, above, count);
      } else if (side.axis == axis && depth == 1 && side.isPermeable()) {
        farAbove = bench.row(4);
        Kernels.combine(farAbove, 2, above, -1, below, count);
      }
    }
    Fluxes.fourthOrder(
        fluxes,
        lower,
        transport,
        upper,
        farBelow,
        below,
        above,
        farAbove,
        damping(component),
        count);
    if (limited) {
      double[] share = share(component, axis, j, k, bench);
      Fluxes.turnUpwind(fluxes, transport, below, above, share, count);
    }
  }

  /**
   * The flux between node (i, j, k) and a side. What enters where the pressure is imposed brings no
   * kinetic energy: it has no tangential velocity, and half the normal one.
   */
  private double outerFlux(Side side, int component, double transport, int i, int j, int k) {
    if (transport == 0) {
      return 0;
    }
    double inner = flow.velocity[component].at(j, k)[i];
    if (side.sign * transport > 0) {
      return transport * inner;
    }
    if (side.isOpen()) {
      return component == side.axis ? transport * inner / 2 : 0;
    }
    return transport * side.value(side.now().velocity[component], i, j, k);
  }

  private boolean isCubic(int component) {
    return cubic[component] && !limited;
  }

  private double damping(int component) {
    return isCubic(component) ? CUBIC_DAMPING : DAMPING;
  }

  private double[] transport(double[] result, int component, int axis, int j, int k, Bench bench) {
    Rows flux = flow.flux[axis];
    if (isCubic(component)) {
      Fluxes.midway(
          result,
          flux.shifted(j, k, component, -2, bench.row(9)),
          flux.shifted(j, k, component, -1, bench.lower()),
          flux.shifted(j, k, component, 0, bench.upper()),
          flux.shifted(j, k, component, 1, bench.row(10)),
          flux.layout().count(0));
    } else if (axis == component) {
      double[] lower = flux.shifted(j, k, axis, -1, bench.lower());
      double[] upper = flux.shifted(j, k, axis, 0, bench.upper());
      Line row = flux.layout().line(0);
      Kernels.combine(result, 0.5, lower, 0.5, upper, axis == 0 ? row.links() : row.count());
    } else {
      grid.toFaces(flux, component, j, k, result, bench);
    }
    return result;
  }

  /** The mean roughness of the cells that touch the links below a row. */
  private double[] share(int component, int axis, int j, int k, Bench bench) {
    double[] share = bench.row(7);
    if (axis == component) {
      return roughness.shifted(j, k, axis, -1, share);
    }
    double[] lower = bench.row(8);
    grid.toFaces(roughness, component, j, k, share, bench);
    if (axis == 0) {
      Line line = grid.cells().line(0);
      Rows.shift(share, line.count(), line.isPeriodic(), -1, lower);
    } else {
      grid.toFaces(
          roughness, component, axis == 1 ? j - 1 : j, axis == 2 ? k - 1 : k, lower, bench);
    }
    Kernels.combine(share, 0.5, share, 0.5, lower, grid.faces(component).count(0));
    return share;
  }
}
