package org.anymach.mesh.io.internal;

import java.util.Arrays;
import org.anymach.core.InputException;
import org.anymach.core.Numbers;
import org.anymach.mesh.MeshBuilder;
import org.anymach.mesh.internal.IntList;

/** The faces of a format that lists no cells, only which two lie at each face. */
final class FaceList {
  private final IntList nodes = new IntList();
  private final IntList ends = new IntList();

  /** Adds a corner to the face under way. */
  void addCorner(int node) {
    nodes.add(node);
  }

  void endFace() {
    ends.add(nodes.size());
  }

  int size() {
    return ends.size();
  }

  long[] corners(int face) {
    int start = face == 0 ? 0 : ends.get(face - 1);
    long[] corners = new long[ends.get(face) - start];
    Arrays.setAll(corners, i -> nodes.get(start + i));
    return corners;
  }

  /** What a face is, unless it is a general polygon. */
  Element element(int face, MeshBuilder builder) throws InputException {
    int corners = corners(face).length;
    if (corners < 2 || corners > 4) {
      throw polyhedron(face, builder);
    }
    return Element.face(corners);
  }

  /** Adds a face to a boundary. */
  void addFacet(int face, String name, MeshBuilder builder) throws InputException {
    element(face, builder).addFacet(builder, name, corners(face));
  }

  /**
   * Adds the cells in order of their numbers.
   *
   * @param cellsAtFaces two lists of the cell at each face, from 0; they may stop early, and
   *     negative numbers stand for no cell
   */
  void addCells(MeshBuilder builder, IntList... cellsAtFaces) throws InputException {
    int[] lasts = new int[size()];
    int[] earlier = new int[2 * size() + 1];
    for (int list = 0; list < cellsAtFaces.length; list++) {
      for (int face = 0; face < cellsAtFaces[list].size(); face++) {
        int cell = cellsAtFaces[list].get(face);
        if (cell >= lasts.length) {
          throw new InputException(
              builder.location(),
              "a face lies on cell " + cell + ", but there are only " + size() + " faces",
              Bytes.EXPORT_AGAIN);
        }
        if (cell >= 0) {
          int link = 2 * face + list + 1;
          earlier[link] = lasts[cell];
          lasts[cell] = link;
        }
      }
    }
    for (int last : lasts) {
      if (last > 0) {
        Polyhedron cell = new Polyhedron();
        for (int link = last; link > 0; link = earlier[link]) {
          cell.add(corners((link - 1) / 2));
        }
        if (!cell.addTo(builder)) {
          throw polyhedron((last - 1) / 2, builder);
        }
      }
    }
  }

  /** The refusal of the cell at a face. */
  private InputException polyhedron(int face, MeshBuilder builder) throws InputException {
    long[] corners = corners(face);
    return Element.polyhedron(
        builder.location(), Numbers.point(builder.middle(corners), corners.length == 2 ? 2 : 3));
  }
}
