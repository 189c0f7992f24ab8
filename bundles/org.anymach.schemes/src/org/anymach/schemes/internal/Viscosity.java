package org.anymach.schemes.internal;

import java.util.stream.IntStream;
import org.anymach.algebra.Team;
import org.anymach.solver.Fluid;

/**
 * The viscous form μ ∫∇u:∇v + (μ + λ) ∫div u div v (section 4.3), integrated exactly.
 *
 * <p>On a cell, ∇u is its mean, which Green's formula gives, plus the gradients of the {@link
 * Element}'s modes. The first term treats all components alike and goes into a scalar matrix. The
 * second couples them, and is applied without a matrix: {@link #compress}, then {@link #dilate}.
 */
final class Viscosity {
  /** The most modes that a cell of the mesh has. */
  final int modes;

  final double shear;

  private final Grid grid;
  private final double bulk;
  private final int width;
  private final double[] weights;
  private final double[] couplings;

  /** (μ + λ) times the mean divergence, with zeros in the outer cells. */
  private final double[] tension;

  private final double[] modeTension;
  private final double[][] scratch;
  private final Team.Task compression = this::compression;
  private final Team.Sums energies = this::energies;
  private final double[] totals = new double[2];
  private double[] velocity = {};

  Viscosity(Grid grid, Fluid fluid) {
    this.grid = grid;
    shear = fluid.viscosity();
    bulk = fluid.viscosity() + fluid.secondViscosity();
    modes =
        IntStream.range(0, grid.cells)
            .map(cell -> Element.modes(grid.mesh.shape(cell)))
            .max()
            .orElse(0);
    width = modes * grid.dimension;
    weights = new double[grid.slotFace.length * modes];
    couplings = new double[bulk == 0 ? 0 : grid.cells * width * width];
    tension = new double[grid.cells + grid.rim.length];
    modeTension = new double[tension.length * width];
    scratch = new double[grid.team.size()][32];
    grid.team.run(grid.cells, this::buildElements);
  }

  private void buildElements(int thread, int from, int to) {
    Element element = new Element(grid.mesh);
    int dimension = grid.dimension;
    for (int cell = from; cell < to; cell++) {
      int own = Element.modes(grid.mesh.shape(cell));
      if (own == 0) {
        continue;
      }
      element.moveTo(cell);
      for (int slot = grid.firstSlot[cell]; slot < grid.firstSlot[cell + 1]; slot++) {
        for (int mode = 0; mode < own; mode++) {
          weights[slot * modes + mode] = element.weight(mode, slot - grid.firstSlot[cell]);
        }
      }
      for (int i = 0; bulk != 0 && i < own * dimension; i++) {
        for (int j = 0; j < own * dimension; j++) {
          couplings[(cell * width + i) * width + j] =
              bulk * element.coupling(i / dimension, i % dimension, j / dimension, j % dimension);
        }
      }
    }
  }

  /** ∫∇ζ·∇ζ' over a cell, for the shape functions of two of its slots. */
  double stiffness(int cell, int slot, int other) {
    double sign = grid.slotSign[slot] * grid.slotSign[other];
    double areas = grid.dot(grid.area, grid.slotFace[slot], grid.area, grid.slotFace[other]);
    return sign * areas / grid.volume[cell] + modeStiffness(slot, other);
  }

  /** The modes' part of {@link #stiffness}. */
  double modeStiffness(int slot, int other) {
    double sum = modes > 0 ? weights[slot * modes] * weights[other * modes] : 0;
    return modes > 1 ? sum + weights[slot * modes + 1] * weights[other * modes + 1] : sum;
  }

  boolean hasDilatation() {
    return bulk != 0;
  }

  /** (μ + λ)/μ. */
  double dilatationRatio() {
    return bulk == 0 ? 0 : bulk / shear;
  }

  /** 2μ + λ, the viscosity that a gradient field feels. */
  double longitudinal() {
    return shear + bulk;
  }

  /** Takes the divergence of a field whose ghosts are fresh. */
  void compress(double[] field) {
    velocity = field;
    grid.team.run(grid.cells, compression);
  }

  /** Sets a range of faces to the second term, for the field that was last compressed. */
  void dilate(double[] result, int from, int to) {
    int dimension = grid.dimension;
    boolean solid = grid.solid;
    double[] area = grid.area;
    for (int face = from; face < to; face++) {
      int cell = grid.owner[face];
      int other = grid.beyond[face];
      int at = face * dimension;
      double pull = tension[cell] - tension[other];
      double x = pull * area[at];
      double y = pull * area[at + 1];
      double z = solid ? pull * area[at + 2] : 0;
      if (modes > 0) {
        // An outer cell has no slot, and no tension for any weight to act on.
        int ownSlot = modes * grid.ownerSlot[face];
        int otherSlot = modes * Math.max(grid.beyondSlot[face], 0);
        x += modeForce(ownSlot, cell * width) + modeForce(otherSlot, other * width);
        y += modeForce(ownSlot, cell * width + 1) + modeForce(otherSlot, other * width + 1);
        z +=
            solid
                ? modeForce(ownSlot, cell * width + 2) + modeForce(otherSlot, other * width + 2)
                : 0;
      }
      result[at] = x;
      result[at + 1] = y;
      if (solid) {
        result[at + 2] = z;
      }
    }
  }

