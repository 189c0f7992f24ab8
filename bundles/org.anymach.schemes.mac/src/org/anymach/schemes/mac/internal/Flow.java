package org.anymach.schemes.mac.internal;

import java.util.Arrays;
import org.anymach.schemes.mac.internal.grid.Bench;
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
  final Sides sides;
  final PressureLaw law;
  final boolean compressible;
  final double referenceDensity;
  final double viscosity;

  /** The coefficient μ + λ of the gradient of the divergence. */
  final double bulkViscosity;

  final Rows[] momentum;
  final Rows[] velocity;

  /** The mass flux per area at the start of the stage: the momentum, unless it is limited. */
  final Rows[] flux;

  final Rows pressure;

  /** The density less the reference density. */
  final Rows excess;

  /** Free for any part of a stage. */
  final Rows work;

  private final Sweeper.Task[] velocityRows;

  Flow(Grid grid, Sweeper sweeper, Sides sides, Fluid fluid) {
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
    flux = grid.onFaces();
    pressure = new Rows(grid.cells());
    excess = new Rows(grid.cells());
    work = new Rows(grid.cells());
    velocityRows = new Sweeper.Task[grid.dimension()];
    for (int axis = 0; axis < velocityRows.length; axis++) {
      int component = axis;
      velocityRows[axis] = (j, k, bench) -> findVelocity(component, j, k, bench);
    }
  }

  /** An array on the cells that only a compressible fluid uses; others spare the memory. */
  Rows compressibleOnly() {
    return compressible ? new Rows(grid.cells()) : work;
  }

  /** Brings velocity and mass flux up to date with momentum, density and the sides. */
  void findVelocities() {
    for (int component = 0; component < velocityRows.length; component++) {
      sweeper.run(grid.faces(component), velocityRows[component]);
    }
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
      grid.toFaces(excess, component, j, k, mean, bench);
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
    Layout layout = grid.faces(component);
    for (Side side : sides.near(j, k)) {
      int end = side.end(layout);
      if (side.axis == component && !side.isOpen() && side.meets(end, j, k)) {
        SideValues values = atEnd ? side.next() : side.now();
        double[] given = side.facing(values.velocity[component], j, k);
        for (int i = side.from(end), to = side.to(end, layout); i < to; i++) {
          double speed = given[side.item(i)];
          fluxes[i] =
              speed == 0 ? 0 : (referenceDensity + crossingExcess(side, values, i, j, k)) * speed;
        }
      }
    }
  }

  private void findVelocity(int component, int j, int k, Bench bench) {
    double[] speeds = velocity[component].at(j, k);
    double[] momenta = momentum[component].at(j, k);
    int count = grid.faces(component).count(0);
    if (compressible) {
      Kernels.divide(speeds, momenta, referenceDensity, faceExcess(component, j, k, bench), count);
    } else {
      Kernels.combine(speeds, 1 / referenceDensity, momenta, 0, momenta, count);
    }
    settle(component, j, k);
  }

  private void settle(int component, int j, int k) {
    Layout layout = grid.faces(component);
    double[] speeds = velocity[component].at(j, k);
    for (Side side : sides.near(j, k)) {
      int end = side.end(layout);
      if (side.axis == component && !side.isOpen() && side.meets(end, j, k)) {
        double[] given = side.facing(side.now().velocity[component], j, k);
        System.arraycopy(given, 0, speeds, side.from(end), side.to(end, layout) - side.from(end));
      }
    }
    double[] momenta = momentum[component].at(j, k);
    impose(momenta, component, false, j, k);
    System.arraycopy(momenta, 0, flux[component].at(j, k), 0, layout.count(0));
  }
}
