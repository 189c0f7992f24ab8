package org.anymach.algebra;

/**
 * The incomplete LU factorisation without fill, ILU(0), as a preconditioner.
 *
 * <p>Each thread factors its own block of rows and ignores the couplings that leave it. Every row
 * of the factors is divided by its pivot, and stored in reduced precision. One scalar factorisation
 * serves all interleaved components.
 *
 * <p>A pivot is raised to half the absolute sum of the rest of its row. Without that, centred
 * convection at large steps gives factors whose substitutions grow exponentially along the flow.
 */
public final class IncompleteLu implements LinearOperator {
  private final SparseMatrix matrix;
  private final int width;
  private final int rows;
  private final Rows lower;
  private final Rows upper;
  private final double[] inversePivot;

  /** The row being eliminated, spread out by column. */
  private final double[] spread;

  private double[] extra = {};
  private double[] right = {};
  private double[] result = {};
  private final Team.Task factorBlock = (_, from, to) -> factorBlock(from, to);
  private final Team.Task solveBlock = (_, from, to) -> solveBlock(from, to);

  /** Prepares for the matrix's pattern and vectors of 1, 2 or 3 components. */
  public IncompleteLu(SparseMatrix matrix, int width) {
    SparseMatrix.checkWidth(width);
    this.matrix = matrix;
    this.width = width;
    rows = matrix.halo().owned();
    lower = triangle(matrix, true);
    upper = triangle(matrix, false);
    inversePivot = new double[rows];
    spread = new double[rows];
  }

  /**
   * Factors the matrix's present values, with {@code extraDiagonal}, one value a row, added. Where
   * that is positive infinity, the row's result is exactly zero.
   */
  public void factor(double[] extraDiagonal) {
    extra = extraDiagonal;
    matrix.team().run(rows, SparseMatrix.ROW_WEIGHT, factorBlock);
  }

  @Override
  public void apply(double[] x, double[] y) {
    right = x;
    result = y;
    matrix.team().run(rows, SparseMatrix.ROW_WEIGHT, solveBlock);
  }

  private static Rows triangle(SparseMatrix matrix, boolean below) {
    int[] limits = matrix.team().limits(matrix.halo().owned(), SparseMatrix.ROW_WEIGHT);
    int[] start = new int[matrix.halo().owned() + 1];
    int[] first = new int[matrix.halo().owned()];
    int[] columns = matrix.columns();
    for (int block = 0; block + 1 < limits.length; block++) {
      for (int row = limits[block]; row < limits[block + 1]; row++) {
        int least = below ? limits[block] : row + 1;
        int end = below ? row : limits[block + 1];
        for (int at = matrix.rowStart()[row + 1] - 1; at >= matrix.rowStart()[row]; at--) {
          if (columns[at] >= least && columns[at] < end) {
            start[row + 1]++;
            first[row] = at;
          }
        }
      }
    }
    Rows.accumulate(start);
    long[] entries = new long[start[first.length]];
    for (int row = 0; row < first.length; row++) {
      int length = start[row + 1] - start[row];
      for (int index = 0; index < length; index++) {
        // The column nearest the diagonal comes last: a solve has only just computed its value.
        int at = first[row] + (below ? index : length - 1 - index);
        entries[start[row] + index] = Entry.of(columns[at], 0);
      }
    }
    return new Rows(start, entries);
  }

  private void factorBlock(int from, int to) {
    for (int row = from; row < to; row++) {
      spreadRow(row, from, to);
      // Fill-in lands outside the pattern, where nothing reads it, so it needs no test.
      for (int at = lower.from(row); at < lower.to(row); at++) {
        int earlier = lower.column(at);
        upper.subtract(earlier, spread[earlier], spread);
      }
      double pivot = spread[row] + extra[row];
      double least = (size(lower, row) + size(upper, row)) / 2;
      if (Math.abs(pivot) <= least) {
        pivot = least > 0 ? Math.copySign(least, pivot) : 1;
      }
      inversePivot[row] = 1 / pivot;
      store(lower, row);
      store(upper, row);
    }
  }

  private void spreadRow(int row, int from, int to) {
    int[] columns = matrix.columns();
    double[] values = matrix.values();
    for (int at = matrix.rowStart()[row]; at < matrix.rowStart()[row + 1]; at++) {
      if (columns[at] >= from && columns[at] < to) {
        spread[columns[at]] = values[at];
      }
    }
  }

  private double size(Rows factor, int row) {
    double size = 0;
    for (int at = factor.from(row); at < factor.to(row); at++) {
      size += Math.abs(spread[factor.column(at)]);
    }
    return size;
  }

  private void store(Rows factor, int row) {
    for (int at = factor.from(row); at < factor.to(row); at++) {
      int column = factor.column(at);
      factor.entries()[at] = Entry.of(column, spread[column] * inversePivot[row]);
    }
  }

  private void solveBlock(int from, int to) {
    switch (width) {
      case 1 -> {
        for (int row = from; row < to; row++) {
          result[row] = right[row] * inversePivot[row] - lower.times(row, result);
        }
        for (int row = to - 1; row >= from; row--) {
          result[row] -= upper.times(row, result);
        }
      }
      case 2 -> {
        for (int row = from; row < to; row++) {
          substitutePair(lower, row, right, inversePivot[row], result);
        }
        for (int row = to - 1; row >= from; row--) {
          substitutePair(upper, row, result, 1, result);
        }
      }
      default -> {
        for (int row = from; row < to; row++) {
          substituteTriple(lower, row, right, inversePivot[row], result);
        }
        for (int row = to - 1; row >= from; row--) {
          substituteTriple(upper, row, result, 1, result);
        }
      }
    }
  }

  private static void substitutePair(Rows factor, int row, double[] b, double scale, double[] x) {
    double first = scale * b[2 * row];
    double second = scale * b[2 * row + 1];
    for (int at = factor.from(row); at < factor.to(row); at++) {
      int column = 2 * factor.column(at);
      first -= factor.value(at) * x[column];
      second -= factor.value(at) * x[column + 1];
    }
    x[2 * row] = first;
    x[2 * row + 1] = second;
  }

  private static void substituteTriple(Rows factor, int row, double[] b, double scale, double[] x) {
    double first = scale * b[3 * row];
    double second = scale * b[3 * row + 1];
    double third = scale * b[3 * row + 2];
    for (int at = factor.from(row); at < factor.to(row); at++) {
      int column = 3 * factor.column(at);
      first -= factor.value(at) * x[column];
      second -= factor.value(at) * x[column + 1];
      third -= factor.value(at) * x[column + 2];
    }
    x[3 * row] = first;
    x[3 * row + 1] = second;
    x[3 * row + 2] = third;
  }
}
