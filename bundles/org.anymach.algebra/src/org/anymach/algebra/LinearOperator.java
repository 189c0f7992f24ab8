package org.anymach.algebra;

/** A linear map between the vectors of a {@link Space}: a matrix or a preconditioner. */
@FunctionalInterface
public interface LinearOperator {
  /**
   * Overwrites the owned entries of {@code y} with the image of {@code x}, a different array. The
   * ghost entries of both may change.
   */
  void apply(double[] x, double[] y);
}
