package org.anymach.cli.internal.verify;

import org.anymach.core.Numbers;

/** A computed value beside the expected one, both as text. A value that is NaN meets nothing. */
public record Comparison(String label, String computed, String expected, boolean met) {
  static Comparison near(String label, double computed, double expected, double share) {
    String target = Numbers.brief(expected, 6) + " ± " + Numbers.brief(100 * share) + "%";
    return new Comparison(
        label, Numbers.brief(computed, 6), target, Math.abs(computed / expected - 1) <= share);
  }

  static Comparison atMost(String label, double computed, double bound) {
    return new Comparison(
        label, Numbers.brief(computed), "at most " + Numbers.brief(bound), computed <= bound);
  }

  static Comparison above(String label, double computed, double bound) {
    return new Comparison(
        label, Numbers.brief(computed), "above " + Numbers.brief(bound), computed > bound);
  }

  static Comparison holds(String label, boolean truth) {
    return new Comparison(label, truth ? "yes" : "no", "yes", truth);
  }
}
