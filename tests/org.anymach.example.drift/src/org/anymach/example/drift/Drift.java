package org.anymach.example.drift;

import java.util.Optional;
import java.util.stream.Stream;
import org.anymach.algebra.Communicator;
import org.anymach.algebra.Team;
import org.anymach.mesh.Geometry;
import org.anymach.mesh.Shape;
import org.anymach.solver.Problem;
import org.anymach.solver.Scheme;
import org.anymach.solver.Stepper;

/** A fluid that fills a periodic domain and moves as one, under a constant acceleration. */
public final class Drift implements Scheme {
  @Override
  public String name() {
    return "drift";
  }

  @Override
  public String summary() {
    return "Uniform flow in a periodic domain, under a constant acceleration.";
  }

  @Override
  public Optional<String> objection(Problem problem) {
    boolean uniform =
        Stream.concat(
                problem.initial().velocity().stream(), problem.source().acceleration().stream())
            .allMatch(field -> field.constant().isPresent());
    boolean undisturbed =
        problem.patches().isEmpty()
            && problem.initial().level().isEmpty()
            && !problem.source().hasForce();
    return uniform && undisturbed
        ? Optional.empty()
        : Optional.of("it takes only a uniform velocity and acceleration, and no boundary");
  }

  /** Below that of any general scheme, so that it runs only when it is asked for by name. */
  @Override
  public int merit(Problem problem) {
    return Integer.MIN_VALUE;
  }

  @Override
  public long memory(Shape shape, long cells) {
    return 0;
  }

  @Override
  public Stepper start(Problem problem, Team team, Communicator communicator) {
    return new DriftStepper(problem, communicator.sum(Geometry.volume(problem.mesh())));
  }
}
