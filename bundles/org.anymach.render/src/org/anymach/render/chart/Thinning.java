package org.anymach.render.chart;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.anymach.mesh.internal.IntList;
import org.anymach.render.Range;

/** Cuts a long curve down to the points that show, keeping every peak and gap. */
final class Thinning {
  private Thinning() {}

  /** Of each run of points within one column, the first, the lowest, the highest and the last. */
  static double[][] thin(double[] x, double[] y, Range view, double columns) {
    IntList kept = new IntList();
    int start = 0;
    while (start < x.length) {
      long column = column(x[start], y[start], view, columns);
      int lowest = start;
      int highest = start;
      int end = start + 1;
      for (; end < x.length && column(x[end], y[end], view, columns) == column; end++) {
        lowest = y[end] < y[lowest] ? end : lowest;
        highest = y[end] > y[highest] ? end : highest;
      }
      IntStream.of(start, lowest, highest, end - 1).sorted().distinct().forEach(kept::add);
      start = end;
    }
    int[] indices = kept.toArray();
    return new double[][] {
      Arrays.stream(indices).mapToDouble(i -> x[i]).toArray(),
      Arrays.stream(indices).mapToDouble(i -> y[i]).toArray()
    };
  }

  private static long column(double x, double y, Range view, double columns) {
    boolean gap = Double.isNaN(x) || Double.isNaN(y);
    return gap
        ? Long.MIN_VALUE
        : (long) Math.floor(Math.clamp(view.fraction(x), -0.1, 1.1) * columns);
  }
}
