package org.anymach.schemes.mac.internal;

import org.anymach.mesh.Box;
import org.anymach.schemes.mac.internal.grid.Grid;

/** Translates between the grid's indices and the mesh's numbers, whose axes may be swapped. */
record Numbering(Box box, Grid grid) {
  int cell(int i, int j, int k) {
    return box.cell(along(0, i, j, k), along(1, i, j, k), along(2, i, j, k));
  }

  /** The face below cell (i, j, k) along one of the grid's axes. */
  int face(int axis, int i, int j, int k) {
    int source = grid.axis(axis).source();
    return box.face(source, along(0, i, j, k), along(1, i, j, k), along(2, i, j, k));
  }

  /** The face below or above a cell. */
  int face(int axis, boolean above, int i, int j, int k) {
    int up = above ? 1 : 0;
    return face(axis, axis == 0 ? i + up : i, axis == 1 ? j + up : j, axis == 2 ? k + up : k);
  }

  /** A cell's index along one of the grid's axes. */
  int index(int cell, int axis) {
    return box.index(cell, grid.axis(axis).source());
  }

  /** The centre of a cell, in the mesh's three coordinates. */
  double[] centre(int cell) {
    double[] centre = new double[3];
    for (int axis = 0; axis < grid.dimension(); axis++) {
      centre[grid.axis(axis).source()] = grid.axis(axis).cells().positions()[index(cell, axis)];
    }
    return centre;
  }

  /** Copies a row of cells to an array in the mesh's numbering, or from it. */
  void copyCells(double[] row, int j, int k, double[] values, boolean toMesh) {
    int stride = box.stride(grid.axis(0).source());
    copy(row, 0, grid.cells().count(0), values, cell(0, j, k), stride, toMesh);
  }

  /** The same for a row of faces. Their numbers are evenly spaced from the second on. */
  void copyFaces(double[] row, int axis, int j, int k, double[] values, boolean toMesh) {
    int count = grid.faces(axis).count(0);
    copy(row, 0, 1, values, face(axis, 0, j, k), 1, toMesh);
    if (count > 1) {
      int second = face(axis, 1, j, k);
      copy(row, 1, count, values, second, count > 2 ? face(axis, 2, j, k) - second : 1, toMesh);
    }
  }

  private static void copy(
      double[] row, int from, int to, double[] values, int first, int stride, boolean toMesh) {
    for (int i = from, item = first; i < to; i++, item += stride) {
      if (toMesh) {
        values[item] = row[i];
      } else {
        row[i] = values[item];
      }
    }
  }

  private int along(int source, int i, int j, int k) {
    return Grid.index(grid.axisOf(source), i, j, k);
  }
}
