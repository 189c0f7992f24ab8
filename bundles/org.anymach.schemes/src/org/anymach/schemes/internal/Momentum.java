package org.anymach.schemes.internal;

import java.util.Arrays;
import org.anymach.algebra.LinearOperator;
import org.anymach.algebra.SparseMatrix;
import org.anymach.algebra.Team;
import org.anymach.mesh.Mesh;
import org.anymach.mesh.Shape;

/**
 * The operator of the momentum balance, |D| ρ_D u/δt + convection − viscous term, on every diamond.
 *
 * <p>The dual mass balance turns the conservative form of the paper (section 4.2) into the one that
 * is assembled here: the mean of the older and newer masses on the diagonal, and half of each dual
 * flux off it, which is skew-symmetric. Flow that enters by an open boundary brings half the face's
 * velocity, so that it feeds no kinetic energy.
 */
final class Momentum implements LinearOperator {
  /** The velocity on a dual face. */
  enum Convection {
    CENTRED,
    UPWIND
  }

  /** Passes over this many faces at a time find their data in the first cache. */
  private static final int CHUNK = 256;

  final SparseMatrix matrix;
  final Viscosity viscosity;
  final DualFluxes dual;

  private final Grid grid;
  private final int[] rowStart;
  private final int[] columns;
  private final double[] values;

  /** For a slot and a side of its cell, where that side's face stands in the slot's row. */
  private final byte[] offsets;

  private final byte[] diagonals;
  private final Team.Task assembly = this::assembly;
  private final Team.Task product = this::product;
  private final DualMass mass;
  private LinearOperator addition = (_, _) -> {};
  private boolean upwind;
  private double[] input = {};
  private double[] output = {};

  Momentum(Grid grid, Viscosity viscosity, DualMass mass) {
    this.grid = grid;
    this.viscosity = viscosity;
    this.mass = mass;
    dual = new DualFluxes(grid);

    matrix = Pattern.matrix(grid.team, grid.faceHalo, this::neighbours);
    rowStart = matrix.rowStart();
    columns = matrix.columns();
    values = matrix.values();

    offsets = new byte[grid.slotFace.length * Shape.MOST_SIDES];
    diagonals = new byte[grid.ownedFaces];
    grid.team.run(
        grid.ownedFaces,
        (_, from, to) -> {
          for (int face = from; face < to; face++) {
            diagonals[face] = Pattern.offset(matrix, face, face);
            connect(face, grid.owner[face], grid.ownerSlot[face]);
            if (grid.beyondSlot[face] != Mesh.NONE) {
              connect(face, grid.beyond[face], grid.beyondSlot[face]);
            }
          }
        });
  }

  /** The faces of the one or two cells of each diamond. */
  private int neighbours(int face, int[] list) {
    int count = listFaces(grid.owner[face], list, 0);
    return grid.beyond[face] < grid.cells ? listFaces(grid.beyond[face], list, count) : count;
  }

  private int listFaces(int cell, int[] list, int count) {
    int sides = grid.firstSlot[cell + 1] - grid.firstSlot[cell];
    System.arraycopy(grid.slotFace, grid.firstSlot[cell], list, count, sides);
    return count + sides;
  }

  private void connect(int face, int cell, int slot) {
    int first = grid.firstSlot[cell];
    for (int other = first; other < grid.firstSlot[cell + 1]; other++) {
      offsets[slot * Shape.MOST_SIDES + other - first] =
          Pattern.offset(matrix, face, grid.slotFace[other]);
    }
  }

  /**
   * The place in the matrix that links a face, in one of its slots, to a side of that slot's cell.
   */
  int position(int face, int slot, int side) {
    return rowStart[face] + offsets[slot * Shape.MOST_SIDES + side];
  }

  int diagonal(int face) {
    return rowStart[face] + diagonals[face];
  }

  /** A diamond's share of the power that upwind convection dissipates. */
  double upwindLoss(double[] velocity, int face) {
    double loss = upwindLoss(velocity, grid.owner[face], grid.ownerSlot[face]);
    int slot = grid.beyondSlot[face];
    return slot == Mesh.NONE ? loss : loss + upwindLoss(velocity, grid.beyond[face], slot);
  }

  private double upwindLoss(double[] velocity, int cell, int slot) {
    double loss = 0;
    for (int other = grid.firstSlot[cell]; other < grid.firstSlot[cell + 1]; other++) {
      loss +=
          Math.abs(dual.between(cell, slot, other))
              * grid.gap(velocity, grid.slotFace[slot], velocity, grid.slotFace[other]);
    }
    return loss / 4;
  }

