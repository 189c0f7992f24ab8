package org.anymach.solver.laws;

/**
 * A cubic piece of a pressure law between two densities. It holds slopes dp/dρ and no pressures, so
 * that the shortest part of it is known to all its digits.
 *
 * @param meanSlope the rise in pressure over the width
 */
record Arc(double from, double to, double fromSlope, double meanSlope, double toSlope) {
  /** A cubic increases if neither end is three times as steep as its chord. */
  static final double STEEPEST = 2.5;

  /** An arc that increases throughout, with end slopes as near to the given ones as that allows. */
  static Arc increasing(double from, double to, double fromSlope, double rise, double toSlope) {
    double mean = rise / (to - from);
    return new Arc(
        from, to, Math.min(fromSlope, STEEPEST * mean), mean, Math.min(toSlope, STEEPEST * mean));
  }

  double slope(double density) {
    double share = (density - from) / (to - from);
    double bulge = 6 * meanSlope - 3 * (fromSlope + toSlope);
    return (1 - share) * fromSlope + share * toSlope + share * (1 - share) * bulge;
  }

  /** The same cubic between two other densities. Simpson's rule is exact for its slope. */
  Arc part(double start, double end) {
    double mean = (slope(start) + 4 * slope((start + end) / 2) + slope(end)) / 6;
    return new Arc(start, end, slope(start), mean, slope(end));
  }
}
