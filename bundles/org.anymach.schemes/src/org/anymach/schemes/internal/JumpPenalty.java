package org.anymach.schemes.internal;

import java.util.stream.IntStream;
import org.anymach.algebra.LinearOperator;
import org.anymach.algebra.Team;
import org.anymach.mesh.Mesh;

/**
 * The penalty ρ V ∫ [u]·[v] on the faces of cells that are not quadrangles or hexahedra. The
 * velocity's mean is continuous across a face, so its jump is that of its gradient along the face.
 * The term reaches two cells away, and is applied without a matrix.
 */
final class JumpPenalty implements LinearOperator {

  private final Grid grid;
  private final int dimension;
  private final double[] impedance;

  /** ∫ |x − x_σ|² over a face, for each direction in it; zero on faces with no penalty. */
  private final double[] moment;

  /** That times ρ V. */
  private final double[] weight;

  private final double[] gradient;

  /** For each cell, the derivative of the penalty by its gradient, over its volume. */
  private final double[] stress;

  private final boolean needed;
  private final Team.Reduction weighing = this::weighing;
  private final Team.Task gradients = this::gradients;
  private final Team.Task stresses = this::stresses;
  private final Team.Task forces = this::forces;
  private boolean active;
  private double[] input = {};
  private double[] output = {};

  JumpPenalty(Grid grid, double[] impedance) {
    this.grid = grid;
    this.impedance = impedance;

    dimension = grid.dimension;
    needed =
        grid.communicator.max(IntStream.range(0, grid.cells).anyMatch(this::isSlanted) ? 1 : 0) > 0;
    moment = new double[needed ? grid.faces : 0];
    weight = new double[moment.length];
    gradient = new double[needed ? grid.cells * dimension * dimension : 0];
    stress = new double[gradient.length];
    for (int face = 0; face < moment.length; face++) {
      if (grid.beyondSlot[face] != Mesh.NONE
          && (isSlanted(grid.owner[face]) || isSlanted(grid.beyond[face]))) {
        double square = grid.dot(grid.area, grid.area, face);
        moment[face] = (grid.solid ? square : square * Math.sqrt(square)) / 12;
      }
    }
  }

  private boolean isSlanted(int cell) {
    return grid.firstSlot[cell + 1] - grid.firstSlot[cell] < 2 * dimension;
  }

  /** Follows a new impedance. */
  void update() {
    if (needed) {
      active = grid.max(grid.faces, weighing) > 0;
    }
  }

  private double weighing(int thread, int from, int to) {
    double sum = 0;
    for (int face = from; face < to; face++) {
      if (moment[face] > 0) {
        weight[face] =
            moment[face] * Math.min(impedance[grid.owner[face]], impedance[grid.beyond[face]]);
        sum += weight[face];
      }
    }
    return sum;
  }

  /** Adds the term's image of a field whose ghosts are fresh. */
  @Override
  public void apply(double[] x, double[] y) {
    if (!active) {
      return;
    }
    input = x;
    output = y;
    grid.team.run(grid.cells, gradients);
    grid.team.run(grid.ownedCells, stresses);
    grid.cellHalo.update(stress, dimension * dimension);
    grid.team.run(grid.ownedFaces, forces);
  }

  private void gradients(int thread, int from, int to) {
    for (int cell = from; cell < to; cell++) {
      gradient(cell, 0);
      gradient(cell, 1);
      if (grid.solid) {
        gradient(cell, 2);
      }
    }
  }

  private void gradient(int cell, int component) {
    double x = 0;
    double y = 0;
    double z = 0;
    for (int slot = grid.firstSlot[cell]; slot < grid.firstSlot[cell + 1]; slot++) {
      int at = grid.slotFace[slot] * dimension;
      double value = grid.slotSign[slot] * input[at + component];
      x += value * grid.area[at];
      y += value * grid.area[at + 1];
      z += grid.solid ? value * grid.area[at + 2] : 0;
    }
    store(gradient, cell, component, x, y, z);
  }

  private void stresses(int thread, int from, int to) {
    for (int cell = from; cell < to; cell++) {
      stress(cell, 0);
      stress(cell, 1);
      if (grid.solid) {
        stress(cell, 2);
      }
    }
  }

  private void stress(int cell, int component) {
    int own = (cell * dimension + component) * dimension;
    double x = 0;
    double y = 0;
    double z = 0;
    for (int slot = grid.firstSlot[cell]; slot < grid.firstSlot[cell + 1]; slot++) {
      int face = grid.slotFace[slot];
      if (weight[face] > 0) {
        int other = (grid.across(slot) * dimension + component) * dimension;
        int at = face * dimension;
        double jumpX = gradient[own] - gradient[other];
        double jumpY = gradient[own + 1] - gradient[other + 1];
        double jumpZ = grid.solid ? gradient[own + 2] - gradient[other + 2] : 0;
        double areaZ = grid.solid ? grid.area[at + 2] : 0;
        double normal =
            (jumpX * grid.area[at] + jumpY * grid.area[at + 1] + jumpZ * areaZ)
                / grid.dot(grid.area, grid.area, face);
        x += weight[face] * (jumpX - normal * grid.area[at]);
        y += weight[face] * (jumpY - normal * grid.area[at + 1]);
        z += weight[face] * (jumpZ - normal * areaZ);
      }
    }
    store(stress, cell, component, x, y, z);
  }

  private void store(double[] tensor, int cell, int component, double x, double y, double z) {
    int at = (cell * dimension + component) * dimension;
    double inverse = 1 / grid.volume[cell];
    tensor[at] = inverse * x;
    tensor[at + 1] = inverse * y;
    if (grid.solid) {
      tensor[at + 2] = inverse * z;
    }
  }

  private void forces(int thread, int from, int to) {
    for (int face = from; face < to; face++) {
      force(face, 0);
      force(face, 1);
      if (grid.solid) {
        force(face, 2);
      }
    }
  }

  private void force(int face, int component) {
    double sum = grid.dot(stress, grid.owner[face] * dimension + component, grid.area, face);
    int other = grid.beyond[face];
    output[face * dimension + component] +=
        other < grid.cells
            ? sum - grid.dot(stress, other * dimension + component, grid.area, face)
            : sum;
  }
}
