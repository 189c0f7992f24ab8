package org.anymach.schemes.internal;

import org.anymach.solver.State;

/** The unknowns at one time, with the two face quantities that go with them. */
final class Flow {
  /** The gauge pressure q, the paper's (p − p_ref)/ε². */
  final double[] pressure;

  /** ρ − ρ₀. */
  final double[] excess;

  final double[] velocity;

  /** The mass flux F, out of the owner. */
  final double[] flux;

  /** The rise of pressure across a face less its hydrostatic part: |D| ∇q is this times |σ| n. */
  final double[] jump;

  /** The flow that a run carries from step to step. */
  Flow(Grid grid, State state) {
    pressure = state.allocate("pressure", State.Place.CELLS, 1);
    excess = state.allocate("excess", State.Place.CELLS, 1);
    velocity = state.allocate("velocity", State.Place.FACES, grid.dimension);
    flux = state.allocate("flux", State.Place.FACES, 1);
    jump = state.allocate("jump", State.Place.FACES, 1);
  }

  /** A flow under construction, whose cell arrays include the outer cells. */
  Flow(Grid grid) {
    pressure = new double[grid.cells + grid.rim.length];
    excess = new double[pressure.length];
    velocity = grid.newVector();
    flux = new double[grid.faces];
    jump = new double[grid.faces];
  }

  void copyFrom(Flow other) {
    int cells = Math.min(pressure.length, other.pressure.length);
    System.arraycopy(other.pressure, 0, pressure, 0, cells);
    System.arraycopy(other.excess, 0, excess, 0, cells);
    System.arraycopy(other.velocity, 0, velocity, 0, velocity.length);
    System.arraycopy(other.flux, 0, flux, 0, flux.length);
    System.arraycopy(other.jump, 0, jump, 0, jump.length);
  }
}
