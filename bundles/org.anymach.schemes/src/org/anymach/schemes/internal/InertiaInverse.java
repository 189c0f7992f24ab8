package org.anymach.schemes.internal;

import org.anymach.algebra.LinearOperator;
import org.anymach.algebra.Team;

/**
 * Preconditions the momentum balance by its inertia alone. In a short step that takes more
 * iterations than a factorisation, but each costs half as much, and nothing has to be set up.
 */
final class InertiaInverse implements LinearOperator {
  /** The ratio of convection and viscosity to inertia up to which this is the quicker. */
  private static final double WEAK = 2;

  private final Grid grid;
  private final Momentum momentum;
  private final Boundaries boundaries;
  private final Team.Reduction excesses = this::findExcess;
  private final Team.Task division = this::division;
  private double[] input = {};
  private double[] output = {};

  InertiaInverse(Grid grid, Momentum momentum, Boundaries boundaries) {
    this.grid = grid;
    this.momentum = momentum;
    this.boundaries = boundaries;
  }

  /** Whether it suits the operator as last posed. */
  boolean suffices() {
    return grid.max(grid.ownedFaces, excesses) == 0;
  }

  @Override
  public void apply(double[] x, double[] y) {
    input = x;
    output = y;
    grid.team.run(grid.ownedFaces, division);
    boundaries.constrain(y);
  }

  /** Returns 1 at the first face whose other terms are too strong, and else 0. */
  private double findExcess(int thread, int from, int to) {
    for (int face = from; face < to; face++) {
      double inertia = momentum.inertia(face);
      double rest = momentum.roughDiagonal(face) - inertia + Math.abs(momentum.dual.primal(face));
      if (!(rest <= WEAK * inertia)) {
        return 1;
      }
    }
    return 0;
  }

  private void division(int thread, int from, int to) {
    for (int face = from; face < to; face++) {
      int at = face * grid.dimension;
      double inverse = 1 / momentum.inertia(face);
      output[at] = inverse * input[at];
      output[at + 1] = inverse * input[at + 1];
      if (grid.solid) {
        output[at + 2] = inverse * input[at + 2];
      }
    }
  }
}
