package org.anymach.testing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import org.anymach.algebra.Communicator;
import org.anymach.algebra.Team;
import org.anymach.mesh.Mesh;
import org.anymach.solver.Condition;
import org.anymach.solver.Field;
import org.anymach.solver.Fluid;
import org.anymach.solver.Initial;
import org.anymach.solver.Level;
import org.anymach.solver.Patch;
import org.anymach.solver.PowerLaw;
import org.anymach.solver.PressureLaw;
import org.anymach.solver.Problem;
import org.anymach.solver.Scheme;
import org.anymach.solver.Source;
import org.anymach.solver.StepFailure;
import org.anymach.solver.Stepper;

/** Poses a problem in a few words, and steps a scheme through it with no case file. */
public final class Trial {
  private final Mesh mesh;
  private final Map<String, Condition> conditions = new HashMap<>();
  private PressureLaw law = PowerLaw.incompressible(1);
  private double viscosity;
  private double secondViscosity;
  private List<Field> velocity;
  private Optional<Level> level = Optional.empty();
  private Source source;
  private double tolerance = 1e-12;

  /** An inviscid, incompressible fluid at rest between walls. */
  public Trial(Mesh mesh) {
    this.mesh = mesh;
    velocity = Field.zeros(mesh.dimension());
    source = Source.none(mesh.dimension());
    conditions.put("*", new Condition.Wall(velocity));
  }

  public Trial law(PressureLaw value) {
    law = value;
    return this;
  }

  public Trial viscosity(double first, double second) {
    viscosity = first;
    secondViscosity = second;
    return this;
  }

  public Trial velocity(List<Field> value) {
    velocity = value;
    return this;
  }

  public Trial pressure(Field value) {
    level = Optional.of(new Level.Pressure(value));
    return this;
  }

  public Trial density(Field value) {
    level = Optional.of(new Level.Density(value));
    return this;
  }

  public Trial force(List<Field> value) {
    source = new Source(value, source.acceleration());
    return this;
  }

  public Trial acceleration(List<Field> value) {
    source = new Source(source.force(), value);
    return this;
  }

  public Trial tolerance(double value) {
    tolerance = value;
    return this;
  }

  /** The name "*" covers the boundaries that are not named. */
  public Trial on(String boundary, Condition condition) {
    conditions.put(boundary, condition);
    return this;
  }

  /** A constant vector, cut to the mesh's dimension. */
  public List<Field> vector(double x, double y, double z) {
    return List.of(Field.of(x), Field.of(y), Field.of(z)).subList(0, mesh.dimension());
  }

  public Problem problem() {
    List<Patch> patches =
        mesh.boundaries().stream()
            .map(
                side ->
                    new Patch(
                        side.name(),
                        side.faces(),
                        conditions.getOrDefault(side.name(), conditions.get("*"))))
            .toList();
    return new Problem(
        mesh,
        new Fluid(law, viscosity, secondViscosity),
        new Initial(velocity, level),
        patches,
        source,
        tolerance);
  }

  /** Starts the named scheme on one thread. */
  public Stepper start(String scheme) {
    return scheme(scheme).start(problem(), new Team(1), Communicator.SINGLE);
  }

  /** Runs the named scheme to a time in equal steps. */
  public Stepper run(String scheme, double end, int steps) throws StepFailure {
    Stepper stepper = start(scheme);
    stepper.begin(end / steps);
    for (int count = 0; count < steps; count++) {
      advance(stepper, end / steps);
    }
    return stepper;
  }

  /** Takes a step and moves the clock. */
  public static void advance(Stepper stepper, double step) throws StepFailure {
    stepper.advance(step);
    stepper.state().moveTo(stepper.state().time() + step, stepper.state().steps() + 1);
  }

  public static Scheme scheme(String name) {
    return ServiceLoader.load(Scheme.class).stream()
        .map(ServiceLoader.Provider::get)
        .filter(scheme -> scheme.name().equals(name))
        .findFirst()
        .orElseThrow();
  }
}
