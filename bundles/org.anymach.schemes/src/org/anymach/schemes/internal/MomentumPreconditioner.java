package org.anymach.schemes.internal;

import org.anymach.algebra.IncompleteLu;
import org.anymach.algebra.LinearOperator;

/** An incomplete factorisation of the momentum operator's scalar part, within the constraints. */
final class MomentumPreconditioner implements LinearOperator {

  private final Boundaries boundaries;
  private final IncompleteLu factors;
  private final double[] extra;

  MomentumPreconditioner(Grid grid, Momentum momentum, Boundaries boundaries) {

    this.boundaries = boundaries;
    factors = new IncompleteLu(momentum.matrix, grid.dimension);
    extra = new double[grid.faces];
    for (int face : grid.rim) {
      extra[face] = FaceKind.isImposed(grid.kind[face]) ? Double.POSITIVE_INFINITY : 0;
    }
  }

  /** Follows a new assembly. */
  void update() {
    factors.factor(extra);
  }

  @Override
  public void apply(double[] x, double[] y) {
    factors.apply(x, y);
    boundaries.constrain(y);
  }
}