  private double modeForce(int weight, int amplitude) {
    double force = weights[weight] * modeTension[amplitude];
    return modes > 1 ? force + weights[weight + 1] * modeTension[amplitude + 3] : force;
  }

  private void compression(int thread, int from, int to) {
    double[] amplitudes = scratch[thread];
    for (int cell = from; cell < to; cell++) {
      tension[cell] = bulk * expand(cell, amplitudes) / grid.volume[cell];
      if (width > 0) {
        modeTension[cell * width] = couple(cell, 0, amplitudes);
        modeTension[cell * width + 1] = couple(cell, 1, amplitudes);
      }
      for (int i = 2; i < width; i++) {
        modeTension[cell * width + i] = couple(cell, i, amplitudes);
      }
    }
  }

  /** Finds the amplitude of each mode in each component, and returns ∫div u. */
  private double expand(int cell, double[] amplitudes) {
    double outflow = 0;
    double x = 0;
    double y = 0;
    double z = 0;
    double secondX = 0;
    double secondY = 0;
    double secondZ = 0;
    for (int slot = grid.firstSlot[cell]; slot < grid.firstSlot[cell + 1]; slot++) {
      int face = grid.slotFace[slot];
      int at = face * grid.dimension;
      outflow += grid.slotSign[slot] * grid.dot(grid.area, velocity, face);
      if (modes > 0) {
        double weight = weights[slot * modes];
        x += weight * velocity[at];
        y += weight * velocity[at + 1];
        z += grid.solid ? weight * velocity[at + 2] : 0;
      }
      if (modes > 1) {
        double weight = weights[slot * modes + 1];
        secondX += weight * velocity[at];
        secondY += weight * velocity[at + 1];
        secondZ += weight * velocity[at + 2];
      }
    }
    amplitudes[0] = x;
    amplitudes[1] = y;
    amplitudes[2] = z;
    amplitudes[3] = secondX;
    amplitudes[4] = secondY;
    amplitudes[5] = secondZ;
    return outflow;
  }

  private double couple(int cell, int row, double[] amplitudes) {
    int at = (cell * width + row) * width;
    double sum = couplings[at] * amplitudes[0] + couplings[at + 1] * amplitudes[1];
    for (int j = 2; j < width; j++) {
      sum += couplings[at + j] * amplitudes[j];
    }
    return sum;
  }

  /** The form on a field and itself: the power that viscosity dissipates. */
  double dissipation(double[] field) {
    if (shear == 0 && bulk == 0) {
      return 0;
    }
    return shear * squaredSeminorm(field) + totals[1];
  }

  /** The square of the broken H¹ seminorm. */
  double squaredSeminorm(double[] field) {
    velocity = field;
    grid.sums(grid.ownedCells, energies, totals);
    return totals[0];
  }

  private void energies(int thread, int from, int to, double[] sums) {
    double[] amplitudes = scratch[thread];
    double seminorm = 0;
    double dilatation = 0;
    for (int cell = from; cell < to; cell++) {
      double outflow = expand(cell, amplitudes);
      double gradient = squaredGradient(velocity, cell);
      seminorm += gradient / grid.volume[cell];
      dilatation += bulk * outflow * outflow / grid.volume[cell];
      for (int i = 0; i < width; i++) {
        seminorm += amplitudes[i] * amplitudes[i];
        dilatation += bulk == 0 ? 0 : amplitudes[i] * couple(cell, i, amplitudes);
      }
    }
    sums[0] = seminorm;
    sums[1] = dilatation;
  }

  /** (div u)² over |∇u|² on a cell, at most 1: it is 1 in a plane wave, and 0 at Mach 0. */
  double compressiveShare(double[] field, int cell) {
    double outflow = 0;
    for (int slot = grid.firstSlot[cell]; slot < grid.firstSlot[cell + 1]; slot++) {
      outflow += grid.slotSign[slot] * grid.dot(grid.area, field, grid.slotFace[slot]);
    }
    double gradient = squaredGradient(field, cell);
    return outflow * outflow < gradient ? outflow * outflow / gradient : 1;
  }

  private double squaredGradient(double[] field, int cell) {
    return squaredGradient(field, cell, 0)
        + squaredGradient(field, cell, 1)
        + (grid.solid ? squaredGradient(field, cell, 2) : 0);
  }

  /** The squared length of the integral of one component's gradient. */
  private double squaredGradient(double[] field, int cell, int axis) {
    double x = 0;
    double y = 0;
    double z = 0;
    for (int slot = grid.firstSlot[cell]; slot < grid.firstSlot[cell + 1]; slot++) {
      int at = grid.slotFace[slot] * grid.dimension;
      double value = grid.slotSign[slot] * field[at + axis];
      x += value * grid.area[at];
      y += value * grid.area[at + 1];
      z += grid.solid ? value * grid.area[at + 2] : 0;
    }
    return x * x + y * y + z * z;
  }
}
