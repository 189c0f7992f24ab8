package org.anymach.schemes.internal;

import org.anymach.algebra.Team;
import org.anymach.mesh.Mesh;

/**
 * For the {@link JumpPenalty} in 2D: on each face, its weight times the jump of a field's rise
 * along it. The two cells go along a face in opposite ways, so the jump is the sum of their rises.
 */
final class PlaneJumps {
  private final Grid grid;
  private final JumpPenalty penalty;
  private final CellRuns runs;
  private final double[] jumps;

  /**
   * For each face and each of its two cells, where a field has the side after the face and the side
   * before it. Both are 0 unless the cell is a triangle.
   */
  private final int[] wings;

  private final Team.Task range = this::range;
  private final CellRuns.Visitor quadrangles = this::quadrangles;
  private double[] field = {};

  PlaneJumps(Grid grid, JumpPenalty penalty, CellRuns runs) {
    this.grid = grid;
    this.penalty = penalty;
    this.runs = runs;
    jumps = grid.newVector();
    wings = new int[4 * grid.ownedFaces];
    for (int face = 0; face < grid.ownedFaces; face++) {
      if (grid.beyondSlot[face] != Mesh.NONE) {
        findWings(grid.owner[face], grid.ownerSlot[face], 4 * face);
        findWings(grid.beyond[face], grid.beyondSlot[face], 4 * face + 2);
      }
    }
  }

  /** The result is good until the next call, on ghosts too. */
  double[] of(double[] newField) {
    field = newField;
    grid.team.run(grid.ownedFaces, range);
    grid.faceHalo.update(jumps, 2);
    return jumps;
  }

  private void findWings(int cell, int slot, int at) {
    if (grid.sides(cell) == 3) {
      int first = grid.firstSlot[cell];
      wings[at] = 2 * grid.slotFace[first + (slot - first + 1) % 3];
      wings[at + 1] = 2 * grid.slotFace[first + (slot - first + 2) % 3];
    }
  }

  private void range(int thread, int from, int to) {
    setFromTriangles(from, to);
    runs.visit(thread, from, to, quadrangles);
  }

  /** The midpoints of a triangle's other sides span half of a side. */
  private void setFromTriangles(int from, int to) {
    double[] x = field;
    for (int face = from; face < to; face++) {
      int a = wings[4 * face];
      int b = wings[4 * face + 1];
      int c = wings[4 * face + 2];
      int d = wings[4 * face + 3];
      double weight = 2 * penalty.weight(face);
      jumps[2 * face] = weight * ((x[a] - x[b]) + (x[c] - x[d]));
      jumps[2 * face + 1] = weight * ((x[a + 1] - x[b + 1]) + (x[c + 1] - x[d + 1]));
    }
  }

  private void quadrangles(int thread, int fromCell, int toCell, int from, int to) {
    if (grid.sides(fromCell) == 4) {
      for (int cell = fromCell; cell < toCell; cell++) {
        addQuadrangle(cell, from, to);
      }
    }
  }

  private void addQuadrangle(int cell, int from, int to) {
    int first = grid.firstSlot[cell];
    for (int slot = first; slot < first + 4; slot++) {
      for (int other = first;
          penalty.weight(grid.slotFace[slot]) > 0 && other < first + 4;
          other++) {
        int at = 2 * grid.slotFace[other];
        double rise = rise(grid, cell, slot, other);
        add(grid.slotFace[slot], from, to, rise * field[at], rise * field[at + 1]);
      }
    }
  }

  /** The rise, along one side of a cell, of the mean gradient of another side's shape function. */
  static double rise(Grid grid, int cell, int slot, int other) {
    int i = 2 * grid.slotFace[slot];
    int j = 2 * grid.slotFace[other];
    double cross = grid.area[i] * grid.area[j + 1] - grid.area[i + 1] * grid.area[j];
    return grid.slotSign[slot] * grid.slotSign[other] * cross / grid.volume[cell];
  }

  private void add(int face, int from, int to, double u, double v) {
    if (face >= from && face < to) {
      double weight = penalty.weight(face);
      jumps[2 * face] += weight * u;
      jumps[2 * face + 1] += weight * v;
    }
  }
}
