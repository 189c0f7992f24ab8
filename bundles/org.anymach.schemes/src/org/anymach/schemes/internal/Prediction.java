package org.anymach.schemes.internal;

import org.anymach.algebra.KrylovSolver;
import org.anymach.algebra.LinearOperator;
import org.anymach.algebra.Outcome;
import org.anymach.algebra.Space;
import org.anymach.algebra.Team;
import org.anymach.solver.StepFailure;

/** The momentum balance under a known pressure gradient: the prediction step of section 6. */
final class Prediction {
  private static final double ROUND_OFF = 1e-15;

  /** What the balance lacks for the velocity that was last examined. */
  final double[] residual;

  private final Grid grid;
  private final Momentum momentum;
  private final Boundaries boundaries;
  private final Forcing forcing;
  private final DualMass mass;
  private final Tolerance tolerance;
  private final Space space;
  private final InertiaInverse inertiaInverse;
  private final double[] totals = new double[2];
  private final Team.Sums residuals = this::residuals;
  private final LinearOperator constrained = this::constrained;
  private final Lazy<KrylovSolver> krylov;
  private double[] start = {};
  private double[] jump = {};
  private double[] trial = {};
  private int iterations;

  Prediction(
      Grid grid,
      Momentum momentum,
      Boundaries boundaries,
      Forcing forcing,
      DualMass mass,
      Scratch scratch,
      Tolerance tolerance) {
    this.grid = grid;
    this.momentum = momentum;
    this.boundaries = boundaries;
    this.forcing = forcing;
    this.mass = mass;
    this.tolerance = tolerance;
    space = new Space(grid.team, grid.faceHalo, grid.dimension);
    inertiaInverse = new InertiaInverse(grid, momentum, boundaries);
    residual = grid.newVector();
    krylov = new Lazy<>(() -> new KrylovSolver(space, scratch::vector));
  }

  /** Finds the residual, on every face, of a velocity after a step from another. */
  void examine(double[] velocity, double[] from, double[] pressureJump) {
    start = from;
    jump = pressureJump;
    trial = velocity;
    momentum.apply(velocity, residual);
    grid.sums(grid.ownedFaces, residuals, totals);
  }

  /** The size of the balance's terms, as last examined. */
  double size() {
    return Math.sqrt(totals[0]);
  }

  /** The residual that round-off alone would leave. */
  double noise() {
    return ROUND_OFF * Math.sqrt(totals[0] + totals[1]);
  }

  /** Turns a guess that has the boundary values into the solution, and sets the reactions. */
  void solve(
      double[] velocity,
      double[] from,
      double[] pressureJump,
      MomentumPreconditioner preconditioner,
      double[] change)
      throws StepFailure {
    examine(velocity, from, pressureJump);
    boundaries.react(residual);
    double norm = space.norm(residual);
    double target = tolerance.goal(Math.max(size(), norm), norm, noise());
    iterations = 0;
    if (!Double.isFinite(norm + target)) {
      throw failure("the velocity grew without bound");
    }
    if (norm <= target) {
      return;
    }
    LinearOperator inverse = inertiaInverse;
    if (!inertiaInverse.suffices()) {
      preconditioner.update();
      inverse = preconditioner;
    }
    Outcome outcome = krylov.get().solve(constrained, inverse, residual, change, target);
    iterations = krylov.get().iterations();
    space.addScaled(velocity, 1, change);
    if (outcome == Outcome.CONVERGED) {
      examineRim(velocity);
      return;
    }
    examine(velocity, from, pressureJump);
    boundaries.react(residual);
    if (!tolerance.admits(space.norm(residual), size(), noise())) {
      throw failure("the momentum equations did not converge");
    }
  }

  int iterations() {
    return iterations;
  }

  /** Sets the reactions alone, for a new velocity in the balance that was last examined. */
  private void examineRim(double[] velocity) {
    momentum.applyOnRim(velocity, residual);
    for (int face : grid.rim) {
      for (int axis = 0; face < grid.ownedFaces && axis < grid.dimension; axis++) {
        balance(face, axis, mass.older[face] / mass.step());
      }
    }
    boundaries.react(residual);
  }

  private StepFailure failure(String cause) {
    return new StepFailure(
        cause,
        "Use a smaller step, or more viscosity.",
        grid.worst(cell -> grid.squaredSpeed(residual, cell)));
  }

  private void constrained(double[] x, double[] y) {
    momentum.apply(x, y);
    boundaries.constrain(y);
  }

  private void residuals(int thread, int from, int to, double[] sums) {
    double rate = 1 / mass.step();
    double terms = 0;
    double rounded = 0;
    for (int face = from; face < to; face++) {
      double inertia = rate * mass.older[face];
      terms +=
          balance(face, 0, inertia)
              + balance(face, 1, inertia)
              + (grid.solid ? balance(face, 2, inertia) : 0);
      double diagonal = momentum.roughDiagonal(face);
      rounded += diagonal * diagonal * grid.dot(trial, trial, face);
    }
    sums[0] = terms;
    sums[1] = rounded;
  }

  /** Completes one component of the residual, and returns the squares of its known terms. */
  private double balance(int face, int axis, double inertia) {
    int at = face * grid.dimension + axis;
    double kept = inertia * start[at];
    double pushed = forcing.load(face, axis) - jump[face] * grid.area[at];
    residual[at] = kept + pushed - residual[at];
    return kept * kept + pushed * pushed;
  }
}
