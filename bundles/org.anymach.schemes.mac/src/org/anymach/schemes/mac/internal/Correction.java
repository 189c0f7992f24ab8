package org.anymach.schemes.mac.internal;

import org.anymach.schemes.mac.internal.grid.Bench;
import org.anymach.schemes.mac.internal.grid.Grid;
import org.anymach.schemes.mac.internal.grid.Kernels;
import org.anymach.schemes.mac.internal.grid.Layout;
import org.anymach.schemes.mac.internal.grid.Rows;
import org.anymach.schemes.mac.internal.grid.Sweeper;
import org.anymach.schemes.mac.internal.solve.Helmholtz;

/**
 * The implicit part of sound. With the momentum as mass flux, and one compressibility σ for the
 * whole box, the change φ of pressure solves (σ − τ²Δ) φ = the mass balance's residual, which has
 * constant coefficients. Each round conserves mass exactly, and the rounds go on until density and
 * pressure agree with the law: at low Mach number one is enough, and σ = 0 is a projection.
 */
final class Correction {
  private static final int MOST_ROUNDS = 80;
  private static final int MASS = 0;
  private static final int SIZE = 1;
  private static final int MISMATCH = 0;

  private final Flow flow;
  private final Grid grid;
  private final Tractions tractions;
  private final Helmholtz solver;
  private final double tolerance;
  private final double volume;

  /** The density excess that the law gives for the pressure. */
  private final Rows lawExcess;

  private final Sweeper.Task lawRow = this::applyLaw;
  private final Sweeper.Task residualRow = this::findResidual;
  private final Sweeper.Task correctionRow = this::correct;
  private boolean firstRound;
  private double earlyTime;
  private double implicitTime;
  private double softness;
  private double viscousShare;

  Correction(Flow flow, double tolerance) {
    this.flow = flow;
    this.tolerance = tolerance;
    grid = flow.grid;
    tractions = new Tractions(flow);
    solver = new Helmholtz(flow.sides.pressureChains(), grid, flow.work, flow.sweeper);
    volume = grid.volume();
    lawExcess = flow.compressibleOnly();
  }

  /** Takes note of a pressure that something else has set. */
  void adoptPressure() {
    if (flow.compressible) {
      flow.sweeper.run(grid.cells(), lawRow);
    }
  }

  /**
   * Corrects momentum, pressure and density.
   *
   * @param diffusivity that of {@link Diffusion} if it has acted, else 0. The pressure then also
   *     takes over the viscous stress of the correction, without which it would lag for many steps.
   * @return whether the rounds converged
   */
  boolean apply(Stage stage, double substep, double diffusivity, Survey survey, Budget budget) {
    implicitTime = stage.implicit() * substep;
    earlyTime = stage.span() * substep - implicitTime;
    softness = (survey.leastSoftness() + survey.greatestSoftness()) / 2;
    double stiffness = implicitTime * (implicitTime + softness * diffusivity);
    viscousShare = implicitTime * diffusivity / stiffness;
    double terms = flow.referenceDensity * substep * survey.flowRate();
    flow.ghosts.update(flow.momentum[grid.dimension() - 1]);
    for (int round = 0; round < MOST_ROUNDS; round++) {
      firstRound = round == 0;
      flow.sweeper.run(grid.cells(), residualRow);
      double mass = flow.sweeper.sum(MASS);
      if (firstRound) {
        terms += flow.sweeper.max(SIZE);
        mass -=
            flow.referenceDensity
                * (earlyTime * flow.sides.outflowNow() + implicitTime * flow.sides.outflowNext());
      }
      // The mean comes from the total mass, where the round-off of the inner fluxes has no part.
      double mean = flow.compressible ? mass / (volume * softness) : 0;
      solver.solve(softness / stiffness, 1 / stiffness, mean);
      flow.ghosts.update(flow.work);
      budget.pressureSolves++;
      flow.sweeper.run(grid.corners(), correctionRow);
      double mismatch = flow.sweeper.max(MISMATCH);
      if (mismatch <= tolerance * terms + 1e-14 * flow.sweeper.max(SIZE)) {
        return true;
      }
      if (!Double.isFinite(mismatch)) {
        return false;
      }
    }
    return false;
  }

