package org.anymach.schemes.internal;

import java.util.Arrays;
import org.anymach.algebra.Gmres;
import org.anymach.algebra.Space;
import org.anymach.solver.StepFailure;

/**
 * Solves the implicit scheme's equations by Newton's method. A correction step follows each update,
 * so every iterate has a positive density and satisfies the mass balance, and only the momentum
 * residual is left to watch. Where Newton's method fails, it starts from the solution of a shorter
 * step.
 */
final class CoupledSolver {
  /** The size of the Krylov basis. */
  static final int RESTART = 60;

  private static final int MOST_ITERATIONS = 25;
  private static final int MOST_ATTEMPTS = 40;
  private static final int MOST_HALVINGS = 5;
  private static final int LINEAR_LIMIT = 10 * RESTART;
  private static final double LEAST_GAIN = 0.1;

  private final Operators operators;
  private final Grid grid;
  private final Flow now;
  private final Flow next;
  private final CoupledSystem system;
  private final Gmres gmres;
  private final Space space;
  private final Flow iterate;
  private final Flow shorter;
  private final double[] velocity;
  private final double[] jump;
  private final double[] right;
  private final double[] change;
  private double step;
  private double time;
  private int iterations;
  private int linearIterations;
  private int pressureIterations;

  CoupledSolver(Operators operators, Flow now) {
    this.operators = operators;
    this.now = now;
    grid = operators.grid;
    next = operators.next;
    system = new CoupledSystem(operators);
    gmres = new Gmres(system.space, RESTART);
    space = new Space(grid.team, grid.faceHalo, grid.dimension);
    iterate = new Flow(grid);
    shorter = new Flow(grid);
    velocity = grid.newVector();
    jump = new double[grid.faces];
    right = system.space.newVector();
    change = system.space.newVector();
  }

  /** Completes the next flow, a step after the present one. */
  void solve(double whole, double endTime) throws StepFailure {
    time = endTime;
    iterations = 0;
    linearIterations = 0;
    pressureIterations = 0;
    shorter.copyFrom(now);
    double reached = 0;
    double stride = 1;
    for (int attempt = 0; reached < 1; attempt++) {
      if (attempt == MOST_ATTEMPTS) {
        double[] residual = operators.prediction.residual;
        throw new StepFailure(
            "the implicit equations did not converge",
            "Use a smaller step, or more viscosity.",
            grid.worst(cell -> grid.squaredSpeed(residual, cell)));
      }
      double share = Math.min(1, reached + stride);
      step = share * whole;
      if (converge()) {
        shorter.copyFrom(next);
        stride = 2 * (share - reached);
        reached = share;
      } else {
        stride = (share - reached) / 3;
      }
    }
  }

  int iterations() {
    return iterations;
  }

  int linearIterations() {
    return linearIterations;
  }

  int pressureIterations() {
    return pressureIterations;
  }

  private boolean converge() {
    iterate.copyFrom(shorter);
    Arrays.fill(change, 0);
    double norm = tryUpdate(0);
    double first = norm;
    for (int count = 0; count < MOST_ITERATIONS && Double.isFinite(norm); count++) {
      double noise = operators.prediction.noise() + system.pressureNoise();
      double allowed = operators.problem.tolerance() * operators.prediction.size();
      double goal = Math.max(noise, Math.min(allowed, LEAST_GAIN * first));
      if (norm <= goal) {
        return true;
      }
      iterate.copyFrom(next);
      system.linearise(right);
      double gain = Math.clamp(norm / first, 1e-3, 3e-2);
      gmres.solve(
          system,
          system.preconditioner,
          right,
          change,
          Math.max(gain * norm, goal / 2),
          LINEAR_LIMIT);
      iterations++;
      linearIterations += gmres.iterations();
      double before = norm;
      norm = search(before);
      if (!(norm < 0.5 * before) && norm <= Math.max(allowed, 100 * noise)) {
        return true;
      }
      if (!(norm < before)) {
        return false;
      }
    }
    return false;
  }

  /** Halves the update until the residual falls. */
  private double search(double before) {
    double norm = tryUpdate(1);
    for (int halving = 1; halving <= MOST_HALVINGS && !(norm < before); halving++) {
      norm = tryUpdate(Math.scalb(1.0, -halving));
    }
    return norm;
  }

  /** Builds the flow that a share of the update leads to, and returns its momentum residual. */
  private double tryUpdate(double share) {
    Correction correction = operators.correction;
    system.unpack(change);
    space.copy(iterate.velocity, velocity);
    space.addScaled(velocity, share, system.velocity);
    operators.boundaries.impose(velocity);
    grid.faceHalo.update(velocity, grid.dimension);
    correction.thermodynamics.move(iterate.pressure, share, system.pressure);
    operators.forcing.update(time);
    operators.mass.span(now.excess, next, step);
    correction.balance.updateFluxes();
    System.arraycopy(next.jump, 0, jump, 0, jump.length);
    try {
      correction.solve(now.excess, velocity, jump);
    } catch (StepFailure tooFar) {
      return Double.NaN;
    }
    pressureIterations += correction.linearIterations();
    operators.mass.span(now.excess, next, step);
    operators.momentum.assemble(Momentum.Convection.CENTRED);
    operators.prediction.examine(next.velocity, now.velocity, next.jump);
    operators.boundaries.react(operators.prediction.residual);
    return space.norm(operators.prediction.residual);
  }
}
