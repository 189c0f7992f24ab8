package org.anymach.schemes.mac.internal.solve;

import java.util.List;

/**
 * The eigenvectors of a chain, orthonormal in its volumes, as a product of sparse matrices. If the
 * chain floats, mode 0 is the positive constant.
 */
final class Basis {
  private final double[] eigenvalues;
  private final Mixing[] forward;
  private final Mixing[] backward;

  /** Takes the factors of an orthogonal matrix, in the order in which they are applied. */
  Basis(Chain chain, double[] eigenvalues, List<Mixing> factors) {
    this.eigenvalues = eigenvalues;
    int count = factors.size();
    forward = new Mixing[count];
    backward = new Mixing[count];
    Mixing first = factors.getFirst();
    forward[0] = first.times(Mixing.diagonal(chain.volumes(), 0.5)).padded();
    backward[count - 1] = first.times(Mixing.diagonal(chain.volumes(), -0.5)).transposed().padded();
    for (int stage = 1; stage < count; stage++) {
      backward[count - 1 - stage] = factors.get(stage).transposed().padded();
      forward[stage] = factors.get(stage).padded();
    }
  }

  static Basis of(Chain chain) {
    return chain.even() ? Hartley.basis(chain) : Eigenvectors.basis(chain);
  }

  double eigenvalue(int mode) {
    return eigenvalues[mode];
  }

  /** The most entries that a vector has between two factors. */
  int depth() {
    int depth = eigenvalues.length;
    for (Mixing factor : forward) {
      depth = Math.max(depth, factor.rows());
    }
    return depth;
  }

  void analyse(Pencil pencil) {
    for (Mixing factor : forward) {
      pencil.apply(factor);
    }
  }

  void synthesise(Pencil pencil) {
    for (Mixing factor : backward) {
      pencil.apply(factor);
    }
  }
}
