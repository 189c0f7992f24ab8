package org.anymach.schemes.internal;

import org.anymach.algebra.IncompleteLu;
import org.anymach.algebra.LinearOperator;
import org.anymach.algebra.Space;
import org.anymach.solver.State;

/**
 * An incomplete factorisation of the {@link MomentumRows}, within the constraints. Factoring costs
 * as much as several iterations, so the factors serve until the operator has moved away from them.
 */
final class MomentumPreconditioner implements LinearOperator {
  /** The change of a row, over its diagonal, up to which old factors cost hardly an iteration. */
  private static final double STALE = 0.25;

  /** What the factors are of. */
  private enum Source {
    NOTHING,
    KEPT,
    PRESENT
  }

  private final Operators operators;
  private final Coefficients coefficients;
  private final Lazy<IncompleteLu> factors;
  private Source source = Source.NOTHING;
  private long pose;

  MomentumPreconditioner(Operators operators, State state) {
    this.operators = operators;
    Grid grid = operators.grid;
    coefficients = new Coefficients(grid, operators.momentum, state);
    Space space = new Space(grid.team, grid.faceHalo, grid.dimension);
    factors =
        new Lazy<>(
            () ->
                new IncompleteLu(space, new MomentumRows(grid, operators.momentum, coefficients)));
  }

  /** Follows the operator as last posed. */
  void update() {
    DualFluxes dual = operators.momentum.dual;
    if (!(coefficients.drift() <= STALE)) {
      factor(Source.PRESENT);
      pose = operators.momentum.poses();
    } else if (source != Source.KEPT) {
      dual.update(coefficients.flux, 1);
      factor(Source.KEPT);
      dual.update(operators.mass.flux(), operators.mass.fluxScale());
    }
  }

  private void factor(Source of) {
    coefficients.showKept(of == Source.KEPT);
    factors.get().factor(operators.scratch.forFactorisation());
    source = of;
  }

  /** Ends a step that has succeeded. If it needed new factors, its coefficients are kept. */
  void commit() {
    if (source == Source.PRESENT) {
      coefficients.keep();
      boolean same = pose == operators.momentum.poses() && operators.mass.fluxScale() == 1;
      source = same ? Source.KEPT : Source.NOTHING;
    }
  }

  /** Takes note that the state has been replaced. */
  void forget() {
    source = Source.NOTHING;
  }

  @Override
  public void apply(double[] x, double[] y) {
    factors.get().apply(x, y);
    operators.boundaries.constrain(y);
  }
}
