package org.anymach.mesh.internal;

/** A hash map from any long to an integer that is not negative, with no object per entry. */
public final class LongIntMap {
  /** What look-ups give for a key that is not there. */
  public static final int ABSENT = -1;

  private long[] keys = new long[16];
  private int[] valuesPlusOne = new int[16];
  private int size;

  /** Spreads every bit of a key over the whole result (the SplitMix64 finaliser). */
  public static long mix(long key) {
    long bits = (key ^ key >>> 30) * 0xbf58476d1ce4e5b9L;
    bits = (bits ^ bits >>> 27) * 0x94d049bb133111ebL;
    return bits ^ bits >>> 31;
  }

  /** The key's value, or {@link #ABSENT}. */
  public int get(long key) {
    return valuesPlusOne[place(key)] - 1;
  }

  /** Stores the value unless the key has one, and returns that earlier one or {@link #ABSENT}. */
  public int putIfAbsent(long key, int value) {
    int place = place(key);
    if (valuesPlusOne[place] != 0) {
      return valuesPlusOne[place] - 1;
    }
    keys[place] = key;
    valuesPlusOne[place] = value + 1;
    if (++size > keys.length / 2) {
      grow();
    }
    return ABSENT;
  }

  private int place(long key) {
    int mask = keys.length - 1;
    int place = (int) mix(key) & mask;
    while (valuesPlusOne[place] != 0 && keys[place] != key) {
      place = place + 1 & mask;
    }
    return place;
  }

  private void grow() {
    long[] oldKeys = keys;
    int[] oldValues = valuesPlusOne;
    keys = new long[2 * oldKeys.length];
    valuesPlusOne = new int[keys.length];
    for (int i = 0; i < oldKeys.length; i++) {
      if (oldValues[i] != 0) {
        int place = place(oldKeys[i]);
        keys[place] = oldKeys[i];
        valuesPlusOne[place] = oldValues[i];
      }
    }
  }
}
