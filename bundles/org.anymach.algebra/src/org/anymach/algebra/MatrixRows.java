package org.anymach.algebra;

/** A square matrix that is read row by row, and so need not be stored. */
@FunctionalInterface
public interface MatrixRows {
  /** No row may list more entries than this. */
  int LONGEST = 32;

  /**
   * Lists the entries of an owned row, in any order, and returns how many there are. The columns
   * are the same at every call and include the diagonal. None comes twice. Several threads may call
   * this at once.
   */
  int row(int row, int[] columns, double[] values);
}
