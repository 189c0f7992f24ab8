package org.anymach.solver;

import java.util.Locale;

/**
 * What a scheme reports after each step, over all ranks. Dissipation and work are the energies of
 * that step, so the entropy changes by the three works less the two dissipations.
 */
public enum Measure {
  MASS,
  KINETIC_ENERGY,
  /** The quantity that the scheme keeps from growing. */
  ENTROPY,
  VELOCITY_ITERATIONS,
  PRESSURE_ITERATIONS,
  NONLINEAR_ITERATIONS,
  /** The greatest share of a cell's volume that flowed through it in the step. */
  CFL,
  /** The greatest local Mach number. */
  MACH,
  LEAST_DENSITY,
  /** The L2 norm of the velocity's time derivative, over that of the velocity. */
  RATE_OF_CHANGE,
  ELASTIC_ENERGY,
  VISCOUS_DISSIPATION,
  NUMERICAL_DISSIPATION,
  /** The work of the boundaries, with the energy that flowed through them. */
  BOUNDARY_WORK,
  SOURCE_WORK,
  /** What the entropy gained because its definition holds the step, and the step changed. */
  STEP_CHANGE_WORK;

  /** The name of the column in the history. */
  public String column() {
    return name().toLowerCase(Locale.ROOT);
  }
}
