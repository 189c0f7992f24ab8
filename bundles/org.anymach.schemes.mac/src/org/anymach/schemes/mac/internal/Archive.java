package org.anymach.schemes.mac.internal;

import org.anymach.algebra.Communicator;
import org.anymach.algebra.Halo;
import org.anymach.mesh.Mesh;
import org.anymach.schemes.mac.internal.grid.Bench;
import org.anymach.schemes.mac.internal.grid.Grid;
import org.anymach.schemes.mac.internal.grid.Kernels;
import org.anymach.schemes.mac.internal.grid.Layout;
import org.anymach.schemes.mac.internal.grid.Sweeper;
import org.anymach.solver.Measure;
import org.anymach.solver.State;

/**
 * The flow at the end of the last step, in the {@link State}: what a checkpoint holds and what a
 * failed step goes back to. Storing leaves the working fields exactly as loading would.
 */
final class Archive {
  private static final int TIME = 0;
  private static final int ACCELERATION_RATE = 1;

  private static final int ENERGY = 0;
  private static final int MASS = 1;
  private static final int SPEED = 2;
  private static final int CHANGE = 3;
  private static final int GREATEST_CHANGE = 4;

  private final State state;
  private final Flow flow;
  private final Sources sources;
  private final Grid grid;
  private final Numbering numbering;
  private final double[] pressure;
  private final double[] excess;
  private final double[] velocity;
  private final double[] clock;
  private final Halo cellHalo;
  private final Halo faceHalo;
  private final Sweeper.Task storeCells = this::storeCells;
  private final Sweeper.Task storeFaces = this::storeFaces;
  private final Sweeper.Task loadCells = this::loadCells;
  private final Sweeper.Task loadFaces = this::loadFaces;
  private int component;

  Archive(State state, Flow flow, Sources sources, Numbering numbering) {
    this.state = state;
    this.flow = flow;
    this.sources = sources;
    this.numbering = numbering;
    grid = flow.grid;
    Mesh mesh = numbering.mesh();
    Communicator communicator = flow.sweeper.communicator();
    cellHalo = communicator.halo(mesh.ownedCellCount(), mesh.cellCount(), mesh::sourceCell);
    faceHalo = communicator.halo(mesh.ownedFaceCount(), mesh.faceCount(), mesh::sourceFace);
    pressure = state.allocate("pressure", State.Place.CELLS, 1);
    excess = state.allocate("excess", State.Place.CELLS, 1);
    velocity = state.allocate("axial velocity", State.Place.FACES, 1);
    clock = state.allocate("clock", State.Place.WHOLE, 2);
  }

  /** The pressures, in the mesh's numbering. */
  double[] pressures() {
    return pressure;
  }

  double excess(int cell) {
    return excess[cell];
  }

  /** The mean of the velocities on a cell's two faces along one of the grid's axes. */
  double velocity(int cell, int axis) {
    return (velocity[numbering.face(cell, axis, false)]
            + velocity[numbering.face(cell, axis, true)])
        / 2;
  }

  /** One over the time in which the fluid's acceleration alone would carry it across a cell. */
  double accelerationRate() {
    return clock[ACCELERATION_RATE];
  }

  void setAccelerationRate(double rate) {
    clock[ACCELERATION_RATE] = rate;
  }

