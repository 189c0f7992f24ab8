package org.anymach.schemes.mac.internal;

import java.util.Arrays;
import org.anymach.schemes.mac.internal.grid.Bench;
import org.anymach.schemes.mac.internal.grid.Ghosts;
import org.anymach.schemes.mac.internal.grid.Grid;
import org.anymach.schemes.mac.internal.grid.Kernels;
import org.anymach.schemes.mac.internal.grid.Layout;
import org.anymach.schemes.mac.internal.grid.Rows;
import org.anymach.schemes.mac.internal.grid.Sweeper;
import org.anymach.solver.Fluid;
import org.anymach.solver.PressureLaw;

/**
 * The fields that the stages work on. The density on a face is the mean over its control volume,
 * and links its momentum to its velocity.
 */
final class Flow {
  final Grid grid;
  final Sweeper sweeper;
  final Ghosts ghosts;
  final Sides sides;
  final PressureLaw law;
  final boolean compressible;
  final double referenceDensity;
  final double viscosity;

  /** The coefficient μ + λ of the gradient of the divergence. */
  final double bulkViscosity;

  final Rows[] momentum;
  final Rows[] velocity;

  /**
   * Times {@link #fluxScale}, the mass flux per area at the start of the stage: the momentum,
   * unless it is limited. For an incompressible fluid these are the velocity's own arrays, and the
   * momentum is then valid only within a stage.
   */
  final Rows[] flux;

  final double fluxScale;

  final Rows pressure;

  /** The density less the reference density. */
  final Rows excess;

  /** Free for any part of a stage. */
  final Rows work;

  private final Sweeper.Task velocityRows = this::findVelocities;

  Flow(Grid grid, Sweeper sweeper, Ghosts ghosts, Sides sides, Fluid fluid) {
    this.ghosts = ghosts;
    this.grid = grid;
    this.sweeper = sweeper;
    this.sides = sides;
    law = fluid.law();
    compressible = !law.isIncompressible();
    referenceDensity = law.referenceDensity();
    viscosity = fluid.viscosity();
    bulkViscosity = compressible ? fluid.viscosity() + fluid.secondViscosity() : 0;
    momentum = grid.onFaces();
    velocity = grid.onFaces();
    flux = compressible ? grid.onFaces() : velocity;
    fluxScale = compressible ? 1 : referenceDensity;
    pressure = new Rows(grid.cells());
    excess = new Rows(grid.cells());
    work = new Rows(grid.cells());
  }

  /** An array on the cells that only a compressible fluid uses; others spare the memory. */
  Rows compressibleOnly() {
    return compressible ? new Rows(grid.cells()) : work;
  }

  /** Brings the velocity and mass flux of a compressible fluid up to date with the rest. */
  void findVelocities() {
    sweeper.run(grid.corners(), velocityRows);
  }

  /** Brings a row's momentum and mass flux up to date with its velocity. */
  void findMomentum(int component, int j, int k, Bench bench) {
    double[] excesses = faceExcess(component, j, k, bench);
    double[] speeds = velocity[component].at(j, k);
    double[] momenta = momentum[component].at(j, k);
    for (int i = 0, count = grid.faces(component).count(0); i < count; i++) {
      momenta[i] = (referenceDensity + excesses[i]) * speeds[i];
    }
    settle(component, j, k);
  }

  /** Shares new pressures and densities with the neighbouring ranks. */
  void shareCells() {
    ghosts.update(pressure);
    if (compressible) {
      ghosts.update(excess);
    }
  }

  /** Fills a row with the density excess that the law gives for the pressure. */
  void applyLaw(Rows target, int j, int k) {
    double[] pressures = pressure.at(j, k);
    double[] excesses = target.at(j, k);
    for (int i = 0, count = grid.cells().count(0); i < count; i++) {
      excesses[i] = law.excess(pressures[i]);
    }
  }

  /** The density excess on a row of faces, in the bench's row 2. */
  double[] faceExcess(int component, int j, int k, Bench bench) {
    double[] mean = bench.row(2);
    if (compressible) {
      grid.toFaces(excess, component, j, k, mean);
    } else {
      Arrays.fill(mean, 0);
    }
    return mean;
  }

  /** The density excess of what crosses a side with an imposed velocity, by cell (i, j, k). */
  double crossingExcess(Side side, SideValues values, int i, int j, int k) {
    if (!compressible) {
      return 0;
    }
    boolean enters = side.sign * side.value(values.velocity[side.axis], i, j, k) < 0;
    return enters ? side.value(values.excess, i, j, k) : excess.get(i, j, k);
  }

  /** Sets the imposed mass fluxes in a row, as they are at the start or the end of the stage. */
  void impose(double[] fluxes, int component, boolean atEnd, int j, int k) {
    for (Side side : sides.across(component)) {
      if (!side.isOpen() && side.meets(side.face, j, k)) {
        if (side.isPermeable()) {
          imposeFlux(fluxes, side, atEnd ? side.next() : side.now(), j, k);
        } else {
          side.clear(fluxes);
        }
      }
    }
  }

  private void imposeFlux(double[] fluxes, Side side, SideValues values, int j, int k) {
    for (int i = side.from(side.face), to = side.to(side.face, grid.cells()); i < to; i++) {
      double speed = side.value(values.velocity[side.axis], i, j, k);
      fluxes[i] =
          speed == 0 ? 0 : (referenceDensity + crossingExcess(side, values, i, j, k)) * speed;
    }
  }

  /** Sets the imposed velocities in a row, as they are at the start or the end of the stage. */
  void imposeVelocity(int component, boolean atEnd, int j, int k) {
    double[] speeds = velocity[component].at(j, k);
    for (Side side : sides.across(component)) {
      if (!side.isOpen() && side.meets(side.face, j, k)) {
        if (side.isPermeable()) {
          Rows given = (atEnd ? side.next() : side.now()).velocity[component];
          side.copy(given, speeds, j, k);
        } else {
          side.clear(speeds);
        }
      }
    }
  }

  private void findVelocities(int j, int k, Bench bench) {
    for (int component = 0; component < grid.dimension(); component++) {
      Layout layout = grid.faces(component);
      if (layout.hasRow(j, k)) {
        double[] excesses = faceExcess(component, j, k, bench);
        double[] momenta = momentum[component].at(j, k);
        Kernels.divide(
            velocity[component].at(j, k), momenta, referenceDensity, excesses, layout.count(0));
        settle(component, j, k);
      }
    }
  }

  private void settle(int component, int j, int k) {
    imposeVelocity(component, false, j, k);
    double[] momenta = momentum[component].at(j, k);
    impose(momenta, component, false, j, k);
    if (compressible) {
      System.arraycopy(momenta, 0, flux[component].at(j, k), 0, grid.faces(component).count(0));
    }
  }
}
