package org.anymach.schemes.mac.internal;

import static org.junit.jupiter.api.Assertions.assertTrue;

/** Assertions that show the figure when they fail. */
final class Checks {
  private Checks() {}

  static void assertBelow(double limit, double value, String what) {
    assertTrue(value <= limit, what + " is " + value + ", above " + limit);
  }

  /** Checks the order of two errors, the second at half the size. */
  static void assertOrder(double least, double coarse, double fine, String what) {
    double order = Math.log(coarse / fine) / Math.log(2);
    assertTrue(order >= least, what + " has the order " + order + ": " + coarse + ", " + fine);
  }
}
