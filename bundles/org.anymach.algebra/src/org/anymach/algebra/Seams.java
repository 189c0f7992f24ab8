package org.anymach.algebra;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Mends what {@link IncompleteLu} loses between blocks and ranks. The couplings that it dropped
 * leave a residual along the seams, and one more substitution on the rows near them squares that
 * error. Without this, each added thread or rank would cost iterations.
 */
final class Seams {
  /** One row of a substitution with one of the factors, in place. */
  @FunctionalInterface
  interface Step {
    void substitute(int row, double[] vector);
  }

  private final SparseMatrix matrix;
  private final int width;
  private final Blocks blocks;

  /** The rows that have couplings out of their block, and their neighbours within it. */
  private final int[] near;

  /** For each of those rows, the couplings out of its block. */
  private final Rows dropped;

  /** Zero on all other rows. */
  private final double[] correction;

  private final Step forward;
  private final Step backward;
  private double[] solution = {};
  private final Team.Task copyValues = (_, from, to) -> copyValues(from, to);
  private final Team.Task correct = (_, from, to) -> correct(place(from), place(to));
  private final Team.Task add = (_, from, to) -> add(place(from), place(to));

  Seams(SparseMatrix matrix, int width, Step forward, Step backward) {
    this.matrix = matrix;
    this.width = width;
    this.forward = forward;
    this.backward = backward;
    int rows = matrix.halo().owned();
    blocks = new Blocks(matrix.team(), rows);
    int[] rowStart = matrix.rowStart();
    int[] columns = matrix.columns();
    BitSet found = new BitSet();
    for (int row = 0; row < rows; row++) {
      if (leaves(row, columns[rowStart[row]]) || leaves(row, columns[rowStart[row + 1] - 1])) {
        Arrays.stream(columns, rowStart[row], rowStart[row + 1]).forEach(found::set);
      }
    }
    near = found.stream().filter(row -> row < rows).toArray();
    Rows.Source source =
        (index, entries) ->
            Arrays.stream(columns, rowStart[near[index]], rowStart[near[index] + 1])
                .filter(column -> leaves(near[index], column))
                .forEach(column -> entries.add(Entry.of(column, 0)));
    dropped = Rows.build(matrix.team(), near.length, () -> source);
    correction = new double[near.length == 0 ? 0 : rows * width];
  }

  /** Takes the matrix's present values. */
  void update() {
    matrix.team().run(near.length, copyValues);
  }

  /** Improves the solution that the blocks have found, each on its own. */
  void mend(double[] x) {
    matrix.halo().update(x, width);
    if (near.length > 0) {
      solution = x;
      matrix.team().run(matrix.halo().owned(), SparseMatrix.ROW_WEIGHT, correct);
      matrix.team().run(matrix.halo().owned(), SparseMatrix.ROW_WEIGHT, add);
    }
  }

  private boolean leaves(int row, int column) {
    return column < blocks.first(row) || column >= blocks.end(row);
  }

  /** Returns how many of the near rows come before a row. */
  private int place(int row) {
    int found = Arrays.binarySearch(near, row);
    return found >= 0 ? found : -found - 1;
  }

  private void copyValues(int from, int to) {
    for (int index = from; index < to; index++) {
      for (int at = dropped.from(index); at < dropped.to(index); at++) {
        int column = dropped.column(at);
        dropped.entries()[at] =
            Entry.of(column, matrix.values()[matrix.position(near[index], column)]);
      }
    }
  }

  private void correct(int from, int to) {
    for (int index = from; index < to; index++) {
      for (int component = 0; component < width; component++) {
        double residual = 0;
        for (int at = dropped.from(index); at < dropped.to(index); at++) {
          residual -= dropped.value(at) * solution[width * dropped.column(at) + component];
        }
        correction[width * near[index] + component] = residual;
      }
      forward.substitute(near[index], correction);
    }
    for (int index = to - 1; index >= from; index--) {
      backward.substitute(near[index], correction);
    }
  }

  private void add(int from, int to) {
    for (int index = from; index < to; index++) {
      VectorLoops.addScaled(
          solution, 1, correction, width * near[index], width * (near[index] + 1));
    }
  }
}
