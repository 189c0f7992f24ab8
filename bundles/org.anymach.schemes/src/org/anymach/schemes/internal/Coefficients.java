package org.anymach.schemes.internal;

import org.anymach.algebra.Team;
import org.anymach.solver.State;

/**
 * The coefficients that the momentum operator is factored with: its present ones, or those that
 * were kept from an earlier step. These are part of the state, so that a resumed run finds the
 * factors of an unbroken one.
 */
final class Coefficients {
  /** The kept primal fluxes. */
  final double[] flux;

  private final double[] inertia;
  private final Grid grid;
  private final Momentum momentum;
  private final Viscosity viscosity;

  /** For each cell, the viscosity of the mean gradient and that of the modes, if they vary. */
  private final double[] shears;

  private final int width;
  private final Team.Reduction drift = this::drift;
  private final Team.Task faces = this::copyFaces;
  private final Team.Task cells = this::copyCells;
  private boolean kept;

  Coefficients(Grid grid, Momentum momentum, State state) {
    this.grid = grid;
    this.momentum = momentum;
    viscosity = momentum.viscosity;
    inertia = state.allocate("factored inertia", State.Place.FACES, 1);
    flux = state.allocate("factored flux", State.Place.FACES, 1);
    width = !viscosity.isRaised() ? 0 : grid.communicator.max(viscosity.modes) > 0 ? 2 : 1;
    shears =
        width == 0 ? new double[0] : state.allocate("factored viscosity", State.Place.CELLS, width);
  }

  void showKept(boolean insteadOfPresent) {
    kept = insteadOfPresent;
  }

  double inertia(int face) {
    return kept ? inertia[face] : momentum.inertia(face);
  }

  double shear(int cell) {
    return kept && width > 0 ? shears[width * cell] : viscosity.shear(cell);
  }

  double modeShear(int cell) {
    return kept ? keptModeShear(cell) : viscosity.modeShear(cell);
  }

  private double keptModeShear(int cell) {
    return width == 0 ? viscosity.shear : shears[width * cell + width - 1];
  }

  /** About the greatest change of a row from the kept coefficients, over its present diagonal. */
  double drift() {
    return grid.max(grid.ownedFaces, drift);
  }

  /** Keeps the present coefficients. */
  void keep() {
    grid.team.run(grid.faces, faces);
    grid.team.run(width == 0 ? 0 : grid.cells, cells);
  }

  private double drift(int thread, int from, int to) {
    double most = 0;
    for (int face = from; face < to; face++) {
      int cell = grid.owner[face];
      double change =
          Math.abs(momentum.inertia(face) - inertia[face])
              + Math.abs(momentum.dual.primal(face) - flux[face]) / 4
              + Math.abs(viscosity.modeShear(cell) - keptModeShear(cell))
                  * momentum.sharpness(face);
      double diagonal = momentum.roughDiagonal(face);
      if (change > most * diagonal || inertia[face] == 0) {
        most = inertia[face] == 0 ? Double.POSITIVE_INFINITY : change / diagonal;
      }
    }
    return most;
  }

  private void copyFaces(int thread, int from, int to) {
    for (int face = from; face < to; face++) {
      inertia[face] = momentum.inertia(face);
      flux[face] = momentum.dual.primal(face);
    }
  }

  private void copyCells(int thread, int from, int to) {
    for (int cell = from; cell < to; cell++) {
      shears[width * cell + width - 1] = viscosity.modeShear(cell);
      shears[width * cell] = viscosity.shear(cell);
    }
  }
}