  /** Stores the flow, and sets the measures that are integrals over it. */
  void store(double time, double step) {
    Sweeper sweeper = flow.sweeper;
    sweeper.run(grid.cells(), storeCells);
    double elastic = sweeper.sum(ENERGY);
    state.set(Measure.MASS, flow.referenceDensity * grid.volume() + sweeper.sum(MASS));
    double kinetic = 0;
    double speed = 0;
    double change = 0;
    double rate = 0;
    for (component = 0; component < grid.dimension(); component++) {
      sweeper.run(grid.faces(component), storeFaces);
      kinetic += sweeper.sum(ENERGY) / 2;
      speed += sweeper.sum(SPEED);
      change += sweeper.sum(CHANGE);
      rate = Math.max(rate, sweeper.max(GREATEST_CHANGE) / grid.axis(component).leastWidth());
    }
    shareState();
    state.set(Measure.ELASTIC_ENERGY, elastic);
    state.set(Measure.KINETIC_ENERGY, kinetic);
    state.set(Measure.ENTROPY, kinetic + elastic);
    state.set(Measure.RATE_OF_CHANGE, step > 0 && speed > 0 ? Math.sqrt(change / speed) / step : 0);
    // The loop's own clock may differ by round-off, and the sides must come back bit for bit.
    clock[TIME] = time;
    clock[ACCELERATION_RATE] = step > 0 ? Math.sqrt(rate / step) : 0;
  }

  void load() {
    flow.sides.lookAhead(clock[TIME]);
    flow.sides.arrive();
    sources.moveTo(clock[TIME]);
    flow.sweeper.run(grid.cells(), loadCells);
    flow.shareCells();
    for (component = 0; component < grid.dimension(); component++) {
      flow.sweeper.run(grid.faces(component), loadFaces);
    }
    flow.ghosts.update(flow.velocity);
  }

  /** The faces on top of a slab are ghosts of the grid, but the mesh counts them as its own. */
  private void shareState() {
    int axis = grid.dimension() - 1;
    Layout cells = grid.cells();
    if (grid.axis(axis).whole() == grid.axis(axis)) {
      return;
    }
    for (int row = 0; row < (axis == 2 ? cells.count(1) : 1); row++) {
      int j = axis == 2 ? row : cells.count(1);
      int k = axis == 2 ? cells.count(2) : 0;
      numbering.copyFaces(flow.velocity[axis].at(j, k), axis, j, k, velocity, true);
    }
    faceHalo.update(velocity, 1);
    cellHalo.update(pressure, 1);
    cellHalo.update(excess, 1);
  }

  private void storeCells(int j, int k, Bench bench) {
    double[] pressures = flow.pressure.at(j, k);
    numbering.copyCells(pressures, j, k, pressure, true);
    if (flow.compressible) {
      double[] excesses = flow.excess.at(j, k);
      numbering.copyCells(excesses, j, k, excess, true);
      double[] energies = bench.row(0);
      for (int i = 0, count = grid.cells().count(0); i < count; i++) {
        energies[i] = flow.law.elasticEnergy(pressures[i], excesses[i]);
      }
      bench.integrate(ENERGY, grid.cells(), energies, j, k);
      bench.integrate(MASS, grid.cells(), excesses, j, k);
    }
  }

  private void storeFaces(int j, int k, Bench bench) {
    Layout layout = grid.faces(component);
    double[] speeds = flow.velocity[component].at(j, k);
    double[] change = bench.row(0);
    numbering.copyFaces(change, component, j, k, velocity, false);
    numbering.copyFaces(speeds, component, j, k, velocity, true);
    flow.findMomentum(component, j, k, bench);
    Kernels.add(change, -1, speeds, layout.count(0));
    bench.integrate(ENERGY, 1, layout, flow.momentum[component].at(j, k), speeds, j, k);
    bench.integrate(SPEED, 1, layout, speeds, speeds, j, k);
    bench.integrate(CHANGE, 1, layout, change, change, j, k);
    bench.raise(GREATEST_CHANGE, Kernels.largest(change, layout.count(0)));
  }

  private void loadCells(int j, int k, Bench bench) {
    numbering.copyCells(flow.pressure.at(j, k), j, k, pressure, false);
    numbering.copyCells(flow.excess.at(j, k), j, k, excess, false);
  }

  private void loadFaces(int j, int k, Bench bench) {
    numbering.copyFaces(flow.velocity[component].at(j, k), component, j, k, velocity, false);
    flow.findMomentum(component, j, k, bench);
  }
}
