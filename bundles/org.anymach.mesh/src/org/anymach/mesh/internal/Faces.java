package org.anymach.mesh.internal;

import java.util.Arrays;
import org.anymach.mesh.Mesh;

/**
 * Which sides of which cells make up each face. Sides are named by their {@linkplain Cells slots}.
 *
 * @param ofSlot the face of each side
 * @param owners the first side of each face
 * @param neighbours the second side of each face, or {@link #FREE}
 */
public record Faces(int[] ofSlot, int[] owners, int[] neighbours) {
  /** The partner of a side on the boundary. */
  public static final int FREE = -1;

  /** Numbers faces in order of their first cell, given the partner of each side. */
  public static Faces of(Cells cells, int[] partners) {
    int count = 0;
    for (int cell = 0; cell < cells.count(); cell++) {
      int first = cells.slot(cell, 0);
      for (int slot = first; slot < first + cells.shape(cell).sideCount(); slot++) {
        count += partners[slot] == FREE || partners[slot] > slot ? 1 : 0;
      }
    }
    Faces faces = new Faces(new int[partners.length], new int[count], new int[count]);
    int face = 0;
    for (int cell = 0; cell < cells.count(); cell++) {
      int first = cells.slot(cell, 0);
      for (int slot = first; slot < first + cells.shape(cell).sideCount(); slot++) {
        if (partners[slot] == FREE || partners[slot] > slot) {
          faces.set(face++, slot, partners[slot]);
        }
      }
    }
    return faces;
  }

  static Faces of(Cells cells, Mesh mesh) {
    int count = mesh.faceCount();
    Faces faces = new Faces(new int[cells.nodes().length], new int[count], new int[count]);
    for (int face = 0; face < count; face++) {
      int other = mesh.neighbour(face);
      faces.set(
          face,
          cells.slot(mesh.owner(face), mesh.ownerSide(face)),
          other < 0 ? FREE : cells.slot(other, mesh.neighbourSide(face)));
    }
    return faces;
  }

  /** A new array with the partner of each side. */
  public int[] partners() {
    int[] partners = new int[ofSlot.length];
    Arrays.fill(partners, FREE);
    for (int face = 0; face < owners.length; face++) {
      if (neighbours[face] != FREE) {
        partners[owners[face]] = neighbours[face];
        partners[neighbours[face]] = owners[face];
      }
    }
    return partners;
  }

  private void set(int face, int owner, int neighbour) {
    owners[face] = owner;
    neighbours[face] = neighbour;
    ofSlot[owner] = face;
    if (neighbour != FREE) {
      ofSlot[neighbour] = face;
    }
  }
}
