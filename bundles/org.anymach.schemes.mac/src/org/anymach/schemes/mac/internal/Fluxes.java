package org.anymach.schemes.mac.internal;

/** The formulas for fluxes and limiters, each as a loop over a row. */
final class Fluxes {
  private Fluxes() {}

  /**
   * The momentum flux on links. Nodes exchange momentum with first and second neighbours, always at
   * the mean of the two velocities, so that kinetic energy is conserved on any grid; the wide pairs
   * carry −1/6 of the mass flux, which makes the transport of fourth order. A symmetric fourth
   * difference then takes energy from the shortest waves.
   *
   * @param share its weight, as a share of that in the third-order upwind scheme
   */
  static void fourthOrder(
      double[] fluxes,
      double[] behind,
      double[] transport,
      double[] ahead,
      double[] farBelow,
      double[] below,
      double[] above,
      double[] farAbove,
      double share,
      int count) {
    for (int i = 0; i < count; i++) {
      double lower = behind[i] + transport[i];
      double upper = transport[i] + ahead[i];
      double lowerJump = below[i] - farBelow[i];
      double jump = above[i] - below[i];
      double upperJump = farAbove[i] - above[i];
      double wide = lower * lowerJump - upper * upperJump;
      double damping = Math.abs(upper) * (upperJump - jump) - Math.abs(lower) * (jump - lowerJump);
      fluxes[i] =
          0.5 * transport[i] * (below[i] + above[i]) + (wide + share * damping) * (1.0 / 24);
    }
  }

  /** The cubic through four evenly spaced values, at their middle. */
  static void midway(
      double[] result,
      double[] farBelow,
      double[] below,
      double[] above,
      double[] farAbove,
      int count) {
    for (int i = 0; i < count; i++) {
      result[i] = 9.0 / 16 * (below[i] + above[i]) - 1.0 / 16 * (farBelow[i] + farAbove[i]);
    }
  }

  /** Replaces a share of each flux by the upwind one. */
  static void turnUpwind(
      double[] fluxes,
      double[] transport,
      double[] below,
      double[] above,
      double[] share,
      int count) {
    for (int i = 0; i < count; i++) {
      double twice =
          transport[i] * (below[i] + above[i]) - Math.abs(transport[i]) * (above[i] - below[i]);
      fluxes[i] += share[i] * (0.5 * twice - fluxes[i]);
    }
  }

  /** The value on the face from {@code here} to {@code ahead}, by Koren's third-order limiter. */
  static void reconstruct(
      double[] result, double[] behind, double[] here, double[] ahead, int count) {
    for (int i = 0; i < count; i++) {
      double back = here[i] - behind[i];
      double forth = ahead[i] - here[i];
      double highest = Math.max(0, Math.min(back, forth));
      double lowest = Math.min(0, Math.max(back, forth));
      result[i] = here[i] + Math.max(lowest, Math.min(highest, (back + 2 * forth) * (1.0 / 6)));
    }
  }

  /** The mass flux, with the density excess from the side that the flow comes from. */
  static void upwind(
      double[] fluxes, double[] speeds, double base, double[] below, double[] above, int count) {
    for (int i = 0; i < count; i++) {
      double twice =
          speeds[i] * (below[i] + above[i]) - Math.abs(speeds[i]) * (above[i] - below[i]);
      fluxes[i] = base * speeds[i] + 0.5 * twice;
    }
  }

  /** The part of a value that its neighbours do not explain, by Christensen's limiter. */
  static void unexplained(
      double[] result, double[] lower, double[] here, double[] upper, int count) {
    for (int i = 0; i < count; i++) {
      double sum = lower[i] + upper[i];
      double gap = Math.abs(lower[i] - upper[i]);
      double highest = Math.max(0, Math.min(0.5 * sum, sum - gap));
      double lowest = Math.min(0, Math.max(0.5 * sum, sum + gap));
      result[i] = here[i] - Math.max(lowest, Math.min(highest, here[i]));
    }
  }
}
