package org.anymach.schemes.internal;

import org.anymach.algebra.Team;
import org.anymach.solver.PressureLaw;
import org.anymach.solver.State;

/**
 * The rotational form of pressure correction. A correction changes the divergence, which viscosity
 * resists, so the next prediction feels the pressure less a viscosity times that change. Without
 * it, the pressure on cells where νδt/h² is large takes that many steps to settle.
 *
 * <p>With s the sum of all these terms so far, the entropy holds the gradient of q + s, and s²
 * itself.
 */
final class Rotation {
  private final Operators operators;
  private final Grid grid;
  private final double viscosity;
  private final double[] latest;
  private final double[] total;
  private final double[] eased;
  private final Flow now;
  private final Team.Task gradient = this::gradient;
  private final Team.Task divergence = this::divergence;
  private final Team.Reduction faceEntropy = this::faceEntropy;
  private final Team.Reduction cellEntropy = this::cellEntropy;

  private double[] felt = {};
  private double[] predicted = {};

  Rotation(Operators operators, Flow now, State state) {
    this.operators = operators;
    this.now = now;
    grid = operators.grid;
    eased = new double[grid.cells];
    // The viscous form is at least this times (div u)², and the term undoes at most three quarters
    // of that.
    double least =
        operators.viscosity.longitudinal() - operators.viscosity.shear * (1 - 1.0 / grid.dimension);
    viscosity = Math.min(operators.viscosity.longitudinal(), 1.5 * least);
    latest = state.allocate("rotational pressure", State.Place.CELLS, 1);
    total = state.allocate("rotational total", State.Place.CELLS, 1);
  }

  /** The pressure that a prediction should feel, kept well within the law's range. */
  double[] pressure() {
    PressureLaw law = operators.law;
    for (int cell = 0; viscosity > 0 && cell < grid.cells; cell++) {
      double present = now.pressure[cell];
      double lowered = present - 2 * latest[cell];
      eased[cell] =
          lowered > law.leastPressure() && lowered < law.greatestPressure()
              ? present - latest[cell]
              : present;
    }
    return viscosity > 0 ? eased : now.pressure;
  }

  /** Gives the jumps that a prediction should feel. */
  void jumps(double[] adjusted) {
    felt = adjusted;
    grid.team.run(grid.faces, gradient);
  }

  private void gradient(int thread, int from, int to) {
    for (int face = from; face < to; face++) {
      felt[face] = viscosity == 0 ? now.jump[face] : now.jump[face] - jump(latest, face);
    }
  }

  /**
   * Takes in the correction that led from a prediction to the next flow, and returns the entropy's
   * part.
   */
  double follow(double[] prediction, double step) {
    if (viscosity == 0) {
      return 0;
    }
    double gradients = step * step / 3 * grid.sum(grid.ownedFaces, faceEntropy);
    predicted = prediction;
    grid.team.run(grid.cells, divergence);
    return gradients + step * grid.sum(grid.ownedCells, cellEntropy) / (2 * viscosity);
  }

  /**
   * A fluid that yields to pressure, within a step or while it crosses the cell, does not need the
   * term and would be shaken by all of it.
   */
  private void divergence(int thread, int from, int to) {
    Flow next = operators.next;
    for (int cell = from; cell < to; cell++) {
      double change = 0;
      for (int slot = grid.firstSlot[cell]; slot < grid.firstSlot[cell + 1]; slot++) {
        int face = grid.slotFace[slot];
        change +=
            grid.slotSign[slot]
                * (grid.volumeFlux(predicted, face) - grid.volumeFlux(next.velocity, face));
      }
      double density = operators.law.referenceDensity() + next.excess[cell];
      double rate = 1 / operators.mass.step() + 2 * grid.turnover(next.velocity, cell);
      double yielding = 4 * viscosity * operators.correction.balance.slope[cell] * rate / density;
      latest[cell] = viscosity * change / (grid.volume[cell] * (1 + yielding));
      total[cell] += latest[cell];
    }
  }

  /** What Σ |G|²/m gains when it is taken of q + s. */
  private double faceEntropy(int thread, int from, int to) {
    double sum = 0;
    for (int face = from; face < to; face++) {
      double extra = jump(total, face);
      sum +=
          extra
              * (2 * operators.next.jump[face] + extra)
              * grid.dot(grid.area, grid.area, face)
              / operators.mass.newer[face];
    }
    return sum;
  }

  private double cellEntropy(int thread, int from, int to) {
    double sum = 0;
    for (int cell = from; cell < to; cell++) {
      sum += grid.volume[cell] * total[cell] * total[cell];
    }
    return sum;
  }

  private double jump(double[] field, int face) {
    int other = grid.beyond[face];
    return FaceKind.feelsPressure(grid.kind[face])
        ? (other < grid.cells ? field[other] : 0) - field[grid.owner[face]]
        : 0;
  }
}
