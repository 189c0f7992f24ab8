package org.anymach.schemes.internal;

import java.util.Arrays;
import org.anymach.algebra.Halo;
import org.anymach.algebra.SparseMatrix;
import org.anymach.algebra.Team;
import org.anymach.mesh.Shape;

/** Builds the pattern of a sparse matrix from the columns of each row, given in any order. */
final class Pattern {
  /** Lists the columns of a row, repeats allowed. */
  @FunctionalInterface
  interface Columns {
    /** Returns how many columns it put into the list. */
    int of(int row, int[] list);
  }

  /** A row has at most the sides of two cells. */
  private static final int LONGEST = 2 * Shape.MOST_SIDES;

  private Pattern() {}

  static SparseMatrix matrix(Team team, Halo halo, Columns columns) {
    int rows = halo.owned();
    int[] start = new int[rows + 1];
    team.run(
        rows,
        (_, from, to) -> {
          int[] list = new int[LONGEST];
          for (int row = from; row < to; row++) {
            start[row + 1] = distinct(list, columns.of(row, list));
          }
        });
    for (int row = 0; row < rows; row++) {
      start[row + 1] = Math.addExact(start[row + 1], start[row]);
    }
    int[] all = new int[start[rows]];
    team.run(
        rows,
        (_, from, to) -> {
          int[] list = new int[LONGEST];
          for (int row = from; row < to; row++) {
            System.arraycopy(list, 0, all, start[row], distinct(list, columns.of(row, list)));
          }
        });
    return new SparseMatrix(team, halo, start, all);
  }

  /** Where a column stands in its row. Rows are short, so a byte holds it. */
  static byte offset(SparseMatrix matrix, int row, int column) {
    return (byte) (matrix.position(row, column) - matrix.rowStart()[row]);
  }

  private static int distinct(int[] list, int count) {
    Arrays.sort(list, 0, count);
    int kept = 1;
    for (int i = 1; i < count; i++) {
      if (list[i] != list[kept - 1]) {
        list[kept++] = list[i];
      }
    }
    return kept;
  }
}
