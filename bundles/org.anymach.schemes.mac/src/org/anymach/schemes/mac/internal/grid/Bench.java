package org.anymach.schemes.mac.internal.grid;

import java.util.Arrays;

/** One thread's scratch rows, and its share of a sweep's totals. */
public final class Bench {
  /** Enough to keep two threads' totals off each other's cache lines. */
  private static final int TOTALS = 24;

  private final int thread;
  private final double[][] rows;
  private final double[] lower;
  private final double[] upper;
  private final double[] totals = new double[TOTALS];
  private int firstRow;

  Bench(int thread, int rowLength) {
    this.thread = thread;
    rows = new double[12][rowLength];
    lower = new double[rowLength];
    upper = new double[rowLength];
  }

  public int thread() {
    return thread;
  }

  /** The number of the first row that this thread handles in the sweep. */
  public int firstRow() {
    return firstRow;
  }

  /** A scratch row that the operators of {@link Grid} leave alone. */
  public double[] row(int index) {
    return rows[index];
  }

  /** The same row, filled with zeros. */
  public double[] zeros(int index) {
    Arrays.fill(rows[index], 0);
    return rows[index];
  }

  /** A scratch row that the operators of {@link Grid} overwrite. */
  public double[] lower() {
    return lower;
  }

  /** Another scratch row that the operators of {@link Grid} overwrite. */
  public double[] upper() {
    return upper;
  }

  /** Adds to one of the sweep's sums. */
  public void add(int total, double value) {
    totals[total] += value;
  }

  /** Raises one of the sweep's maxima, which start at 0. */
  public void raise(int total, double value) {
    totals[total] = Math.max(totals[total], value);
  }

  double total(int total) {
    return totals[total];
  }

  void reset() {
    Arrays.fill(totals, 0);
  }

  void startAt(int row) {
    firstRow = row;
  }
}
