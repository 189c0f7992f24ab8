package org.anymach.schemes.internal;

import java.util.stream.IntStream;
import org.anymach.algebra.LinearOperator;
import org.anymach.algebra.Team;
import org.anymach.mesh.Mesh;

/**
 * The penalty ρ V ∫ [u]·[v] on the faces of cells that are not quadrangles or hexahedra. The
 * velocity's mean is continuous across a face, so its jump is that of its gradient along the face.
 * The term reaches two cells away, and is applied without a matrix.
 *
 * <p>Each loop takes two components at once, so 3D makes a second pass that repeats one.
 */
final class JumpPenalty implements LinearOperator {
  private final Grid grid;
  private final int dimension;
  private final boolean solid;
  private final double[] impedance;

  /** ∫ |x − x_σ|² over a face, for each direction in it; zero on faces with no penalty. */
  private final double[] moment;

  /** That times ρ V. */
  private final double[] weight;

  private final double[] normal;

  /** Cell tensors hold a vector for each component, and zeros in the outer cells. */
  private final double[] gradient;

  /** The derivative of the penalty by a cell's gradient, over its volume. */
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
    solid = grid.solid;
    needed =
        grid.communicator.max(IntStream.range(0, grid.cells).anyMatch(grid::isSlanted) ? 1 : 0) > 0;
    moment = new double[needed ? grid.faces : 0];
    weight = new double[moment.length];
    normal = new double[moment.length * dimension];
    gradient = new double[needed ? (grid.cells + grid.rim.length) * dimension * dimension : 0];
    stress = new double[gradient.length];
    for (int face = 0; face < moment.length; face++) {
      if (grid.beyondSlot[face] != Mesh.NONE
          && (grid.isSlanted(grid.owner[face]) || grid.isSlanted(grid.beyond[face]))) {
        double size = Math.sqrt(grid.dot(grid.area, grid.area, face));
        moment[face] = size * size * (solid ? 1 : size) / 12;
        grid.push(normal, face, 1 / size);
      }
    }
  }

  /** Follows a new impedance. */
  void update() {
    active = needed && grid.max(grid.faces, weighing) > 0;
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
    if (active) {
      input = x;
      output = y;
      grid.team.run(grid.cells, gradients);
      grid.team.run(grid.ownedCells, stresses);
      grid.cellHalo.update(stress, dimension * dimension);
      grid.team.run(grid.ownedFaces, forces);
    }
  }

  private void gradients(int thread, int from, int to) {
    for (int component = 0; component < dimension - 1; component++) {
      gradientPair(from, to, component);
    }
  }

  private void gradientPair(int from, int to, int component) {
    double[] area = grid.area;
    for (int cell = from; cell < to; cell++) {
      double ux = 0;
      double uy = 0;
      double uz = 0;
      double vx = 0;
      double vy = 0;
      double vz = 0;
      for (int slot = grid.firstSlot[cell]; slot < grid.firstSlot[cell + 1]; slot++) {
        int at = grid.slotFace[slot] * dimension;
        double u = grid.slotSign[slot] * input[at + component];
        double v = grid.slotSign[slot] * input[at + component + 1];
        ux += u * area[at];
        uy += u * area[at + 1];
        vx += v * area[at];
        vy += v * area[at + 1];
        if (solid) {
          uz += u * area[at + 2];
          vz += v * area[at + 2];
        }
      }
      double inverse = 1 / grid.volume[cell];
      store(gradient, cell * dimension + component, inverse, ux, uy, uz);
      store(gradient, cell * dimension + component + 1, inverse, vx, vy, vz);
    }
  }

  private void stresses(int thread, int from, int to) {
    for (int component = 0; component < dimension - 1; component++) {
      stressPair(from, to, component);
    }
  }

  private void stressPair(int from, int to, int component) {
    for (int cell = from; cell < to; cell++) {
      int own = (cell * dimension + component) * dimension;
      double ux = 0;
      double uy = 0;
      double uz = 0;
      double vx = 0;
      double vy = 0;
      double vz = 0;
      for (int slot = grid.firstSlot[cell]; slot < grid.firstSlot[cell + 1]; slot++) {
        int face = grid.slotFace[slot];
        int other = (grid.across(slot) * dimension + component) * dimension;
        double nx = normal[face * dimension];
        double ny = normal[face * dimension + 1];
        double nz = solid ? normal[face * dimension + 2] : 0;
        double x = jump(own, other, 0);
        double y = jump(own, other, 1);
        double z = solid ? jump(own, other, 2) : 0;
        double across = x * nx + y * ny + z * nz;
        ux += weight[face] * (x - across * nx);
        uy += weight[face] * (y - across * ny);
        uz += weight[face] * (z - across * nz);
        x = jump(own, other, dimension);
        y = jump(own, other, dimension + 1);
        z = solid ? jump(own, other, dimension + 2) : 0;
        across = x * nx + y * ny + z * nz;
        vx += weight[face] * (x - across * nx);
        vy += weight[face] * (y - across * ny);
        vz += weight[face] * (z - across * nz);
      }
      double inverse = 1 / grid.volume[cell];
      store(stress, cell * dimension + component, inverse, ux, uy, uz);
      store(stress, cell * dimension + component + 1, inverse, vx, vy, vz);
    }
  }

  private double jump(int own, int other, int entry) {
    return gradient[own + entry] - gradient[other + entry];
  }

  private void store(double[] tensor, int row, double scale, double x, double y, double z) {
    tensor[row * dimension] = scale * x;
    tensor[row * dimension + 1] = scale * y;
    if (solid) {
      tensor[row * dimension + 2] = scale * z;
    }
  }

  private void forces(int thread, int from, int to) {
    for (int face = from; face < to; face++) {
      force(face, 0);
      force(face, 1);
      if (solid) {
        force(face, 2);
      }
    }
  }

  private void force(int face, int component) {
    double own = grid.dot(stress, grid.owner[face] * dimension + component, grid.area, face);
    double other = grid.dot(stress, grid.beyond[face] * dimension + component, grid.area, face);
    output[face * dimension + component] += own - other;
  }
}
