package org.anymach.algebra;

/**
 * The incomplete LU factorisation without fill, ILU(0), as a preconditioner.
 *
 * <p>Each thread factors its own block of rows and {@link Seams} makes up for the couplings that
 * leave it. Every row of the factors is divided by its pivot, and stored in reduced precision. One
 * scalar factorisation serves all interleaved components.
 *
 * <p>A pivot is raised to half the absolute sum of the rest of its row. Without that, centred
 * convection at large steps gives factors whose substitutions grow exponentially along the flow.
 */
public final class IncompleteLu implements LinearOperator {
  private final SparseMatrix matrix;
  private final int width;
  private final int rows;
  private final Triangle lower;
  private final Triangle upper;
  private final double[] inversePivot;

  /** The row being eliminated, spread out by column. */
  private final double[] spread;

  private final Seams seams;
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
    lower = Triangle.of(matrix, true);
    upper = Triangle.of(matrix, false);
    inversePivot = new double[rows];
    spread = new double[rows];
    seams =
        new Seams(
            matrix,
            width,
            (row, x) -> substitute(lower.rows(), row, inversePivot[row], x),
            (row, x) -> substitute(upper.rows(), row, 1, x));
  }

  /**
   * Factors the matrix's present values, with {@code extraDiagonal}, one value a row, added. Where
   * that is positive infinity, the row's result is exactly zero.
   */
  public void factor(double[] extraDiagonal) {
    extra = extraDiagonal;
    matrix.team().run(rows, SparseMatrix.ROW_WEIGHT, factorBlock);
    seams.update();
  }

  @Override
  public void apply(double[] x, double[] y) {
    right = x;
    result = y;
    matrix.team().run(rows, SparseMatrix.ROW_WEIGHT, solveBlock);
    seams.mend(y);
  }

  private void factorBlock(int from, int to) {
    for (int row = from; row < to; row++) {
      spreadRow(row, from, to);
      // Fill-in lands outside the pattern, where nothing reads it, so it needs no test.
      for (int at = lower.first(row); at < lower.rows().to(row); at++) {
        int earlier = lower.rows().column(at);
        upper.rows().subtract(earlier, spread[earlier], spread);
      }
      double pivot = spread[row] + extra[row];
      double least = store(row, pivot) / 2;
      if (Math.abs(pivot) <= least) {
        store(row, least > 0 ? Math.copySign(least, pivot) : 1);
      }
    }
  }

  /** Stores the spread row over its pivot, and returns the absolute sum of its other entries. */
  private double store(int row, double pivot) {
    double inverse = 1 / pivot;
    inversePivot[row] = inverse;
    return lower.store(row, spread, inverse) + upper.store(row, spread, inverse);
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

  private void solveBlock(int from, int to) {
    Rows below = lower.rows();
    Rows above = upper.rows();
    switch (width) {
      case 1 -> {
        for (int row = from; row < to; row++) {
          result[row] = right[row] * inversePivot[row] - below.times(row, result);
        }
        for (int row = to - 1; row >= from; row--) {
          result[row] -= above.times(row, result);
        }
      }
      case 2 -> {
        for (int row = from; row < to; row++) {
          substitutePair(below, row, right, inversePivot[row], result);
        }
        for (int row = to - 1; row >= from; row--) {
          substitutePair(above, row, result, 1, result);
        }
      }
      default -> {
        for (int row = from; row < to; row++) {
          substituteTriple(below, row, right, inversePivot[row], result);
        }
        for (int row = to - 1; row >= from; row--) {
          substituteTriple(above, row, result, 1, result);
        }
      }
    }
  }

  private void substitute(Rows factor, int row, double scale, double[] x) {
    switch (width) {
      case 1 -> x[row] = scale * x[row] - factor.times(row, x);
      case 2 -> substitutePair(factor, row, x, scale, x);
      default -> substituteTriple(factor, row, x, scale, x);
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
