package org.anymach.schemes.internal;

import java.util.stream.IntStream;
import org.anymach.algebra.Team;
import org.anymach.mesh.Mesh;

/**
 * The weights of the penalty ρ V ∫ [u]·[v] on the faces of cells that are not quadrangles or
 * hexahedra. The velocity's mean is continuous across a face, so its jump is that of its gradient
 * along the face. The {@link CellTerms} apply it.
 */
final class JumpPenalty {
  private final Grid grid;
  private final Team.Reduction weighing = this::weighing;
  private double[] impedance = {};
  private double[] weight = {};
  private boolean needed;
  private boolean active;

  JumpPenalty(Grid grid) {
    this.grid = grid;
  }

  /** From now on, takes ρ V from this array. Until then there is no penalty. */
  void scaleBy(double[] cellImpedance) {
    impedance = cellImpedance;
    boolean slanted = IntStream.range(0, grid.cells).anyMatch(grid::isSlanted);
    needed = grid.communicator.max(slanted ? 1 : 0) > 0;
    weight = new double[needed ? grid.faces : 0];
  }

  /** Follows a new impedance. */
  void update() {
    active = needed && grid.max(grid.faces, weighing) > 0;
  }

  boolean isActive() {
    return active;
  }

  /** ρ V times ∫ |x − x_σ|² for each direction in the face, over |σ|²; or zero. */
  double weight(int face) {
    return weight[face];
  }

  private double weighing(int thread, int from, int to) {
    double sum = 0;
    for (int face = from; face < to; face++) {
      int cell = grid.owner[face];
      int other = grid.beyond[face];
      if (grid.beyondSlot[face] != Mesh.NONE && (grid.isSlanted(cell) || grid.isSlanted(other))) {
        double length = grid.solid ? 1 : Math.sqrt(grid.dot(grid.area, grid.area, face));
        weight[face] = length * Math.min(impedance[cell], impedance[other]) * (1.0 / 12);
        sum += weight[face];
      }
    }
    return sum;
  }
}
