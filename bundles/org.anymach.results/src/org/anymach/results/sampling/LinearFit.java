package org.anymach.results.sampling;

import java.util.Arrays;

/**
 * Weights that give the value at the origin from values at points around it: those of a
 * least-squares fit of a linear function, with nearer points counting more. Where the points span
 * only a line or a plane, the function is constant across it. For one thread.
 */
final class LinearFit {
  /** The points have no extent in a direction where it is less than this share of their size. */
  private static final double FLAT = 1e-8;

  private double[] points = new double[3 * 32];
  private double[] importance = new double[32];
  private double[] weights = new double[32];
  private final double[] target = new double[3];
  private int count;

  /** Room for x, y and z of so many points, which {@link #solve} overwrites. */
  double[] points(int newCount) {
    count = newCount;
    if (count > weights.length) {
      points = new double[6 * count];
      importance = new double[2 * count];
      weights = new double[2 * count];
    }
    return points;
  }

  double weight(int point) {
    return weights[point];
  }

  /** The sum of the sizes of the weights: 1 for an average, more for an extrapolation. */
  double amplification() {
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += Math.abs(weights[i]);
    }
    return sum;
  }

  /**
   * Finds the weights, by Gram-Schmidt on the coordinates, which keeps the digits of thin cells.
   *
   * @return how far the origin is off the span of the points; exactly 0 if it is within
   */
  double solve() {
    double size = centre();
    int remaining = 0b111;
    while (remaining != 0) {
      int axis = 0;
      double spread = -1;
      for (int candidate = 0; candidate < 3; candidate++) {
        double its = (remaining >> candidate & 1) == 0 ? -1 : product(candidate, candidate);
        axis = its > spread ? candidate : axis;
        spread = Math.max(its, spread);
      }
      if (!(spread > FLAT * FLAT * size * size)) {
        break;
      }
      remaining &= ~(1 << axis);
      eliminate(axis, spread, remaining);
    }
    double miss = Math.abs(target[0]) + Math.abs(target[1]) + Math.abs(target[2]);
    return miss > FLAT * size ? miss : 0;
  }

  /** Starts from the weighted mean, moves the points to lie around it, and returns their size. */
  private double centre() {
    double sum = 0;
    for (int i = 0; i < count; i++) {
      double x = points[3 * i];
      double y = points[3 * i + 1];
      double z = points[3 * i + 2];
      importance[i] = 1 / Math.sqrt(x * x + y * y + z * z);
      sum += importance[i];
    }
    Arrays.fill(target, 0);
    for (int i = 0; i < count; i++) {
      importance[i] /= sum;
      weights[i] = importance[i];
      for (int axis = 0; axis < 3; axis++) {
        target[axis] -= importance[i] * points[3 * i + axis];
      }
    }
    for (int i = 0; i < count; i++) {
      for (int axis = 0; axis < 3; axis++) {
        points[3 * i + axis] += target[axis];
      }
    }
    return count / sum;
  }

  private void eliminate(int axis, double spread, int remaining) {
    double step = target[axis] / spread;
    for (int i = 0; i < count; i++) {
      weights[i] += step * importance[i] * points[3 * i + axis];
    }
    for (int other = 0; other < 3; other++) {
      if ((remaining >> other & 1) != 0) {
        double share = product(axis, other) / spread;
        target[other] -= share * target[axis];
        for (int i = 0; i < count; i++) {
          points[3 * i + other] -= share * points[3 * i + axis];
        }
      }
    }
    target[axis] = 0;
  }

  private double product(int first, int second) {
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += importance[i] * points[3 * i + first] * points[3 * i + second];
    }
    return sum;
  }
}
