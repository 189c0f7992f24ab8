package org.anymach.schemes.mac.internal;

import java.util.Arrays;
import org.anymach.schemes.mac.internal.grid.Bench;
import org.anymach.schemes.mac.internal.grid.Grid;
import org.anymach.schemes.mac.internal.grid.Kernels;
import org.eclipse.jdt.annotation.Nullable;

/**
 * One thread's march through a component's rows along axis 1 or 2. Passing a node completes the
 * flux on the link below it, and begins that on the link above.
 */
final class March {
  /** What is known of a line of rows, on passing a node. */
  private static final class Front {
    /** The transport on the link above. */
    private double[] transport;

    /** The part of that link's flux that the node gives. */
    private final double[] begun;

    /** The flux on the link below. */
    private double[] flux;

    Front(int length) {
      transport = new double[length];
      begun = new double[length];
      flux = new double[length];
    }
  }

  private final Links links;
  private final Transports transports;
  private final int component;
  private final int axis;
  private final int count;

  /** How many rows of a sweep lie between two nodes of the march. Each has its own front. */
  private final int stride;

  private final int rowsPerPlane;
  private final Front[] fronts;
  private double[] spareTransport;
  private double[] lowerFlux;
  private double[] upperFlux;

  March(Grid grid, Links links, Transports transports) {
    this.links = links;
    this.transports = transports;
    component = links.component;
    axis = links.axis;
    count = grid.faces(component).count(0);
    rowsPerPlane = grid.corners().count(1);
    stride = axis == 1 ? 1 : rowsPerPlane;
    int length = grid.cells().rowLength();
    fronts = new Front[stride];
    Arrays.setAll(fronts, _ -> new Front(length));
    spareTransport = new double[length];
    lowerFlux = new double[length];
    upperFlux = lowerFlux;
  }

  /** Finds the fluxes around a row. The rows must come in the order of a sweep over the corners. */
  void moveTo(int j, int k, Bench bench) {
    int stepJ = axis == 1 ? 1 : 0;
    int stepK = 1 - stepJ;
    Front front = fronts[stepK * j];
    if ((axis == 1 ? j : k) == 0 || j + rowsPerPlane * k - stride < bench.firstRow()) {
      transports.fill(front.transport, component, axis, j - stepJ, k - stepK, bench);
      pass(front, j - stepJ, k - stepK, bench);
      pass(front, j, k, bench);
    }
    pass(front, j + stepJ, k + stepK, bench);
  }

  double[] lowerFlux() {
    return lowerFlux;
  }

  double[] upperFlux() {
    return upperFlux;
  }

  private void pass(Front front, int j, int k, Bench bench) {
    int node = axis == 1 ? j : k;
    double[] transport = front.transport;
    double[] ahead = spareTransport;
    double[] fluxes = lowerFlux;
    spareTransport = transport;
    lowerFlux = front.flux;
    upperFlux = fluxes;
    front.transport = ahead;
    front.flux = fluxes;
    transports.fill(ahead, component, axis, axis == 1 ? j + 1 : j, axis == 2 ? k + 1 : k, bench);
    double[] below = links.velocity.at(j, k, axis, -1);
    double[] here = links.velocity.at(j, k);
    double[] above = links.velocity.at(j, k, axis, 1);
    Fluxes.acrossRows(
        fluxes,
        front.begun,
        transport,
        ahead,
        node == 0 ? beyond(links.low, below, here, above, bench.row(3)) : below,
        here,
        node == links.nodes - 1 ? beyond(links.high, above, here, below, bench.row(4)) : above,
        links.wideShares()[node + 1],
        transports.damping(component),
        count);
    Side side = node == 0 ? links.low : node == links.nodes ? links.high : null;
    if (side != null) {
      meet(side, fluxes, transport, j, k);
    } else if (transports.isLimited()) {
      double[] share = transports.upwindShare(component, axis, j, k, bench);
      Fluxes.turnUpwind(fluxes, transport, below, here, share, count);
    }
  }

  /** The row past the last. The velocity keeps its slope through a side that fluid may cross. */
  private double[] beyond(
      @Nullable Side side, double[] outer, double[] last, double[] inner, double[] spare) {
    if (side == null || !side.isPermeable()) {
      return outer;
    }
    Kernels.combine(spare, 2, last, -1, inner, count);
    return spare;
  }

  private void meet(Side side, double[] fluxes, double[] transport, int j, int k) {
    if (!side.isPermeable()) {
      Arrays.fill(fluxes, 0);
      return;
    }
    int end = side.end(links.velocity.layout());
    for (int i = 0; i < count; i++) {
      fluxes[i] = links.outerFlux(side, transport[i], i, axis == 1 ? end : j, axis == 2 ? end : k);
    }
  }
}
