package org.anymach.algebra;

import java.util.Arrays;

/** One thread's room for a row of {@link MatrixRows}. */
record RowBuffer(int[] columns, double[] values) {
  /** Twice the length keeps two threads' buffers on separate cache lines. */
  RowBuffer() {
    this(new int[2 * MatrixRows.LONGEST], new double[2 * MatrixRows.LONGEST]);
  }

  static RowBuffer[] perThread(Team team) {
    RowBuffer[] buffers = new RowBuffer[team.size()];
    Arrays.setAll(buffers, _ -> new RowBuffer());
    return buffers;
  }

  /** Returns the number of entries. */
  int read(MatrixRows matrix, int row) {
    return matrix.row(row, columns, values);
  }
}
