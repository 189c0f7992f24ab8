package org.anymach.schemes.internal;

import org.anymach.algebra.Team;
import org.anymach.solver.Measure;
import org.anymach.solver.State;

/**
 * Reads off a flow its extremes: CFL and Mach numbers, least density, and the step that suits it.
 */
final class Gauges {
  private final Operators operators;
  private final Grid grid;
  private final Flow now;
  private final State state;
  private final double[][] extremes;
  private final Team.Reduction survey = this::survey;
  private final Team.Reduction urgency = this::urgency;

  Gauges(Operators operators, Flow now, State state) {
    this.operators = operators;
    this.now = now;
    this.state = state;
    grid = operators.grid;
    extremes = new double[grid.team.size()][32];
  }

  void measure(double step) {
    for (double[] found : extremes) {
      found[0] = 0;
      found[1] = Double.POSITIVE_INFINITY;
    }
    state.set(Measure.CFL, step * grid.max(grid.ownedCells, survey));
    double squaredMach = 0;
    double least = Double.POSITIVE_INFINITY;
    for (double[] found : extremes) {
      squaredMach = Math.max(squaredMach, found[0]);
      least = Math.min(least, found[1]);
    }
    state.set(Measure.MACH, Math.sqrt(grid.communicator.max(squaredMach)));
    state.set(
        Measure.LEAST_DENSITY, operators.law.referenceDensity() + grid.communicator.min(least));
  }

  private double survey(int thread, int from, int to) {
    double[] slope = operators.correction.balance.slope;
    double fastest = 0;
    double squaredMach = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int cell = from; cell < to; cell++) {
      double rate = grid.turnover(now.velocity, cell);
      double square = slope[cell] == 0 ? 0 : slope[cell] * grid.squaredSpeed(now.velocity, cell);
      fastest = rate > fastest ? rate : fastest;
      squaredMach = square > squaredMach ? square : squaredMach;
      least = now.excess[cell] < least ? now.excess[cell] : least;
    }
    extremes[thread][0] = squaredMach;
    extremes[thread][1] = least;
    return fastest;
  }

  double flowStep() {
    operators.forcing.updateForce(state.time());
    return 1 / grid.max(grid.ownedCells, urgency);
  }

  /** Also counts the time in which a wall passes a cell, and in which its forces would cross it. */
  private double urgency(int thread, int from, int to) {
    double fastest = 0;
    for (int cell = from; cell < to; cell++) {
      double density = operators.law.referenceDensity() + now.excess[cell];
      fastest = Math.max(fastest, grid.turnover(now.velocity, cell));
      for (int slot = grid.firstSlot[cell]; slot < grid.firstSlot[cell + 1]; slot++) {
        int face = grid.slotFace[slot];
        double size = Math.sqrt(grid.dot(grid.area, grid.area, face));
        double squaredRate;
        if (FaceKind.isImposed(grid.kind[face])) {
          double length = grid.solid ? Math.sqrt(size) : size;
          squaredRate = grid.dot(now.velocity, now.velocity, face) / (length * length);
        } else {
          double push =
              Math.abs(now.jump[face]) * size / grid.diamond[face]
                  + operators.forcing.strength(face);
          squaredRate = push / density * size / grid.volume[cell];
        }
        fastest = Math.max(fastest, Math.sqrt(squaredRate));
      }
    }
    return fastest;
  }
}
