package org.anymach.schemes.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.anymach.algebra.Team;
import org.anymach.mesh.Geometry;
import org.anymach.mesh.Mesh;

/**
 * A second-order face density, and a sensor of shocks.
 *
 * <p>Each cell fits a gradient to its neighbours' densities. The face takes the upwind density
 * times a ratio found from that gradient. Since the ratio is positive and fixed before the solve,
 * the mass balance keeps the M-matrix that makes the new density positive. What the fit misses is
 * of second order in smooth flow and of the size of the jump at a shock, where the ratio goes back
 * to 1.
 */
final class Reconstruction {
  /** The sensor is 1 where the fit misses by the density's range, or the density, over this. */
  private static final double SENSITIVITY = 30;

  /**
   * Relative changes of density below this are no shock, so the sensor vanishes with the Mach
   * number.
   */
  private static final double FAINT = 1e-5;

  /** The face density differs from the upwind one by at most this share. */
  private static final double MOST_LIFT = 0.5;

  /** The fixed ratio is stable up to about this CFL number, and fades beyond it. */
  private static final double EXPLICIT = 1.5;

  /** From 0 in smooth flow to 1 at a shock. */
  final double[] sensor;

  private final Grid grid;
  private final Flow flow;
  private final double reference;
  private final boolean needed;

  /**
   * For each slot, vectors to the neighbour, to the face, and that weigh a difference in the fit.
   */
  private final float[] toNeighbour;

  private final float[] toFace;
  private final double[] fit;
  private final double[] gradient;
  private final double[] roughness;
  private final double[] lift;
  private final Team.Reduction highest = this::highest;
  private final Team.Reduction lowest = this::lowest;
  private final Team.Task fitting = this::fitting;
  private final Team.Task spreading = this::spreading;
  private final Team.Task ratios = this::ratios;
  private double[] velocity = {};
  private double range;
  private double step;

  Reconstruction(Operators operators) {
    grid = operators.grid;
    flow = operators.next;
    reference = operators.law.referenceDensity();
    needed = !operators.law.isIncompressible();
    int length = needed ? grid.slotFace.length * grid.dimension : 0;
    toNeighbour = new float[length];
    toFace = new float[length];
    fit = new double[length];
    gradient = new double[needed ? grid.cells * grid.dimension : 0];
    roughness = new double[grid.cells];
    sensor = new double[grid.cells];
    lift = new double[needed ? 2 * grid.faces : 0];
    operators.correction.balance.liftBy(lift);
    grid.team.run(needed ? grid.cells : 0, this::measure);
  }

  private void measure(int thread, int from, int to) {
    Geometry geometry = new Geometry(grid.mesh);
    int dimension = grid.dimension;
    double[] vector = new double[3];
    double[][] moments = new double[3][3];
    for (int cell = from; cell < to; cell++) {
      int first = grid.firstSlot[cell];
      boolean walled = false;
      Arrays.stream(moments).forEach(row -> Arrays.fill(row, 0));
      for (int slot = first; slot < grid.firstSlot[cell + 1]; slot++) {
        boolean inner = grid.beyondSlot[grid.slotFace[slot]] != Mesh.NONE;
        walled |= !inner;
        grid.reach(geometry, grid.slotFace[slot], vector);
        double square = vector[0] * vector[0] + vector[1] * vector[1] + vector[2] * vector[2];
        for (int i = 0; i < dimension; i++) {
          toFace[slot * dimension + i] =
              (float)
                  (geometry.side(cell, slot - first).faceCentroid(i)
                      - geometry.cell(cell).centroid(i));
          toNeighbour[slot * dimension + i] = inner ? (float) (grid.slotSign[slot] * vector[i]) : 0;
          fit[slot * dimension + i] = toNeighbour[slot * dimension + i] / square;
          for (int j = 0; inner && j < dimension; j++) {
            moments[i][j] += vector[i] * vector[j] / square;
          }
        }
      }
      if (walled && isHemmedIn(cell)) {
        mirror(moments, cell);
      }
      invert(moments, cell);
    }
  }

  /**
   * In a mesh one cell thick, a gradient can fit every neighbour exactly, and no shock would show.
   */
  private boolean isHemmedIn(int cell) {
    return hasFewNeighbours(cell) && neighbours(cell).allMatch(this::hasFewNeighbours);
  }

  private boolean hasFewNeighbours(int cell) {
    return neighbours(cell).count() <= grid.dimension;
  }

  private IntStream neighbours(int cell) {
    return IntStream.range(grid.firstSlot[cell], grid.firstSlot[cell + 1])
        .map(grid::across)
        .filter(other -> other < grid.cells);
  }

  /** Adds the cell's images in its walls to the fit, which asks for no gradient across them. */
  private void mirror(double[][] moments, int cell) {
    int dimension = grid.dimension;
    for (int slot = grid.firstSlot[cell]; slot < grid.firstSlot[cell + 1]; slot++) {
      int face = grid.slotFace[slot];
      for (int i = 0; !FaceKind.isPermeable(grid.kind[face]) && i < dimension * dimension; i++) {
        moments[i / dimension][i % dimension] +=
            grid.area[face * dimension + i / dimension]
                * grid.area[face * dimension + i % dimension]
                / grid.dot(grid.area, grid.area, face);
      }
    }
  }

