package org.anymach.mesh;

import java.util.Arrays;
import org.anymach.mesh.internal.DisjointSets;

/** The connected parts of a mesh, between which no fluid passes. */
public final class Parts {
  private final int count;
  private final int[] labels;

  private Parts(int count, int[] labels) {
    this.count = count;
    this.labels = labels;
  }

  /** Numbers the parts from zero, in order of their first cell. */
  public static Parts of(Mesh mesh) {
    if (mesh.box().isPresent()) {
      return new Parts(1, new int[0]);
    }
    DisjointSets sets = new DisjointSets(mesh.cellCount());
    for (int face = 0; face < mesh.faceCount(); face++) {
      if (mesh.neighbour(face) != Mesh.NONE) {
        sets.join(mesh.owner(face), mesh.neighbour(face));
      }
    }
    int[] labels = sets.labels();
    int count = Arrays.stream(labels).max().orElse(-1) + 1;
    return new Parts(count, count == 1 ? new int[0] : labels);
  }

  public int count() {
    return count;
  }

  /** The part that holds a cell. */
  public int part(int cell) {
    return count == 1 ? 0 : labels[cell];
  }
}
