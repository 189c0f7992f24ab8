package org.anymach.schemes.internal;

/**
 * Vectors over the faces that the stages of a step use in turn, to spare memory. Nothing in them
 * outlasts its stage.
 *
 * <pre>
 * stage        vectors and their users
 * estimate     0 History; 1 and 2 Reconstruction; 3 Penalty
 * prediction   all the Krylov solver; before it, 4 the factorisation
 * correction   0 and 1 MassBalance; the rest as in the prediction
 * accounts     0 and 1 Budget
 * </pre>
 */
final class Scratch {
  private final Grid grid;
  private final double[][] vectors = {{}, {}, {}, {}, {}};

  Scratch(Grid grid) {
    this.grid = grid;
  }

  /** It also has room for a vector in each cell, or a number in each cell and outer cell. */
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
