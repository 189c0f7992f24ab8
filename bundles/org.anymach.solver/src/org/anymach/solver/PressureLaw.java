package org.anymach.solver;

/**
 * A barotropic law, written so that nothing cancels at low Mach number: pressures are gauge
 * pressures q, and densities are excesses over the reference density.
 */
public interface PressureLaw {
  /** The density at zero gauge pressure. */
  double referenceDensity();

  /** The density less the reference density; not finite outside the law's range. */
  double excess(double pressure);

  /** The inverse of {@link #excess}. */
  double pressure(double excess);

  /** The derivative of density by pressure, 1/c², given a pressure and its {@link #excess}. */
  double compressibility(double pressure, double excess);

  /**
   * The elastic energy per volume, the paper's Π(ρ)/ε², given a pressure and its {@link #excess}.
   * It is never negative, and vanishes to second order at the reference state.
   */
  double elasticEnergy(double pressure, double excess);

  /** The law holds above this pressure, which is usually that of the vacuum. */
  double leastPressure();

  /** The law holds below this pressure. */
  default double greatestPressure() {
    return Double.POSITIVE_INFINITY;
  }

  /** The integral of dq/ρ from the reference state, which is the derivative of Π by ρ. */
  default double enthalpy(double pressure, double excess) {
    return (elasticEnergy(pressure, excess) + pressure) / (referenceDensity() + excess);
  }

  /** The speed of sound at the reference state. */
  default double soundSpeed() {
    return 1 / Math.sqrt(compressibility(0, 0));
  }

  default boolean isIncompressible() {
    return compressibility(0, 0) == 0;
  }
}
