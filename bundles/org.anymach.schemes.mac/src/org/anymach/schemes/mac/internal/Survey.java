package org.anymach.schemes.mac.internal;

import org.anymach.schemes.mac.internal.grid.Bench;
import org.anymach.schemes.mac.internal.grid.Grid;
import org.anymach.schemes.mac.internal.grid.Kernels;
import org.anymach.schemes.mac.internal.grid.Metric;
import org.anymach.schemes.mac.internal.grid.Sweeper;

/** The extremes of the flow, which decide how the next substep is taken. */
final class Survey {
  private static final int RATE = 0;
  private static final int MACH_SQUARED = 1;
  private static final int SOFTNESS = 2;
  private static final int HARDNESS = 3;
  private static final int SPECIFIC_VOLUME = 4;

  private final Flow flow;
  private final Grid grid;
  private final Sweeper.Task row = this::surveyRow;
  private double flowRate;
  private double mach;
  private double leastSoftness;
  private double greatestSoftness;
  private double leastDensity;

  Survey(Flow flow) {
    this.flow = flow;
    grid = flow.grid;
    leastDensity = flow.referenceDensity;
  }

  void take() {
    Sweeper sweeper = flow.sweeper;
    sweeper.run(grid.cells(), row);
    flowRate = sweeper.max(RATE);
    if (flow.compressible) {
      mach = Math.sqrt(sweeper.max(MACH_SQUARED));
      leastSoftness = 1 / sweeper.max(HARDNESS);
      greatestSoftness = sweeper.max(SOFTNESS);
      leastDensity = 1 / sweeper.max(SPECIFIC_VOLUME);
    }
  }

  /** Whether all values are finite and all densities positive. */
  boolean isSound() {
    return Double.isFinite(flowRate + mach) && leastDensity > 0;
  }

  /** The greatest share of a cell's volume that flows through it in unit time. */
  double flowRate() {
    return flowRate;
  }

  double mach() {
    return mach;
  }

  /** The least compressibility, 1/c². */
  double leastSoftness() {
    return leastSoftness;
  }

  double greatestSoftness() {
    return greatestSoftness;
  }

  double leastDensity() {
    return leastDensity;
  }

  private void surveyRow(int j, int k, Bench bench) {
    int count = grid.cells().count(0);
    double[] rates = bench.zeros(0);
    double[] squares = bench.zeros(1);
    for (int axis = 0; axis < grid.dimension(); axis++) {
      double[] lower = flow.velocity[axis].at(j, k);
      double[] upper = flow.velocity[axis].shifted(j, k, axis, 1, bench.upper());
      Metric metric = grid.cells().perVolume(axis);
      addAxis(
          rates, squares, lower, upper, metric.row(), metric.factor(j, k) / 2, grid.cells().span());
    }
    bench.raise(RATE, Kernels.largest(rates, count));
    if (flow.compressible) {
      surveyState(squares, j, k, bench);
    }
  }

  private static void addAxis(
      double[] rates,
      double[] squares,
      double[] lower,
      double[] upper,
      double[] weights,
      double factor,
      int count) {
    for (int i = 0; i < count; i++) {
      double sum = lower[i] + upper[i];
      double rate = rates[i] + factor * weights[i] * (Math.abs(lower[i]) + Math.abs(upper[i]));
      double square = squares[i] + 0.25 * sum * sum;
      rates[i] = rate;
      squares[i] = square;
    }
  }

  private void surveyState(double[] squares, int j, int k, Bench bench) {
    int count = grid.cells().count(0);
    double[] pressure = flow.pressure.at(j, k);
    double[] excess = flow.excess.at(j, k);
    double least = Double.POSITIVE_INFINITY;
    double greatest = 0;
    double thinnest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < count; i++) {
      double softness = flow.law.compressibility(pressure[i], excess[i]);
      squares[i] *= softness;
      least = Math.min(least, softness);
      greatest = Math.max(greatest, softness);
      thinnest = Math.min(thinnest, excess[i]);
    }
    bench.raise(MACH_SQUARED, least > 0 ? Kernels.largest(squares, count) : Double.NaN);
    bench.raise(HARDNESS, 1 / least);
    bench.raise(SOFTNESS, greatest);
    bench.raise(SPECIFIC_VOLUME, 1 / Math.max(0, flow.referenceDensity + thinnest));
  }
}
