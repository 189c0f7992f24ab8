package org.anymach.mesh;

import java.util.Locale;

/**
 * The shape of a cell, as a table. Corners are numbered as in Gmsh. The corners of a side run
 * anticlockwise seen from outside; in 2D the cell lies to their left.
 */
public enum Shape {
  TRIANGLE(2, 3, new int[][] {{0, 1}, {1, 2}, {2, 0}}),
  QUAD(2, 4, new int[][] {{0, 1}, {1, 2}, {2, 3}, {3, 0}}),
  TET(3, 4, new int[][] {{0, 2, 1}, {0, 1, 3}, {0, 3, 2}, {1, 2, 3}}),
  HEX(
      3,
      8,
      new int[][] {
        {0, 4, 7, 3}, {1, 2, 6, 5}, {0, 1, 5, 4}, {3, 7, 6, 2}, {0, 3, 2, 1}, {4, 5, 6, 7}
      }),
  PRISM(3, 6, new int[][] {{0, 2, 1}, {3, 4, 5}, {0, 1, 4, 3}, {1, 2, 5, 4}, {2, 0, 3, 5}}),
  PYRAMID(3, 5, new int[][] {{0, 3, 2, 1}, {0, 1, 4}, {1, 2, 4}, {2, 3, 4}, {3, 0, 4}});

  /** No shape has more sides than this. */
  public static final int MOST_SIDES = 6;

  private final int dimension;
  private final int corners;
  private final int[][] sides;

  Shape(int dimension, int corners, int[][] sides) {
    this.dimension = dimension;
    this.corners = corners;
    this.sides = sides;
  }

  public int dimension() {
    return dimension;
  }

  public int cornerCount() {
    return corners;
  }

  public int sideCount() {
    return sides.length;
  }

  public int sideCornerCount(int side) {
    return sides[side].length;
  }

  /** Which of the cell's corners stands at the given place round a side. */
  public int sideCorner(int side, int place) {
    return sides[side][place];
  }

  /** The name in files and messages. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