  private void applyLaw(int j, int k, Bench bench) {
    flow.applyLaw(lawExcess, j, k);
  }

  private void findResidual(int j, int k, Bench bench) {
    Layout cells = grid.cells();
    int count = cells.count(0);
    double[] residual = flow.work.at(j, k);
    if (flow.compressible) {
      Kernels.combine(residual, 1, flow.excess.at(j, k), -1, lawExcess.at(j, k), count);
      bench.integrate(MASS, cells, residual, j, k);
      if (firstRound) {
        subtractOutflow(residual, j, k, bench);
      }
      bench.raise(SIZE, Kernels.largest(residual, count));
    } else {
      grid.divergence(residual, -implicitTime, flow.momentum, j, k);
    }
    if (viscousShare > 0) {
      Kernels.add(flow.pressure.at(j, k), viscousShare, residual, count);
      if (flow.compressible) {
        Kernels.add(lawExcess.at(j, k), softness * viscousShare, residual, count);
      }
    }
  }

  private void subtractOutflow(double[] residual, int j, int k, Bench bench) {
    if (flow.sides.isClosed()) {
      bench.add(MASS, -excessOutflow(j, k));
    }
    if (Math.abs(earlyTime) > 1e-9 * implicitTime) {
      grid.addDivergence(residual, -earlyTime, flow.flux, j, k);
    }
    grid.addDivergence(residual, -implicitTime, flow.momentum, j, k);
  }

  /** The excess mass that a row loses through the sides in the stage. */
  private double excessOutflow(int j, int k) {
    Layout cells = grid.cells();
    double mass = 0;
    for (Side side : flow.sides.near(j, k)) {
      int end = side.end(cells);
      if (side.isPermeable() && side.meets(end, j, k)) {
        for (int i = side.from(end), to = side.to(end, cells); i < to; i++) {
          double early = excessFlux(side, side.now(), i, j, k);
          double late = excessFlux(side, side.next(), i, j, k);
          mass += side.sign * side.area(cells, i, j, k) * (earlyTime * early + implicitTime * late);
        }
      }
    }
    return mass;
  }

  private double excessFlux(Side side, SideValues values, int i, int j, int k) {
    return side.value(values.velocity[side.axis], i, j, k)
        * flow.crossingExcess(side, values, i, j, k);
  }

  private void correct(int j, int k, Bench bench) {
    for (int component = 0; component < grid.dimension(); component++) {
      if (grid.faces(component).hasRow(j, k)) {
        correctMomentum(component, j, k, bench);
      }
    }
    if (grid.cells().hasRow(j, k)) {
      correctPressure(j, k, bench);
    }
  }

  /** For an incompressible fluid it goes straight to the velocity, which saves a sweep. */
  private void correctMomentum(int component, int j, int k, Bench bench) {
    double[] momentum = flow.momentum[component].at(j, k);
    double[] result = flow.compressible ? momentum : flow.velocity[component].at(j, k);
    double scale = -implicitTime / flow.fluxScale;
    grid.addGradient(
        result, 1 / flow.fluxScale, momentum, scale, flow.work, component, j, k, bench);
    tractions.addOpenGradient(result, scale, flow.work, 0, 0, component, j, k);
    if (!flow.compressible) {
      flow.imposeVelocity(component, true, j, k);
    }
  }

  private void correctPressure(int j, int k, Bench bench) {
    int count = grid.cells().count(0);
    double share = 1 - viscousShare * softness;
    double[] change = flow.work.at(j, k);
    Kernels.add(flow.pressure.at(j, k), share, change, grid.cells().span());
    if (flow.compressible) {
      double[] excess = flow.excess.at(j, k);
      double[] lawful = lawExcess.at(j, k);
      Kernels.combine(excess, 1, lawful, share * softness, change, count);
      applyLaw(j, k, bench);
      double[] mismatch = bench.row(0);
      Kernels.combine(mismatch, 1, excess, -1, lawful, count);
      bench.raise(MISMATCH, Kernels.largest(mismatch, count));
      bench.raise(SIZE, Kernels.largest(excess, count));
    }
  }
}
