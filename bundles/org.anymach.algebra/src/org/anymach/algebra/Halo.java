package org.anymach.algebra;

/** A rank's share of a set of items: its own first, then ghosts that copy those of other ranks. */
public interface Halo {
  Communicator communicator();

  int owned();

  int size();

  /** Refreshes the ghosts of an array that holds {@code width} numbers for each item. */
  void update(double[] values, int width);
}
