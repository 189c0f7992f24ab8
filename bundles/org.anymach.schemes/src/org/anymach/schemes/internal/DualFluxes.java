package org.anymach.schemes.internal;

import java.util.Arrays;
import org.anymach.algebra.Team;
import org.anymach.mesh.Mesh;
import org.anymach.mesh.Shape;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * The mass fluxes between the half-diamonds of a cell (section 4.2): the least-norm solution of
 * (H1). It is the difference of a potential, ψ = −L⁺F, where F are the outward primal fluxes and L
 * is the Laplacian of the graph that links sides with a common vertex in 2D or edge in 3D.
 */
final class DualFluxes {
  private static final double[][] LINKS =
      Arrays.stream(Shape.values()).map(DualFluxes::links).toArray(double[][]::new);
  private static final double[][] INVERSES =
      Arrays.stream(Shape.values()).map(DualFluxes::pseudoInverse).toArray(double[][]::new);

  private final Grid grid;
  private final byte[] shapes;
  private final double[] potential;
  private final Team.Task potentials = this::potentials;
  private double[] primal = {};
  private double scale;

  DualFluxes(Grid grid) {
    this.grid = grid;
    potential = new double[grid.slotFace.length];
    shapes = new byte[grid.cells];
    for (int cell = 0; cell < grid.cells; cell++) {
      shapes[cell] = (byte) grid.mesh.shape(cell).ordinal();
    }
  }

  /** Builds the dual fluxes on a multiple of the primal ones. */
  void update(double[] flux, double multiple) {
    primal = flux;
    scale = multiple;
    grid.team.run(grid.cells, potentials);
  }

  /** The primal flux that the dual ones were built on. */
  double primal(int face) {
    return scale * primal[face];
  }

  /** The flux from one of a cell's half-diamonds to another. */
  double between(int cell, int fromSlot, int toSlot) {
    int first = grid.firstSlot[cell];
    double link = LINKS[shapes[cell]][(fromSlot - first) * Shape.MOST_SIDES + toSlot - first];
    return link * (potential[fromSlot] - potential[toSlot]);
  }

  /** The sum of F⁻ over the faces of a diamond: all the mass that flows in. */
  double inflow(int face) {
    double sum = inflow(grid.owner[face], grid.ownerSlot[face]);
    int slot = grid.beyondSlot[face];
    return sum + (slot == Mesh.NONE ? Math.max(0, -primal(face)) : inflow(grid.beyond[face], slot));
  }

  private double inflow(int cell, int slot) {
    double sum = 0;
    for (int other = grid.firstSlot[cell]; other < grid.firstSlot[cell + 1]; other++) {
      sum += Math.max(0, between(cell, other, slot));
    }
    return sum;
  }

  private void potentials(int thread, int from, int to) {
    for (int cell = from; cell < to; cell++) {
      int first = grid.firstSlot[cell];
      int sides = grid.firstSlot[cell + 1] - first;
      double[] inverse = INVERSES[shapes[cell]];
      for (int i = 0; i < sides; i++) {
        double sum = 0;
        for (int j = 0; j < sides; j++) {
          sum -=
              inverse[i * sides + j] * grid.slotSign[first + j] * primal[grid.slotFace[first + j]];
        }
        potential[first + i] = scale * sum;
      }
    }
  }

  private static double[] links(Shape shape) {
    double[] links = new double[Shape.MOST_SIDES * Shape.MOST_SIDES];
    for (int i = 0; i < shape.sideCount(); i++) {
      for (int j = 0; j < shape.sideCount(); j++) {
        int common = Integer.bitCount(corners(shape, i) & corners(shape, j));
        links[i * Shape.MOST_SIDES + j] = common == shape.dimension() - 1 ? 1 : 0;
      }
    }
    return links;
  }

  private static int corners(Shape shape, int side) {
    int bits = 0;
    for (int place = 0; place < shape.sideCornerCount(side); place++) {
      bits |= 1 << shape.sideCorner(side, place);
    }
    return bits;
  }

  /** Adding ones makes L regular, and changes its inverse by a constant that differences remove. */
  private static double[] pseudoInverse(Shape shape) {
    int sides = shape.sideCount();
    double[] links = LINKS[shape.ordinal()];
    RealMatrix laplacian = MatrixUtils.createRealMatrix(sides, sides).scalarAdd(1);
    for (int i = 0; i < sides; i++) {
      for (int j = 0; j < sides; j++) {
        laplacian.addToEntry(i, j, -links[i * Shape.MOST_SIDES + j]);
        laplacian.addToEntry(i, i, links[i * Shape.MOST_SIDES + j]);
      }
    }
    double[][] inverse = new LUDecomposition(laplacian).getSolver().getInverse().getData();
    return Arrays.stream(inverse).flatMapToDouble(Arrays::stream).toArray();
  }
}
