package org.anymach.solver;

import java.util.Optional;
import org.anymach.algebra.Communicator;
import org.anymach.algebra.Team;
import org.anymach.mesh.Shape;

/**
 * A way to advance a flow in time. Schemes are services: Declarative Services in the workbench, and
 * {@link java.util.ServiceLoader} providers on a class path.
 */
public interface Scheme {
  /** The value of {@code scheme.name} that selects this scheme. */
  String name();

  /** One sentence that helps users to choose. */
  String summary();

  /** Why the scheme cannot solve this problem, if it cannot. */
  default Optional<String> objection(Problem problem) {
    return Optional.empty();
  }

  /** Of the schemes that have no objection, {@code auto} picks the one with the highest merit. */
  default int merit(Problem problem) {
    return 0;
  }

  /** Whether several ranks must share a box as slabs across its last axis, rather than blocks. */
  default boolean needsSlabs() {
    return false;
  }

  /** About how many bytes a run needs, the mesh apart, for this many cells of one shape. */
  long memory(Shape shape, long cells);

  /** Sets up the initial state. Work that only steps need should wait for the first of them. */
  Stepper start(Problem problem, Team team, Communicator communicator);
}
