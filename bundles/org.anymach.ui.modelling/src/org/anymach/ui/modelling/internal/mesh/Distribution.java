package org.anymach.ui.modelling.internal.mesh;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/** The values of one measure over the cells, sorted into bins of equal width. */
record Distribution(float[] values, double least, double most, int[] counts) {
  private static final int BINS = 20;

  /** A spread below this share of the values, or of 1, is only rounding. */
  private static final double NOISE = 1e-4;

  static Distribution of(float[] values) {
    DoubleSummaryStatistics range =
        IntStream.range(0, values.length).mapToDouble(cell -> values[cell]).summaryStatistics();
    var distribution = new Distribution(values, range.getMin(), range.getMax(), new int[BINS]);
    for (float value : values) {
      distribution.counts[distribution.binOf(value)]++;
    }
    return distribution;
  }

  boolean isUniform() {
    return most - least <= NOISE * Math.max(1, most);
  }

  double start(int bin) {
    return least + (most - least) * bin / BINS;
  }

  int countFrom(int bin) {
    return Arrays.stream(counts, bin, BINS).sum();
  }

  /** The first of the last bins, which hold at most a hundredth of the cells if they can. */
  int worstBin() {
    int bin = BINS - 1;
    while (bin > 1 && countFrom(bin - 1) <= values.length / 100) {
      bin--;
    }
    return bin;
  }

  int[] cellsFrom(int bin) {
    return IntStream.range(0, values.length).filter(cell -> binOf(values[cell]) >= bin).toArray();
  }

  private int binOf(float value) {
    return isUniform() ? 0 : Math.min(BINS - 1, (int) (BINS * (value - least) / (most - least)));
  }
}
