package org.anymach.run.internal.time;

/** Why the time loop stopped. */
public sealed interface Ending {
  /** The end time was reached. */
  record Finished() implements Ending {}

  /** The flow no longer changes. */
  record Steady() implements Ending {}

  /** The user asked for it. */
  record Cancelled() implements Ending {}

  /**
   * The next step could not be taken.
   *
   * @param position where, in three coordinates; none if that is not known
   * @param stateIsGood whether the state is still the one before that step
   */
  record Failed(String cause, String cure, double[] position, boolean stateIsGood)
      implements Ending {}
}
