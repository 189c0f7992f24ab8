package org.anymach.solver.laws;

import java.util.Arrays;
import java.util.List;

/**
 * One side of a spline law, from the reference state outwards. It works with distances from that
 * state, which are positive on both sides, so every sum here has terms of one sign.
 */
final class Branch {
  private static final double[] GAUSS_POINTS = {
    0.06943184420297371, 0.33000947820757187, 0.6699905217924281, 0.9305681557970263
  };
  private static final double[] GAUSS_WEIGHTS = {
    0.17392742256872692, 0.32607257743127305, 0.32607257743127305, 0.17392742256872692
  };
  private static final int MOST_ITERATIONS = 60;

  /** Newton's method squares the error, so a correction this small leaves only round-off. */
  private static final double LAST_CORRECTION = 1e-9;

  private final int sign;
  private final double[] density;
  private final double[] excess;
  private final double[] pressure;
  private final double[] enthalpy;
  private final double[] energy;
  private final double[] linear;
  private final double[] square;
  private final double[] cube;

  /** The arcs lead away from the reference density: up if the sign is 1, and down if it is -1. */
  Branch(double reference, int sign, List<Arc> arcs) {
    this.sign = sign;
    int count = arcs.size();
    density = new double[count];
    excess = new double[count + 1];
    pressure = new double[count + 1];
    enthalpy = new double[count + 1];
    energy = new double[count + 1];
    linear = new double[count];
    square = new double[count];
    cube = new double[count];
    for (int i = 0; i < count; i++) {
      Arc arc = arcs.get(i);
      double width = arc.to() - arc.from();
      double far = sign > 0 ? arc.toSlope() : arc.fromSlope();
      density[i] = sign > 0 ? arc.from() : arc.to();
      linear[i] = sign > 0 ? arc.fromSlope() : arc.toSlope();
      square[i] = (3 * arc.meanSlope() - 2 * linear[i] - far) / width;
      cube[i] = (linear[i] + far - 2 * arc.meanSlope()) / (width * width);
      excess[i + 1] = Math.abs((sign > 0 ? arc.to() : arc.from()) - reference);
      pressure[i + 1] = pressure[i] + arc.meanSlope() * width;
      enthalpy[i + 1] = enthalpy[i] + integral(i, width, 0);
      energy[i + 1] = energyIn(i, width);
    }
  }

  /** How far the pressure goes. */
  double reach() {
    return pressure[linear.length];
  }

  double pressure(double distance) {
    if (!(distance <= excess[linear.length])) {
      return Double.NaN;
    }
    int arc = find(excess, distance);
    return pressure[arc] + rise(arc, distance - excess[arc]);
  }

  /** The inverse of {@link #pressure}, by Newton's method within a shrinking bracket. */
  double excess(double target) {
    if (!(target <= reach())) {
      return Double.NaN;
    }
    int arc = find(pressure, target);
    double wanted = target - pressure[arc];
    double low = 0;
    double high = excess[arc + 1] - excess[arc];
    double offset = Math.min(wanted / linear[arc], high);
    for (int i = 0; i < MOST_ITERATIONS; i++) {
      double correction = (wanted - rise(arc, offset)) / slopeIn(arc, offset);
      if (Math.abs(correction) <= LAST_CORRECTION * offset) {
        return excess[arc] + (offset + correction);
      }
      if (correction > 0) {
        low = offset;
      } else {
        high = offset;
      }
      double next = offset + correction;
      offset = next > low && next < high ? next : (low + high) / 2;
    }
    return excess[arc] + offset;
  }

  double slope(double distance) {
    int arc = find(excess, distance);
    return slopeIn(arc, distance - excess[arc]);
  }

  double energy(double distance) {
    int arc = find(excess, distance);
    return energyIn(arc, distance - excess[arc]);
  }

  private double rise(int arc, double offset) {
    return offset * (linear[arc] + offset * (square[arc] + offset * cube[arc]));
  }

  private double slopeIn(int arc, double offset) {
    return linear[arc] + offset * (2 * square[arc] + 3 * offset * cube[arc]);
  }

  /** Taylor's formula with its remainder as an integral, from Π'' = p'/ρ. */
  private double energyIn(int arc, double offset) {
    return energy[arc] + offset * (enthalpy[arc] + integral(arc, offset, 1));
  }

  /** The integral of p'/ρ up to the offset, with a weight that falls from 1 by the taper. */
  private double integral(int arc, double offset, double taper) {
    double sum = 0;
    for (int i = 0; i < GAUSS_POINTS.length; i++) {
      double at = GAUSS_POINTS[i] * offset;
      double weight = GAUSS_WEIGHTS[i] * (1 - taper * GAUSS_POINTS[i]);
      sum += weight * slopeIn(arc, at) / (density[arc] + sign * at);
    }
    return offset * sum;
  }

  /** The arc that holds a value. At low Mach number it is always the first. */
  private int find(double[] knots, double value) {
    if (value <= knots[1]) {
      return 0;
    }
    int found = Arrays.binarySearch(knots, 0, linear.length, value);
    return found >= 0 ? found : -found - 2;
  }
}
