package org.anymach.mesh;

import java.util.Arrays;
import org.anymach.mesh.internal.BoxMesh;
import org.anymach.mesh.internal.SimplexBox;

/**
 * A Cartesian grid: for each axis, the coordinates of its planes and whether it is periodic.
 *
 * <p>Cells and nodes are numbered with x running fastest. The face at the high end of a cell along
 * an axis is {@code dimension * cell + axis}, and that cell owns it, so its normal points along the
 * axis, across a period too. The faces at the low ends of the box come last, and point outwards.
 */
public record Box(double[][] ticks, boolean[] periodic) {
  /** Refuses a grid that has no cells or too many, or whose planes are out of order. */
  public Box {
    if (ticks.length < 2 || ticks.length > 3 || periodic.length != ticks.length) {
      throw new IllegalArgumentException("a box has two or three axes");
    }
    requireRoom(Arrays.stream(ticks).mapToInt(planes -> planes.length - 1).toArray(), 1);
    for (double[] planes : ticks) {
      for (int i = 1; i < planes.length; i++) {
        if (!(planes[i] > planes[i - 1])) {
          throw new IllegalArgumentException("the cells of the box have no thickness");
        }
      }
    }
  }

  /** Equal cells between two corners, with no periodic axis. */
  public static Box of(double[] from, double[] to, int... cells) {
    double[] even = new double[cells.length];
    Arrays.fill(even, 1);
    return of(from, to, cells, even, new boolean[cells.length]);
  }

  /**
   * Cells that grow geometrically from both ends of each axis to its middle.
   *
   * @param stretch the largest cell over the smallest; one or two cells are always equal
   */
  public static Box of(
      double[] from, double[] to, int[] cells, double[] stretch, boolean[] periodic) {
    requireRoom(cells, 1);
    double[][] ticks = new double[cells.length][];
    Arrays.setAll(ticks, axis -> planes(from[axis], to[axis], cells[axis], stretch[axis]));
    return new Box(ticks, periodic.clone());
  }

  /** The name of the boundary at one end of an axis: xmin to zmax. */
  public static String boundaryName(int axis, boolean high) {
    return "xyz".charAt(axis) + (high ? "max" : "min");
  }

  /** The quadrangles or hexahedra of the grid, in a mesh that stores nothing per cell. */
  public Mesh mesh() {
    return new BoxMesh(this);
  }

  /** The grid's own cells, or each cut into two triangles or six tetrahedra. */
  public Mesh mesh(Shape shape) {
    if (shape.dimension() != dimension() || shape == Shape.PRISM || shape == Shape.PYRAMID) {
      throw new IllegalArgumentException(
          "a " + dimension() + "D box has no " + shape.label() + " cells");
    }
    if (shape == Shape.QUAD || shape == Shape.HEX) {
      return mesh();
    }
    requireRoom(new int[] {cellCount()}, shape == Shape.TET ? 6 : 2);
    return SimplexBox.of(new BoxMesh(this));
  }

  public int dimension() {
    return ticks.length;
  }

  /** The number of cells along an axis; in 2D, one along the third. */
  public int cells(int axis) {
    return axis < ticks.length ? ticks[axis].length - 1 : 1;
  }

  public int cellCount() {
    return cells(0) * cells(1) * cells(2);
  }

  /** How much a cell's number grows with one step along an axis. */
  public int stride(int axis) {
    return axis == 0 ? 1 : axis == 1 ? cells(0) : cells(0) * cells(1);
  }

  /** The number of a cell. In 2D, {@code k} is 0. */
  public int cell(int i, int j, int k) {
    return i + cells(0) * (j + cells(1) * k);
  }

  /** A cell's place along an axis. */
  public int index(int cell, int axis) {
    return cell / stride(axis) % cells(axis);
  }

  /**
   * The face on the low side of cell (i, j, k) along an axis. The index along that axis may be one
   * past the last cell, for the face at the high end; on a periodic axis both ends are one face.
   */
  public int face(int axis, int i, int j, int k) {
    int cell = cell(i, j, k);
    if ((axis == 0 ? i : axis == 1 ? j : k) > 0) {
      return dimension() * (cell - stride(axis)) + axis;
    }
    if (periodic[axis]) {
      return dimension() * (cell + (cells(axis) - 1) * stride(axis)) + axis;
    }
    int first = dimension() * cellCount();
    for (int earlier = 0; earlier < axis; earlier++) {
      first += periodic[earlier] ? 0 : cellCount() / cells(earlier);
    }
    return first + (axis == 0 ? j + cells(1) * k : axis == 1 ? i + cells(0) * k : cell);
  }

  static void requireRoom(int[] cells, int pieces) {
    double total = pieces;
    for (int count : cells) {
      if (count < 1) {
        throw new IllegalArgumentException("a box needs at least one cell along each axis");
      }
      total *= count;
    }
    if (total > Mesh.MOST_CELLS) {
      throw new IllegalArgumentException(
          "the box has more than the limit of " + Mesh.MOST_CELLS + " cells");
    }
  }

  private static double[] planes(double from, double to, int cells, double stretch) {
    int steps = Math.max(1, (cells - 1) / 2);
    double[] planes = new double[cells + 1];
    for (int i = 0; i < cells; i++) {
      planes[i + 1] =
          planes[i] + StrictMath.pow(stretch, (double) Math.min(i, cells - 1 - i) / steps);
    }
    for (int i = 0; i < cells; i++) {
      planes[i] = from + (to - from) * planes[i] / planes[cells];
    }
    planes[cells] = to;
    return planes;
  }
}
