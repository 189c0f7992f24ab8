package org.anymach.mesh.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The edges, triangles and quadrangles to which a file gives names. */
public final class Facets {
  private static final int MOST_CORNERS = 4;

  private final Map<String, Integer> groupsByName = new LinkedHashMap<>();
  private final IntList groups = new IntList();
  private final IntList nodes = new IntList();

  /** Adds a facet, on the first {@code count} of the nodes. */
  public void add(String name, int[] corners, int count) {
    groups.add(groupsByName.computeIfAbsent(name, _ -> groupsByName.size()));
    for (int i = 0; i < MOST_CORNERS; i++) {
      nodes.add(i < count ? corners[i] : -1);
    }
  }

  /** The number of facets. */
  public int count() {
    return groups.size();
  }

  /** The names, in order of arrival. */
  List<String> names() {
    return new ArrayList<>(groupsByName.keySet());
  }

  /** The place of a facet's name among the names. */
  int group(int facet) {
    return groups.get(facet);
  }

  /** Copies the nodes of a facet and returns their number. */
  int nodes(int facet, int[] into) {
    int count = 0;
    while (count < MOST_CORNERS && nodes.get(MOST_CORNERS * facet + count) >= 0) {
      into[count] = nodes.get(MOST_CORNERS * facet + count);
      count++;
    }
    return count;
  }

  /** The same facets on renumbered nodes, less those with a node whose new number is negative. */
  Facets renumbered(int[] newNumbers, Consumer<String> lost) {
    Facets kept = new Facets();
    List<String> names = names();
    int[] corners = new int[MOST_CORNERS];
    for (int facet = 0; facet < count(); facet++) {
      int count = nodes(facet, corners);
      boolean whole = true;
      for (int i = 0; i < count; i++) {
        corners[i] = newNumbers[corners[i]];
        whole &= corners[i] >= 0;
      }
      if (whole) {
        kept.add(names.get(group(facet)), corners, count);
      } else {
        lost.accept(names.get(group(facet)));
      }
    }
    return kept;
  }
}