  /** Solves the normal equations by elimination. A direction with no neighbour gets no gradient. */
  private void invert(double[][] moments, int cell) {
    int dimension = grid.dimension;
    for (int pivot = 0; pivot < dimension; pivot++) {
      moments[pivot][pivot] += 1e-6;
    }
    for (int pivot = 0; pivot < dimension; pivot++) {
      for (int row = 0; row < dimension; row++) {
        double factor =
            row == pivot
                ? 1 - 1 / moments[pivot][pivot]
                : moments[row][pivot] / moments[pivot][pivot];
        for (int slot = grid.firstSlot[cell]; slot < grid.firstSlot[cell + 1]; slot++) {
          fit[slot * dimension + row] -= factor * fit[slot * dimension + pivot];
        }
        for (int column = 0; column < dimension; column++) {
          moments[row][column] -= factor * moments[pivot][column];
        }
      }
    }
  }

  /** Reconstructs the density that the next flow now holds, which moves at about this velocity. */
  void update(double[] estimate, double size) {
    if (!needed) {
      return;
    }
    velocity = estimate;
    step = size;
    range = grid.max(grid.ownedCells, highest) + grid.max(grid.ownedCells, lowest);
    grid.team.run(grid.ownedCells, fitting);
    grid.cellHalo.update(roughness, 1);
    grid.team.run(grid.ownedCells, spreading);
    grid.cellHalo.update(sensor, 1);
    grid.cellHalo.update(gradient, grid.dimension);
    grid.team.run(grid.cells, ratios);
  }

  private double highest(int thread, int from, int to) {
    double most = Double.NEGATIVE_INFINITY;
    for (int cell = from; cell < to; cell++) {
      most = Math.max(most, flow.excess[cell]);
    }
    return most;
  }

  /** Returns the least excess, negated. */
  private double lowest(int thread, int from, int to) {
    double most = Double.NEGATIVE_INFINITY;
    for (int cell = from; cell < to; cell++) {
      most = Math.max(most, -flow.excess[cell]);
    }
    return most;
  }

  private void fitting(int thread, int from, int to) {
    int dimension = grid.dimension;
    for (int cell = from; cell < to; cell++) {
      double x = 0;
      double y = 0;
      double z = 0;
      for (int slot = grid.firstSlot[cell]; slot < grid.firstSlot[cell + 1]; slot++) {
        double rise = flow.excess[grid.across(slot)] - flow.excess[cell];
        x += rise * fit[slot * dimension];
        y += rise * fit[slot * dimension + 1];
        z += grid.solid ? rise * fit[slot * dimension + 2] : 0;
      }
      gradient[cell * dimension] = x;
      gradient[cell * dimension + 1] = y;
      if (grid.solid) {
        gradient[cell * dimension + 2] = z;
      }
      double misfit = 0;
      for (int slot = grid.firstSlot[cell]; slot < grid.firstSlot[cell + 1]; slot++) {
        int other = grid.across(slot);
        misfit +=
            other < grid.cells
                ? Math.abs(flow.excess[other] - flow.excess[cell] - along(toNeighbour, slot, cell))
                : 0;
      }
      double scale = Math.min(range + FAINT * reference, reference + flow.excess[cell]);
      roughness[cell] = SENSITIVITY * misfit < scale ? SENSITIVITY * misfit / scale : 1;
    }
  }

  /** Spreads the roughness by a cell, since the fit is good in the very middle of a shock. */
  private void spreading(int thread, int from, int to) {
    for (int cell = from; cell < to; cell++) {
      double most = roughness[cell];
      for (int slot = grid.firstSlot[cell]; slot < grid.firstSlot[cell + 1]; slot++) {
        int other = grid.across(slot);
        most = other < grid.cells ? Math.max(most, roughness[other]) : most;
      }
      sensor[cell] = most;
    }
  }

  private void ratios(int thread, int from, int to) {
    for (int cell = from; cell < to; cell++) {
      double cfl = step * grid.turnover(velocity, cell);
      double factor =
          (1 - sensor[cell])
              * (cfl > EXPLICIT ? EXPLICIT / cfl : 1)
              / (reference + flow.excess[cell]);
      for (int slot = grid.firstSlot[cell]; slot < grid.firstSlot[cell + 1]; slot++) {
        double ratio = factor * along(toFace, slot, cell);
        lift[2 * grid.slotFace[slot] + (grid.slotSign[slot] >>> 31)] =
            Math.abs(ratio) < MOST_LIFT ? ratio : Math.copySign(MOST_LIFT, ratio);
      }
    }
  }

  private double along(float[] vectors, int slot, int cell) {
    int i = slot * grid.dimension;
    int j = cell * grid.dimension;
    double sum = vectors[i] * gradient[j] + vectors[i + 1] * gradient[j + 1];
    return grid.solid ? sum + vectors[i + 2] * gradient[j + 2] : sum;
  }
}
