package org.anymach.algebra;

import java.util.ArrayList;
import java.util.List;

/**
 * Flexible, restarted GMRES: the preconditioner may differ from one application to the next.
 *
 * <p>Each iteration since the last restart holds two vectors, allocated when first needed.
 */
public final class Gmres {
  /** A restart cycle that leaves more than this share of the residual has stalled. */
  private static final double STALL = 0.99;

  /** A new direction this small beside its image is rounding noise. */
  private static final double NOISE = 1e-14;

  private final Space space;
  private final int restart;
  private final List<double[]> basis = new ArrayList<>();
  private final List<double[]> preconditioned = new ArrayList<>();

  /** The columns of the Hessenberg matrix, rotated into triangular form. */
  private final double[][] triangle;

  private final double[] cosines;
  private final double[] sines;
  private final double[] rotatedResidual;
  private int iterations;

  /** Makes a solver that restarts after {@code restart} iterations. */
  public Gmres(Space space, int restart) {
    if (restart < 1) {
      throw new IllegalArgumentException("GMRES cannot restart every " + restart + " iterations");
    }
    this.space = space;
    this.restart = restart;
    triangle = new double[restart][restart + 1];
    cosines = new double[restart];
    sines = new double[restart];
    rotatedResidual = new double[restart + 1];
  }

  /**
   * Solves {@code a x = b} from zero, until the residual's Euclidean norm is at most {@code target}
   * or the preconditioner has been applied {@code limit} times.
   */
  public Outcome solve(
      LinearOperator a,
      LinearOperator preconditioner,
      double[] b,
      double[] x,
      double target,
      int limit) {
    space.fill(x, 0);
    space.copy(b, vector(basis, 0));
    return iterate(a, preconditioner, b, x, target, limit);
  }

  /** Returns how many times the last solve applied the preconditioner. */
  public int iterations() {
    return iterations;
  }

  /** As {@link #solve}, but from the given {@code x}. */
  Outcome improve(
      LinearOperator a,
      LinearOperator preconditioner,
      double[] b,
      double[] x,
      double target,
      int limit) {
    computeResidual(a, b, x);
    return iterate(a, preconditioner, b, x, target, limit);
  }

  private Outcome iterate(
      LinearOperator a,
      LinearOperator preconditioner,
      double[] b,
      double[] x,
      double target,
      int limit) {
    iterations = 0;
    double norm = space.norm(basis.getFirst());
    while (Double.isFinite(norm) && norm > target) {
      space.scale(basis.getFirst(), 1 / norm);
      rotatedResidual[0] = norm;
      int size = 0;
      boolean open = true;
      boolean finite = true;
      while (open && size < restart && iterations < limit) {
        double pivot = extend(a, preconditioner, size);
        finite = Double.isFinite(pivot);
        open = finite && pivot > 0 && Math.abs(rotatedResidual[++size]) > target;
      }
      double estimate = Math.abs(rotatedResidual[size]);
      solveTriangle(size);
      addCombination(x, size, 1);
      if (!finite || estimate <= target) {
        return finite ? Outcome.CONVERGED : Outcome.DIVERGED;
      }
      if (iterations >= limit) {
        return Outcome.STALLED;
      }
      double before = norm;
      computeResidual(a, b, x);
      norm = space.norm(basis.getFirst());
      if (norm > before) {
        addCombination(x, size, -1);
      }
      if (norm > Math.max(target, STALL * before)) {
        return Outcome.STALLED;
      }
    }
    return Double.isFinite(norm) ? Outcome.CONVERGED : Outcome.DIVERGED;
  }

  /** One Arnoldi step, by modified Gram-Schmidt. Returns the new pivot, zero if it is noise. */
  private double extend(LinearOperator a, LinearOperator preconditioner, int step) {
    double[] next = vector(basis, step + 1);
    preconditioner.apply(basis.get(step), vector(preconditioned, step));
    a.apply(preconditioned.get(step), next);
    iterations++;
    double[] column = triangle[step];
    double square = 0;
    for (int i = 0; i <= step; i++) {
      column[i] = space.dot(next, basis.get(i));
      space.addScaled(next, -column[i], basis.get(i));
      square += column[i] * column[i];
    }
    double remainder = space.norm(next);
    for (int i = 0; i < step; i++) {
      double rotated = cosines[i] * column[i] + sines[i] * column[i + 1];
      column[i + 1] = cosines[i] * column[i + 1] - sines[i] * column[i];
      column[i] = rotated;
    }
    double pivot = Math.hypot(column[step], remainder);
    if (!Double.isFinite(pivot + square)) {
      return Double.NaN;
    }
    if (pivot <= NOISE * Math.sqrt(square)) {
      return 0;
    }
    space.scale(next, remainder > 0 ? 1 / remainder : 0);
    cosines[step] = column[step] / pivot;
    sines[step] = remainder / pivot;
    column[step] = pivot;
    rotatedResidual[step + 1] = -sines[step] * rotatedResidual[step];
    rotatedResidual[step] *= cosines[step];
    return pivot;
  }

  /** Replaces the rotated residual by the weights of the preconditioned vectors. */
  private void solveTriangle(int size) {
    for (int step = size - 1; step >= 0; step--) {
      rotatedResidual[step] /= triangle[step][step];
      for (int i = 0; i < step; i++) {
        rotatedResidual[i] -= triangle[step][i] * rotatedResidual[step];
      }
    }
  }

  private void addCombination(double[] x, int size, int sign) {
    for (int step = 0; step < size; step++) {
      space.addScaled(x, sign * rotatedResidual[step], preconditioned.get(step));
    }
  }

  private void computeResidual(LinearOperator a, double[] b, double[] x) {
    double[] residual = vector(basis, 0);
    a.apply(x, residual);
    space.scale(residual, -1);
    space.addScaled(residual, 1, b);
  }

  private double[] vector(List<double[]> vectors, int index) {
    if (index == vectors.size()) {
      vectors.add(space.newVector());
    }
    return vectors.get(index);
  }
}
