package org.anymach.algebra;

/**
 * One factor of {@link IncompleteLu}: the entries on one side of the diagonal that stay within
 * their thread's block. In each row the column nearest the diagonal comes last, because a
 * substitution has only just computed its value.
 *
 * @param rows the entries, behind their {@linkplain Rows#padded padding}
 * @param firsts where the true entries of each row start
 */
record Triangle(Rows rows, int[] firsts) {
  static Triangle of(SparseMatrix matrix, boolean below) {
    int count = matrix.halo().owned();
    Blocks blocks = new Blocks(matrix.team(), count);
    int[] rowStart = matrix.rowStart();
    Rows.Source source =
        (row, entries) -> {
          int least = below ? blocks.first(row) : row + 1;
          int end = below ? row : blocks.end(row);
          for (int index = 0; index < rowStart[row + 1] - rowStart[row]; index++) {
            int column =
                matrix.columns()[below ? rowStart[row] + index : rowStart[row + 1] - 1 - index];
            if (column >= least && column < end) {
              entries.add(Entry.of(column, 0));
            }
          }
        };
    Rows exact = Rows.build(matrix.team(), count, () -> source);
    Rows padded = exact.padded(count, below ? blocks::earlierRow : blocks::laterRow);
    int[] firsts = new int[count];
    for (int row = 0; row < count; row++) {
      firsts[row] = padded.to(row) - exact.length(row);
    }
    return new Triangle(padded, firsts);
  }

  int first(int row) {
    return firsts[row];
  }

  /** Takes a row's values from a vector, by column, and scales them. Returns their former size. */
  double store(int row, double[] spread, double scale) {
    double size = 0;
    for (int at = rows.from(row); at < rows.to(row); at++) {
      double value = value(row, at, spread);
      rows.entries()[at] = Entry.of(rows.column(at), value * scale);
      size += Math.abs(value);
    }
    return size;
  }

  /** Masks the padding without a branch, which would bring back what the padding avoids. */
  private double value(int row, int at, double[] spread) {
    long padding = (at - firsts[row]) >> 31;
    return Double.longBitsToDouble(Double.doubleToRawLongBits(spread[rows.column(at)]) & ~padding);
  }
}
