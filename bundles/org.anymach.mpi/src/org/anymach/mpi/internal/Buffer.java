package org.anymach.mpi.internal;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;

/** Numbers off the heap, where MPI can reach them while the collector moves arrays. */
final class Buffer {
  private MemorySegment memory = MemorySegment.NULL;

  /** Makes room for so many numbers, and forgets those that it held if it has to grow. */
  void reserve(int count) {
    if (memory.byteSize() < (count + 1L) * Double.BYTES) {
      memory = Arena.ofAuto().allocate(ValueLayout.JAVA_DOUBLE, count + 1L);
    }
  }

  long address(int index) {
    return memory.address() + (long) index * Double.BYTES;
  }

  void put(double[] values, int count) {
    reserve(count);
    MemorySegment.copy(values, 0, memory, ValueLayout.JAVA_DOUBLE, 0, count);
  }

  void get(double[] values, int count) {
    MemorySegment.copy(memory, ValueLayout.JAVA_DOUBLE, 0, values, 0, count);
  }
}
