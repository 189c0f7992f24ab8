package org.anymach.algebra;

import java.util.function.IntUnaryOperator;

/** The communicator of a run on one rank, which has nothing to exchange. */
final class SingleRank implements Communicator {
  private record Whole(Communicator communicator, int owned, int size) implements Halo {
    @Override
    public void update(double[] values, int width) {}
  }

  @Override
  public int rank() {
    return 0;
  }

  @Override
  public int size() {
    return 1;
  }

  @Override
  public double sum(double value) {
    return value;
  }

  @Override
  public void sum(double[] values, int count) {}

  @Override
  public double max(double value) {
    return value;
  }

  @Override
  public Halo halo(int owned, int size, IntUnaryOperator global) {
    return new Whole(this, owned, size);
  }
}
