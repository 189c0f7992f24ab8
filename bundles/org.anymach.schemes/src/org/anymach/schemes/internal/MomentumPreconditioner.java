package org.anymach.schemes.internal;

import org.anymach.algebra.IncompleteLu;
import org.anymach.algebra.LinearOperator;
import org.anymach.algebra.Team;

/** An incomplete factorisation of the momentum operator's scalar part, within the constraints. */
final class MomentumPreconditioner implements LinearOperator {
  private final Grid grid;
  private final Momentum momentum;
  private final Boundaries boundaries;
  private final IncompleteLu factors;
  private final double[] extra;
  private final Team.Task stiffening = this::stiffening;

  MomentumPreconditioner(Grid grid, Momentum momentum, Boundaries boundaries) {
    this.grid = grid;
    this.momentum = momentum;
    this.boundaries = boundaries;
    factors = new IncompleteLu(momentum.matrix, grid.dimension);
    extra = new double[grid.faces];
  }

  /** Follows a new assembly. */
  void update() {
    grid.team.run(grid.ownedFaces, stiffening);
    factors.factor(extra);
  }

  /**
   * Centred convection at a high CFL number makes the factors unstable without a firmer diagonal.
   */
  private void stiffening(int thread, int from, int to) {
    double[] entries = momentum.matrix.values();
    for (int face = from; face < to; face++) {
      boolean imposed = FaceKind.isImposed(grid.kind[face]);
      extra[face] =
          imposed
              ? Double.POSITIVE_INFINITY
              : Math.max(0, 0.5 * momentum.dual.inflow(face) - entries[momentum.diagonal(face)]);
    }
  }

  @Override
  public void apply(double[] x, double[] y) {
    factors.apply(x, y);
    boundaries.constrain(y);
  }
}
