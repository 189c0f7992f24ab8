package org.anymach.mesh.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Union-find on the integers from zero. */
public final class DisjointSets {
  private final int[] parents;

  /** Starts with each of {@code size} members in a set of its own. */
  public DisjointSets(int size) {
    parents = new int[size];
    Arrays.setAll(parents, member -> member);
  }

  /** Merges the sets of two members. */
  public void join(int one, int other) {
    int a = root(one);
    int b = root(other);
    parents[Math.max(a, b)] = Math.min(a, b);
  }

  /** The set of each member, with sets numbered from zero in order of their first member. */
  public int[] labels() {
    int[] labels = new int[parents.length];
    int count = 0;
    for (int member = 0; member < labels.length; member++) {
      int root = root(member);
      labels[member] = root == member ? count++ : labels[root];
    }
    return labels;
  }

  /** The members of each set. */
  public List<int[]> members() {
    int[] labels = labels();
    List<IntList> sets = new ArrayList<>();
    for (int member = 0; member < labels.length; member++) {
      if (labels[member] == sets.size()) {
        sets.add(new IntList());
      }
      sets.get(labels[member]).add(member);
    }
    return sets.stream().map(IntList::toArray).toList();
  }

  private int root(int member) {
    int at = member;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }
}