  /** From now on the operator has a further term, which adds its image to the result. */
  void extend(LinearOperator term) {
    addition = term;
  }

  /** Leaves the viscous term alone in the operator. */
  void assembleViscous() {
    grid.team.run(grid.ownedFaces, (_, from, to) -> resetRows(from, to));
  }

  /** Stored, the viscous entries would take as much memory again as the matrix. */
  private void resetRows(int from, int to) {
    Arrays.fill(values, rowStart[from], rowStart[to], 0);
    for (int face = from; viscosity.shear > 0 && face < to; face++) {
      diffuse(face, grid.owner[face], grid.ownerSlot[face]);
      if (grid.beyondSlot[face] != Mesh.NONE) {
        diffuse(face, grid.beyond[face], grid.beyondSlot[face]);
      }
    }
  }

  private void diffuse(int face, int cell, int slot) {
    int first = grid.firstSlot[cell];
    for (int other = first; other < grid.firstSlot[cell + 1]; other++) {
      values[position(face, slot, other - first)] +=
          viscosity.shear * viscosity.stiffness(cell, slot, other);
    }
  }

  /** Times |u|², the kinetic energy that leaves by a boundary face. */
  double outletRate(int face) {
    double half = dual.primal(face) / 2;
    return grid.kind[face] == FaceKind.STREAM ? half : Math.max(half, 0);
  }

  /** Assembles the operator for the masses and fluxes that the {@link DualMass} now holds. */
  void assemble(Convection convection) {
    upwind = convection == Convection.UPWIND;
    dual.update(mass.flux(), mass.fluxScale());
    grid.team.run(grid.ownedFaces, assembly);
  }

  private void assembly(int thread, int from, int to) {
    for (int start = from; start < to; start += CHUNK) {
      int end = Math.min(start + CHUNK, to);
      resetRows(start, end);
      addTransport(start, end);
    }
  }

  private void addTransport(int from, int to) {
    double rate = 0.5 / mass.step();
    for (int face = from; face < to; face++) {
      double own =
          rate * (mass.older[face] + mass.newer[face])
              + convect(face, grid.owner[face], grid.ownerSlot[face]);
      int slot = grid.beyondSlot[face];
      own += slot == Mesh.NONE ? outletRate(face) : convect(face, grid.beyond[face], slot);
      values[diagonal(face)] += own;
    }
  }

  /**
   * Adds a half-diamond's dual fluxes to its row, and returns what upwinding adds to the diagonal.
   */
  private double convect(int face, int cell, int slot) {
    int first = grid.firstSlot[cell];
    int sides = grid.firstSlot[cell + 1] - first;
    int links = dual.links(cell, slot - first);
    int row = rowStart[face];
    double[] potential = dual.potential;
    double level = potential[slot];
    double own = 0;
    for (int side = 0; side < sides; side++) {
      double half = 0.5 * DualFluxes.LINKS[links + side] * (level - potential[first + side]);
      double diffusion = upwind ? Math.abs(half) : 0;
      values[row + offsets[slot * Shape.MOST_SIDES + side]] += half - diffusion;
      own += diffusion;
    }
    return own;
  }

  @Override
  public void apply(double[] x, double[] y) {
    grid.faceHalo.update(x, grid.dimension);
    if (viscosity.hasDilatation()) {
      viscosity.compress(x);
    }
    input = x;
    output = y;
    grid.team.run(grid.ownedFaces, product);
    addition.apply(x, y);
  }

  private void product(int thread, int from, int to) {
    for (int start = from; start < to; start += CHUNK) {
      int end = Math.min(start + CHUNK, to);
      if (viscosity.hasDilatation()) {
        viscosity.dilate(output, start, end);
      } else {
        Arrays.fill(output, start * grid.dimension, end * grid.dimension, 0);
      }
      addRows(input, output, start, end);
    }
  }

  private void addRows(double[] x, double[] y, int from, int to) {
    boolean solid = grid.solid;
    int dimension = solid ? 3 : 2;
    for (int face = from; face < to; face++) {
      double first = 0;
      double second = 0;
      double third = 0;
      for (int entry = rowStart[face]; entry < rowStart[face + 1]; entry++) {
        int at = columns[entry] * dimension;
        first += values[entry] * x[at];
        second += values[entry] * x[at + 1];
        if (solid) {
          third += values[entry] * x[at + 2];
        }
      }
      y[face * dimension] += first;
      y[face * dimension + 1] += second;
      if (solid) {
        y[face * dimension + 2] += third;
      }
    }
  }
}
