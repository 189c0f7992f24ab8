package org.anymach.results.internal;

import java.util.Arrays;
import org.anymach.mesh.Geometry;
import org.anymach.mesh.Mesh;

/**
 * The centroids of cells and their sides, for one thread. It remembers recent cells, since
 * neighbours ask for the same ones, in a space that does not grow with the mesh.
 */
public final class Centroids {
  private static final int MOST_REMEMBERED = 1 << 15;

  private final Geometry geometry;
  private final int[] cells;
  private final double[] remembered;

  public Centroids(Mesh mesh) {
    geometry = new Geometry(mesh);
    int room = mesh.box().isPresent() ? 1 : Math.clamp(mesh.cellCount(), 1, MOST_REMEMBERED);
    cells = new int[Integer.highestOneBit(room)];
    remembered = new double[3 * cells.length];
    Arrays.fill(cells, Mesh.NONE);
  }

  /** Puts x, y and z of a cell's centroid into an array, from an index on. */
  public void ofCell(int cell, double[] into, int at) {
    int slot = cell & cells.length - 1;
    if (cells[slot] != cell) {
      cells[slot] = cell;
      geometry.cell(cell);
      for (int axis = 0; axis < 3; axis++) {
        remembered[3 * slot + axis] = geometry.centroid(axis);
      }
    }
    for (int axis = 0; axis < 3; axis++) {
      into[at + axis] = remembered[3 * slot + axis];
    }
  }

  /** Puts x, y and z of the centroid of a cell's side into an array, from an index on. */
  public void ofSide(int cell, int side, double[] into, int at) {
    geometry.side(cell, side);
    for (int axis = 0; axis < 3; axis++) {
      into[at + axis] = geometry.faceCentroid(axis);
    }
  }
}
