package org.anymach.schemes.internal;

/**
 * Vectors over the faces that the stages of a step use in turn, to spare memory. Nothing in them
 * outlasts its stage.
 *
 * <pre>
 * stage        0          1            2          3          4
 * estimate     History    Reconstruction
 * prediction   the Krylov solver; before it, vector 4 serves the factorisation
 * correction   MassBalance                                   factorisations
 * accounts     Budget
 * </pre>
 */
final class Scratch {
  private final Grid grid;
  private final double[][] vectors = {{}, {}, {}, {}, {}};

  Scratch(Grid grid) {
    this.grid = grid;
  }

  /** It has room for a number in each cell, outer ones included, or a vector in each real one. */
  double[] vector(int number) {
    if (vectors[number].length == 0) {
      vectors[number] = grid.newVector();
    }
    return vectors[number];
  }

  double[] forFactorisation() {
    return vector(vectors.length - 1);
  }
}
