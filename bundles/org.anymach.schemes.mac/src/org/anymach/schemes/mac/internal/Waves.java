package org.anymach.schemes.mac.internal;

import org.anymach.schemes.mac.internal.grid.Bench;
import org.anymach.schemes.mac.internal.grid.Grid;
import org.anymach.schemes.mac.internal.grid.Kernels;
import org.anymach.schemes.mac.internal.grid.Layout;
import org.anymach.schemes.mac.internal.grid.Metric;
import org.anymach.schemes.mac.internal.grid.Rows;
import org.anymach.schemes.mac.internal.grid.Sweeper;

/**
 * The explicit treatment of sound and shocks: the mass balance with a limited upwind density, and a
 * viscous pressure that acts only where the divergence is not smooth, and so spares vortices.
 */
final class Waves {
  /** The viscous pressure at a jump of velocity, in impedances; an upwind scheme has a half. */
  private static final double SHOCK_VISCOSITY = 0.5;

  /** Turns the density's relative second difference into the upwind share of momentum fluxes. */
  private static final double SENSITIVITY = 10;

  /** From 0 where the density is smooth to 1 at strong jumps. */
  final Rows roughness;

  private final Flow flow;
  private final Grid grid;
  private final Rows impedance;
  private final Rows staleRate;
  private final Sweeper.Task senseRow = this::sense;
  private final Sweeper.Task fluxRow = this::limitFlux;
  private final Sweeper.Task massRow = this::moveMass;
  private int component;
  private double fresh;
  private double stale;

  Waves(Flow flow) {
    this.flow = flow;
    grid = flow.grid;
    roughness = flow.compressibleOnly();
    impedance = flow.compressibleOnly();
    staleRate = flow.compressibleOnly();
  }

  /** Finds the roughness and limits the mass fluxes. */
  void prepare() {
    flow.sweeper.run(grid.cells(), senseRow);
    flow.ghosts.update(roughness);
    for (component = 0; component < grid.dimension(); component++) {
      flow.sweeper.run(grid.faces(component), fluxRow);
    }
  }

  /** Adds to a row of cells the viscous pressure on the faces normal to an axis. */
  void addViscousPressure(double[] stress, Rows divergence, int axis, int j, int k, Bench bench) {
    int count = grid.cells().count(0);
    double[] rough = bench.row(2);
    Fluxes.unexplained(
        rough,
        divergence.shifted(j, k, axis, -1, bench.lower()),
        divergence.at(j, k),
        divergence.shifted(j, k, axis, 1, bench.upper()),
        count);
    Metric metric = grid.cells().perVolume(axis);
    double[] perWidth = metric.row();
    double[] impedances = impedance.at(j, k);
    double factor = SHOCK_VISCOSITY / metric.factor(j, k);
    for (int i = 0; i < count; i++) {
      stress[i] -= factor * impedances[i] * rough[i] / perWidth[i];
    }
  }

  /** Takes density and pressure through a stage. */
  void advance(Stage stage, double substep) {
    fresh = stage.fresh() * substep;
    stale = stage.stale() * substep;
    flow.sweeper.run(grid.cells(), massRow);
  }

  private void sense(int j, int k, Bench bench) {
    int count = grid.cells().count(0);
    double base = flow.referenceDensity;
    double[] excess = flow.excess.at(j, k);
    double[] pressure = flow.pressure.at(j, k);
    double[] impedances = impedance.at(j, k);
    for (int i = 0; i < count; i++) {
      impedances[i] =
          (base + excess[i]) / Math.sqrt(flow.law.compressibility(pressure[i], excess[i]));
    }
    double[] sum = bench.zeros(0);
    for (int axis = 0; axis < grid.dimension(); axis++) {
      double[] lower = flow.excess.shifted(j, k, axis, -1, bench.lower());
      double[] upper = flow.excess.shifted(j, k, axis, 1, bench.upper());
      addRoughness(sum, lower, excess, upper, 4 * base, count);
    }
    System.arraycopy(sum, 0, roughness.at(j, k), 0, count);
  }

  private static void addRoughness(
      double[] sum, double[] lower, double[] here, double[] upper, double base, int count) {
    for (int i = 0; i < count; i++) {
      double outer = lower[i] + upper[i];
      double ratio = Math.abs(outer - 2 * here[i]) / (base + outer + 2 * here[i]);
      sum[i] = Math.min(1, sum[i] + SENSITIVITY * ratio);
    }
  }

  private void limitFlux(int j, int k, Bench bench) {
    Layout layout = grid.faces(component);
    int count = layout.count(0);
    double[] farBelow = flow.excess.shifted(j, k, component, -2, bench.row(0));
    double[] below = flow.excess.shifted(j, k, component, -1, bench.row(1));
    double[] above = flow.excess.shifted(j, k, component, 0, bench.row(2));
    double[] farAbove = flow.excess.shifted(j, k, component, 1, bench.row(3));
    Fluxes.reconstruct(bench.lower(), farBelow, below, above, count);
    Fluxes.reconstruct(bench.upper(), farAbove, above, below, count);
    for (Side side : flow.sides.across(component)) {
      if (side.isOpen() && side.meets(side.face, j, k)) {
        side.copy(side.now().excess, side.sign < 0 ? bench.lower() : bench.upper(), j, k);
      }
    }
    double[] fluxes = flow.flux[component].at(j, k);
    double[] speeds = flow.velocity[component].at(j, k);
    Fluxes.upwind(fluxes, speeds, flow.referenceDensity, bench.lower(), bench.upper(), count);
    flow.impose(fluxes, component, false, j, k);
  }

  private void moveMass(int j, int k, Bench bench) {
    int count = grid.cells().count(0);
    double[] rate = bench.row(0);
    grid.divergence(rate, -1, flow.flux, j, k);
    double[] excess = flow.excess.at(j, k);
    Kernels.add(excess, fresh, rate, count);
    if (stale != 0) {
      Kernels.add(excess, stale, staleRate.at(j, k), count);
    }
    System.arraycopy(rate, 0, staleRate.at(j, k), 0, count);
    double[] pressure = flow.pressure.at(j, k);
    for (int i = 0; i < count; i++) {
      pressure[i] = flow.law.pressure(excess[i]);
    }
  }
}
