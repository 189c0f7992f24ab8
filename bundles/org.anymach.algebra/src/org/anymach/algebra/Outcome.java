package org.anymach.algebra;

/** How an iterative solve ended. Whatever the outcome, the solution is the best one found. */
public enum Outcome {
  /** The residual is at most the target. */
  CONVERGED,
  /** The residual stopped falling, or the iterations ran out, above the target. */
  STALLED,
  /** The right-hand side or an operator gave a value that is not finite. */
  DIVERGED
}
