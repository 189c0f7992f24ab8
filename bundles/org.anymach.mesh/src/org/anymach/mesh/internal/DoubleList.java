package org.anymach.mesh.internal;

import java.util.Arrays;

/** A growing list of unboxed reals. */
public final class DoubleList {
  private double[] values = new double[16];
  private int size;

  /** Appends a value. */
  public void add(double value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, Math.addExact(size, size / 2));
    }
    values[size++] = value;
  }

  /** The value at an index below {@link #size()}. */
  public double get(int index) {
    return values[index];
  }

  /** The number of values. */
  public int size() {
    return size;
  }
}
