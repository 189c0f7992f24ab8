package org.anymach.results.internal;

import org.anymach.mesh.Mesh;
import org.anymach.results.Flow;

/**
 * The velocity's gradient in one cell at a time, from the cells and boundary faces next to it. It
 * is exact for linear fields. For one thread.
 */
sealed interface VelocityGradient permits BoxGradient, FittedGradient {
  static VelocityGradient of(Mesh mesh, Flow flow) {
    return mesh.box().isPresent()
        ? new BoxGradient(mesh.box().get(), flow)
        : new FittedGradient(mesh, flow);
  }

  void moveTo(int cell);

  /** The derivative of a component along an axis; both are less than the dimension. */
  double derivative(int component, int axis);

  default double divergence(int dimension) {
    double inPlane = derivative(0, 0) + derivative(1, 1);
    return dimension == 2 ? inPlane : inPlane + derivative(2, 2);
  }

  /** One component in 2D, three in 3D. */
  default void curl(int dimension, double[] into) {
    into[dimension == 2 ? 0 : 2] = derivative(1, 0) - derivative(0, 1);
    if (dimension == 3) {
      into[0] = derivative(2, 1) - derivative(1, 2);
      into[1] = derivative(0, 2) - derivative(2, 0);
    }
  }
}
