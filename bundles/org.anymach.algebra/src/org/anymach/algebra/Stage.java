package org.anymach.algebra;

/** The approximate inverse of one level of a multigrid hierarchy, using all coarser ones. */
sealed interface Stage extends LinearOperator permits Level, Replica, DirectSolver {
  /** Builds the hierarchy from a level down. A shifted mass up to {@code negligible} is zero. */
  static Stage of(Team team, Laplacian laplacian, double negligible, int depth) {
    if (Replica.suits(laplacian, depth)) {
      return new Replica(team, laplacian, negligible, depth);
    }
    if (DirectSolver.suits(laplacian)) {
      return new DirectSolver(laplacian, negligible);
    }
    return new Level(team, laplacian, negligible, depth);
  }

  /** Sets the multiple of the mass that is added to the diagonal. */
  void shift(double shift);
}
