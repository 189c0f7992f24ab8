package org.anymach.algebra;

import java.util.function.IntFunction;

/**
 * Solves linear systems by BiCGStab, and by restarted GMRES where that breaks down or stagnates.
 *
 * <p>Preconditioning is on the right, so the residual that is tested is the system's own. A solve
 * depends on its arguments alone.
 */
public final class KrylovSolver {
  private static final int RESTART = 30;
  private static final int FALLBACK_LIMIT = 3000;

  private final BiCgStab biCgStab;
  private final Gmres gmres;
  private int iterations;

  /** Allocates the work vectors, except those of GMRES, which wait until they are needed. */
  public KrylovSolver(Space space) {
    this(space, _ -> space.newVector());
  }

  /**
   * Borrows the work vectors numbered 0 to 4. They may be longer than the space's, and their owner
   * is free to use them between solves.
   */
  public KrylovSolver(Space space, IntFunction<double[]> work) {
    biCgStab = new BiCgStab(space, work);
    gmres = new Gmres(space, RESTART);
  }

  /**
   * Solves {@code a x = b} from zero, until the residual's Euclidean norm is at most {@code
   * target}.
   */
  public Outcome solve(
      LinearOperator a, LinearOperator preconditioner, double[] b, double[] x, double target) {
    boolean converged = biCgStab.solve(a, preconditioner, b, x, target);
    iterations = biCgStab.iterations();
    if (converged) {
      return Outcome.CONVERGED;
    }
    Outcome outcome = gmres.improve(a, preconditioner, b, x, target, FALLBACK_LIMIT);
    iterations += gmres.iterations();
    return outcome;
  }

  /** Returns how many times the last solve applied the preconditioner. */
  public int iterations() {
    return iterations;
  }
}
