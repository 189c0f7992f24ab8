package org.anymach.schemes.internal;

import org.anymach.algebra.Communicator;
import org.anymach.algebra.Team;
import org.anymach.solver.BoundaryValues;
import org.anymach.solver.PressureLaw;
import org.anymach.solver.Problem;

/** The operators that every staggered scheme shares, wired to the flow that a step is building. */
final class Operators {
  final Problem problem;
  final PressureLaw law;
  final Grid grid;
  final Flow next;
  final Boundaries boundaries;
  final Forcing forcing;
  final Tolerance tolerance;
  final Scratch scratch;
  final DualMass mass;
  final Viscosity viscosity;
  final Momentum momentum;
  final Prediction prediction;
  final Correction correction;

  Operators(Problem problem, Team team, Communicator communicator) {
    this.problem = problem;
    law = problem.fluid().law();
    BoundaryValues values = new BoundaryValues(problem, team, communicator);
    grid = new Grid(problem.mesh(), values, team, communicator);
    next = new Flow(grid);
    boundaries = new Boundaries(grid, values, law);
    forcing = new Forcing(grid, problem, next);
    tolerance = new Tolerance(problem.tolerance());
    scratch = new Scratch(grid);
    mass = new DualMass(grid, law);
    viscosity = new Viscosity(grid, problem.fluid());
    momentum = new Momentum(grid, viscosity, mass);
    prediction = new Prediction(grid, momentum, boundaries, forcing, mass, scratch, tolerance);
    MassBalance balance = new MassBalance(grid, law, next, forcing, scratch);
    correction = new Correction(grid, law, next, mass, balance, values, scratch, tolerance);
  }
}
