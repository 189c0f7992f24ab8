package org.anymach.algebra;

import java.util.function.IntUnaryOperator;

/** The ranks that share a problem. Each rank makes the same calls in the same order. */
public interface Communicator {
  /** One rank on its own. */
  Communicator SINGLE = new SingleRank();

  int rank();

  int size();

  double sum(double value);

  /** Replaces each of the first values by its sum over the ranks. */
  void sum(double[] values, int count);

  double max(double value);

  /**
   * Plans the exchange of ghosts for one kind of item.
   *
   * @param owned how many items this rank owns; they come first
   * @param size how many it holds, ghosts included
   * @param global each item's number in the whole problem
   */
  Halo halo(int owned, int size, IntUnaryOperator global);
}
