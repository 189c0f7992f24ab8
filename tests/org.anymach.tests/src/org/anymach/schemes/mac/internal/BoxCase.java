package org.anymach.schemes.mac.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.anymach.algebra.Communicator;
import org.anymach.algebra.Team;
import org.anymach.mesh.Boundary;
import org.anymach.mesh.Box;
import org.anymach.mesh.Mesh;
import org.anymach.mesh.Pieces;
import org.anymach.solver.Condition;
import org.anymach.solver.Field;
import org.anymach.solver.Fluid;
import org.anymach.solver.Initial;
import org.anymach.solver.Level;
import org.anymach.solver.Patch;
import org.anymach.solver.PowerLaw;
import org.anymach.solver.PressureLaw;
import org.anymach.solver.Problem;
import org.anymach.solver.Source;

/** A case on a box: by default the unit square or cube, with walls and an ideal fluid at rest. */
final class BoxCase {
  private static final Team ONE_THREAD = new Team(1);

  private final int[] cells;
  private final double[] from;
  private final double[] to;
  private final double[] stretch;
  private final boolean[] periodic;
  private final Map<String, Condition> conditions = new HashMap<>();
  private PressureLaw law = PowerLaw.incompressible(1);
  private double viscosity;
  private double secondViscosity;
  private List<Field> velocity;
  private Optional<Level> level = Optional.empty();
  private List<Field> force;
  private List<Field> acceleration;

  BoxCase(int... cells) {
    this.cells = cells;
    from = new double[cells.length];
    to = new double[cells.length];
    stretch = new double[cells.length];
    periodic = new boolean[cells.length];
    Arrays.fill(to, 1);
    Arrays.fill(stretch, 1);
    velocity = Field.zeros(cells.length);
    force = velocity;
    acceleration = velocity;
    conditions.put("*", new Condition.Wall(velocity));
  }

  static List<Field> vector(double... components) {
    return Arrays.stream(components).mapToObj(Field::of).toList();
  }

  static Condition inlet(List<Field> velocity) {
    return new Condition.Velocity(velocity, Level.REFERENCE);
  }

  static Condition outlet(double pressure) {
    return new Condition.Pressure(Field.of(pressure));
  }

  BoxCase span(double low, double high) {
    Arrays.fill(from, low);
    Arrays.fill(to, high);
    return this;
  }

  BoxCase size(double... lengths) {
    System.arraycopy(lengths, 0, to, 0, lengths.length);
    return this;
  }

  BoxCase stretch(double... ratios) {
    System.arraycopy(ratios, 0, stretch, 0, stretch.length);
    return this;
  }

  BoxCase periodic(String axes) {
    for (int axis = 0; axis < cells.length; axis++) {
      periodic[axis] = axes.indexOf("xyz".charAt(axis)) >= 0;
    }
    return this;
  }

  BoxCase on(String boundary, Condition condition) {
    conditions.put(boundary, condition);
    return this;
  }

  BoxCase law(PressureLaw newLaw) {
    law = newLaw;
    return this;
  }

  /** A gas of density 1 in which the speed 1 has this Mach number. */
  BoxCase mach(double mach) {
    return law(new PowerLaw(1, 1 / mach, 1.4));
  }

  BoxCase viscosity(double first) {
    return viscosity(first, -2 * first / 3);
  }

  BoxCase viscosity(double first, double second) {
    viscosity = first;
    secondViscosity = second;
    return this;
  }

  BoxCase velocity(List<Field> initial) {
    velocity = initial;
    return this;
  }

  BoxCase pressure(Field initial) {
    level = Optional.of(new Level.Pressure(initial));
    return this;
  }

  BoxCase density(Field initial) {
    level = Optional.of(new Level.Density(initial));
    return this;
  }

  BoxCase force(List<Field> perVolume) {
    force = perVolume;
    return this;
  }

  BoxCase gravity(double... components) {
    acceleration = vector(components);
    return this;
  }

  Problem problem() {
    return problem(Box.of(from, to, cells, stretch, periodic).mesh());
  }

  private Problem problem(Mesh mesh) {
    List<Patch> patches = new ArrayList<>();
    for (Boundary boundary : mesh.boundaries()) {
      Condition condition = conditions.getOrDefault(boundary.name(), conditions.get("*"));
      patches.add(new Patch(boundary.name(), boundary.faces(), condition));
    }
    return new Problem(
        mesh,
        new Fluid(law, viscosity, secondViscosity),
        new Initial(velocity, level),
        patches,
        new Source(force, acceleration),
        1e-8);
  }

  Trial start() {
    return start(ONE_THREAD);
  }

  /** Starts one rank's slab, on the caller's thread. */
  Trial start(Communicator communicator) {
    Box box = Box.of(from, to, cells, stretch, periodic);
    Problem problem = problem(Pieces.slab(box, communicator.rank(), communicator.size()));
    return new Trial(problem, new MacScheme().start(problem, new Team(1), communicator));
  }

  Trial start(Team team) {
    Problem problem = problem();
    return new Trial(problem, new MacScheme().start(problem, team, Communicator.SINGLE));
  }
}
