package org.anymach.algebra;

import java.util.Arrays;

/** A growing array of longs. */
final class LongList {
  private long[] values = new long[8];
  private int size;

  /** Returns one empty list for each rank. */
  static LongList[] perRank(Communicator communicator) {
    LongList[] lists = new LongList[communicator.size()];
    Arrays.setAll(lists, _ -> new LongList());
    return lists;
  }

  static long[][] toArrays(LongList[] lists) {
    return Arrays.stream(lists).map(LongList::toArray).toArray(long[][]::new);
  }

  void add(long value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, size + size / 2);
    }
    values[size++] = value;
  }

  int size() {
    return size;
  }

  void copyTo(long[] target, int at) {
    System.arraycopy(values, 0, target, at, size);
  }

  long[] toArray() {
    return Arrays.copyOf(values, size);
  }
}
