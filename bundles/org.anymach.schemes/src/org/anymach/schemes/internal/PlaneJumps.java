package org.anymach.schemes.internal;

import java.util.Arrays;
import org.anymach.algebra.Team;

/**
 * For the {@link JumpPenalty} in 2D: on each face, its weight times the jump of a field's rise
 * along it. The two cells go along a face in opposite ways, so the jump is the sum of their rises.
 */
final class PlaneJumps {
  private final Grid grid;
  private final JumpPenalty penalty;
  private final CellRuns runs;
  private final double[] jumps;
  private final Team.Task range = this::range;
  private final CellRuns.Visitor rises = this::rises;
  private double[] field = {};

  PlaneJumps(Grid grid, JumpPenalty penalty, CellRuns runs) {
    this.grid = grid;
    this.penalty = penalty;
    this.runs = runs;
    jumps = grid.newVector();
  }

  /** The result is good until the next call, on ghosts too. */
  double[] of(double[] newField) {
    field = newField;
    grid.team.run(grid.ownedFaces, range);
    grid.faceHalo.update(jumps, 2);
    return jumps;
  }

  private void range(int thread, int from, int to) {
    Arrays.fill(jumps, 2 * from, 2 * to, 0);
    runs.visit(thread, from, to, rises);
  }

  private void rises(int thread, int fromCell, int toCell, int from, int to) {
    if (grid.sides(fromCell) == 3) {
      addTriangles(grid.firstSlot[fromCell], grid.firstSlot[toCell], from, to);
    } else {
      for (int cell = fromCell; cell < toCell; cell++) {
        addQuadrangle(cell, from, to);
      }
    }
  }

  /** The midpoints of a triangle's other sides span half of a side. */
  private void addTriangles(int fromSlot, int toSlot, int from, int to) {
    double[] x = field;
    for (int slot = fromSlot; slot < toSlot; slot += 3) {
      int a = grid.slotFace[slot];
      int b = grid.slotFace[slot + 1];
      int c = grid.slotFace[slot + 2];
      double bcU = 2 * (x[2 * b] - x[2 * c]);
      double bcV = 2 * (x[2 * b + 1] - x[2 * c + 1]);
      double caU = 2 * (x[2 * c] - x[2 * a]);
      double caV = 2 * (x[2 * c + 1] - x[2 * a + 1]);
      add(a, from, to, bcU, bcV);
      add(b, from, to, caU, caV);
      add(c, from, to, -bcU - caU, -bcV - caV);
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
