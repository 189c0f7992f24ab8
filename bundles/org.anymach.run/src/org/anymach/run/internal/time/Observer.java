package org.anymach.run.internal.time;

import java.io.IOException;

/** Something that watches a run from outside the time loop. */
@FunctionalInterface
public interface Observer {
  /**
   * Sees the initial state of a new run, and the state after each step.
   *
   * @param landmark whether this is the initial state, an output time or the end
   */
  void observe(boolean landmark) throws IOException;
}
