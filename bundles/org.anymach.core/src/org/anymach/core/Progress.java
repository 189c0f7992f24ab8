package org.anymach.core;

import java.util.concurrent.CancellationException;

/** Hears how far a long task has come, and may ask it to stop. */
public interface Progress {
  /** Hears nothing and never cancels. */
  Progress NONE = (_, _) -> {};

  /** The task, in words for the user, has done this fraction of its work. */
  void report(String task, double fraction);

  default boolean isCancelled() {
    return false;
  }

  /** Throws {@link CancellationException} if the task should stop. */
  default void checkCancelled() {
    if (isCancelled()) {
      throw new CancellationException();
    }
  }
}
