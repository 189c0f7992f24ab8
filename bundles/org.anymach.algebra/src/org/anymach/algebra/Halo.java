package org.anymach.algebra;

/** A rank's share of a set of items: its own first, then ghosts that copy those of other ranks. */
public interface Halo {
  /** Returns the share of a rank that is on its own. */
  static Halo alone(int size) {
    return Communicator.SINGLE.halo(size, size, item -> item);
  }

  Communicator communicator();

  int owned();

  int size();

  /** Refreshes the ghosts of an array that holds {@code width} numbers for each item. */
  default void update(double[] values, int width) {
    send(values, width);
    receive(values, width);
  }

  /** The first half of {@link #update}. Work that needs no ghosts may go before the second. */
  void send(double[] values, int width);

  /** The second half of {@link #update}. */
  void receive(double[] values, int width);
}
