package org.anymach.mesh.internal;

import org.eclipse.jdt.annotation.Nullable;

/** Numbers arbitrary tags from zero, in order of arrival. Consecutive tags cost no memory. */
public final class TagIndex {
  private long first;
  private int size;
  private @Nullable LongIntMap scattered;

  /** Gives the tag the next index, unless it has one already: then returns false. */
  public boolean add(long tag) {
    if (size == 0) {
      first = tag;
    }
    LongIntMap map = scattered;
    if (map == null && tag != first + size) {
      map = new LongIntMap();
      for (int index = 0; index < size; index++) {
        map.putIfAbsent(first + index, index);
      }
      scattered = map;
    }
    if (map != null && map.putIfAbsent(tag, size) != LongIntMap.ABSENT) {
      return false;
    }
    size++;
    return true;
  }

  /** The index of a tag, or -1 if it was never added. */
  public int indexOf(long tag) {
    LongIntMap map = scattered;
    if (map != null) {
      return map.get(tag);
    }
    long index = tag - first;
    return index >= 0 && index < size ? (int) index : -1;
  }

  /** The number of tags. */
  public int size() {
    return size;
  }
}
