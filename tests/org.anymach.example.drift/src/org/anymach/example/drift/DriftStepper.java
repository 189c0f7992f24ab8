package org.anymach.example.drift;

import java.util.Arrays;
import java.util.List;
import org.anymach.solver.Field;
import org.anymach.solver.Measure;
import org.anymach.solver.Problem;
import org.anymach.solver.State;
import org.anymach.solver.Stepper;

/** Integrates du/dt = g, which one Euler step does exactly. */
final class DriftStepper implements Stepper {
  private final State state;
  private final double[] velocity;
  private final double[] acceleration;
  private final double density;
  private final double volume;

  DriftStepper(Problem problem, double volume) {
    this.volume = volume;
    density = problem.fluid().law().referenceDensity();
    acceleration = constants(problem.source().acceleration());
    state = new State(problem.mesh());
    // What is allocated in the state goes into checkpoints, so the run can be resumed.
    velocity = state.allocate("velocity", State.Place.WHOLE, acceleration.length);
    System.arraycopy(constants(problem.initial().velocity()), 0, velocity, 0, velocity.length);
  }

  @Override
  public State state() {
    return state;
  }

  @Override
  public void begin(double step) {
    measure();
  }

  @Override
  public void advance(double step) {
    double before = state.get(Measure.ENTROPY);
    for (int axis = 0; axis < velocity.length; axis++) {
      velocity[axis] += step * acceleration[axis];
    }
    measure();
    state.set(Measure.SOURCE_WORK, state.get(Measure.ENTROPY) - before);
  }

  /** Nothing is carried from cell to cell, so no step is too large. */
  @Override
  public double flowStep() {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public double density(int cell) {
    return density;
  }

  @Override
  public double pressure(int cell) {
    return 0;
  }

  @Override
  public double velocity(int cell, int axis) {
    return velocity[axis];
  }

  @Override
  public double boundaryVelocity(int face, int axis) {
    return velocity[axis];
  }

  @Override
  public void force(int[] faces, double[] force) {
    Arrays.fill(force, 0);
  }

  /** An exact solution of this problem is uniform, so its value at the origin stands for all. */
  @Override
  public VelocityErrors velocityErrors(List<Field> exact) {
    double[] origin = {0};
    double[] value = {0};
    double length = 0;
    double components = 0;
    for (int axis = 0; axis < velocity.length; axis++) {
      exact.get(axis).evaluator().evaluate(origin, origin, origin, state.time(), 1, value);
      length = Math.hypot(length, velocity[axis] - value[0]);
      components += Math.abs(velocity[axis] - value[0]);
    }
    return new VelocityErrors(volume * length, volume * components);
  }

  private void measure() {
    double energy = 0;
    for (double component : velocity) {
      energy += density * volume * component * component / 2;
    }
    state.set(Measure.MASS, density * volume);
    state.set(Measure.LEAST_DENSITY, density);
    state.set(Measure.KINETIC_ENERGY, energy);
    state.set(Measure.ENTROPY, energy);
  }

  private static double[] constants(List<Field> vector) {
    return vector.stream().mapToDouble(field -> field.constant().orElseThrow()).toArray();
  }
}
