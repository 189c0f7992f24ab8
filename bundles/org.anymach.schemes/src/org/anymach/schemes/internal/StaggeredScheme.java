package org.anymach.schemes.internal;

import org.anymach.algebra.Communicator;
import org.anymach.algebra.Team;
import org.anymach.mesh.Shape;
import org.anymach.solver.Problem;
import org.anymach.solver.Scheme;
import org.anymach.solver.Stepper;

/** What the staggered schemes have in common as services. */
abstract class StaggeredScheme implements Scheme {
  /** Starts the scheme on the shared operators. */
  abstract Stepper start(Operators operators);

  /** How many vectors over the faces the scheme needs beyond those of the shared operators. */
  abstract int vectors();

  @Override
  public final Stepper start(Problem problem, Team team, Communicator communicator) {
    return start(new Operators(problem, team, communicator));
  }

  @Override
  public final long memory(Shape shape, long cells) {
    int sides = shape.sideCount();
    int dimension = shape.dimension();
    int modes = Element.modes(shape);
    int entries = 2 * sides - 1;
    double face = 10 * entries + 100 + 8 * dimension * (4 + vectors());
    double cell = sides * (45 + 8 * modes) + 220 + 8 * modes * dimension * (1 + modes * dimension);
    return (long) (cells * (cell + face * sides / 2));
  }
}
