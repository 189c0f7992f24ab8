package org.anymach.mesh.internal;

import java.util.Arrays;
import java.util.List;
import org.anymach.mesh.Boundary;
import org.anymach.mesh.Mesh;
import org.anymach.mesh.Shape;

/**
 * Cuts each block of a box into triangles or tetrahedra round its main diagonal (Kuhn's
 * triangulation). All blocks are cut alike, so the halves of facing sides match, across a period
 * too, and no search is needed.
 */
public final class SimplexBox {
  private static final int[][] TRIANGLES = {{0, 1, 2}, {0, 2, 3}};
  private static final int[][] TETS = {
    {0, 1, 2, 6}, {0, 2, 3, 6}, {0, 3, 7, 6}, {0, 7, 4, 6}, {0, 4, 5, 6}, {0, 5, 1, 6}
  };

  /** The position of each corner of a block, with one bit for each axis. */
  private static final int[] BITS = {0, 1, 3, 2, 4, 5, 7, 6};

  private final Mesh blocks;
  private final Shape shape;
  private final int[][] pieces;
  private final Cells cells;

  /** For each slot of a block: the set of its side's corner positions. */
  private final int[] cornerSets;

  private SimplexBox(Mesh blocks) {
    this.blocks = blocks;
    shape = blocks.dimension() == 2 ? Shape.TRIANGLE : Shape.TET;
    pieces = blocks.dimension() == 2 ? TRIANGLES : TETS;
    byte[] shapes = new byte[pieces.length * blocks.cellCount()];
    Arrays.fill(shapes, (byte) shape.ordinal());
    cells = Cells.blank(blocks.dimension(), Cells.coordinates(blocks), shapes);
    cornerSets = new int[cells.slot(pieces.length, 0)];
    for (int piece = 0; piece < pieces.length; piece++) {
      for (int side = 0; side < shape.sideCount(); side++) {
        for (int i = 0; i < shape.sideCornerCount(side); i++) {
          cornerSets[cells.slot(piece, side)] |=
              1 << BITS[pieces[piece][shape.sideCorner(side, i)]];
        }
      }
    }
  }

  /** Cuts the mesh of a box. */
  public static Mesh of(BoxMesh blocks) {
    return new SimplexBox(blocks).cut();
  }

  private Mesh cut() {
    for (int cell = 0; cell < cells.count(); cell++) {
      for (int corner = 0; corner < shape.cornerCount(); corner++) {
        cells.nodes()[cells.slot(cell, corner)] =
            blocks.node(cell / pieces.length, pieces[cell % pieces.length][corner]);
      }
    }
    int[] partners = new int[cells.nodes().length];
    Arrays.fill(partners, Faces.FREE);
    for (int slot = 0; slot < cornerSets.length; slot++) {
      if (cornerSets[slot] != 0) {
        pairEverywhere(slot, partners);
      }
    }
    Faces faces = Faces.of(cells, partners);
    List<Boundary> boundaries = blocks.boundaries().stream().map(old -> halve(old, faces)).toList();
    return new ArrayMesh(cells, faces, boundaries, null);
  }

  /** Finds the partner of the same slot in every block. */
  private void pairEverywhere(int slot, int[] partners) {
    int side = blockSide(slot);
    int wanted = cornerSets[slot];
    if (side != Mesh.NONE) {
      int end = BoxMesh.end(blocks.dimension(), side);
      int step = 1 << end / 2;
      wanted = end % 2 == 0 ? wanted << step : wanted >> step;
    }
    int twin = 0;
    while (twin == slot || cornerSets[twin] != wanted) {
      twin++;
    }
    for (int block = 0; block < blocks.cellCount(); block++) {
      int other = side == Mesh.NONE ? block : blocks.across(block, side);
      if (other != Mesh.NONE) {
        partners[block * cornerSets.length + slot] = other * cornerSets.length + twin;
      }
    }
  }

  /** The side of the block that a slot lies on, or NONE inside it. */
  private int blockSide(int slot) {
    Shape block = blocks.shape(0);
    for (int side = 0; side < block.sideCount(); side++) {
      int corners = 0;
      for (int i = 0; i < block.sideCornerCount(side); i++) {
        corners |= 1 << BITS[block.sideCorner(side, i)];
      }
      if (cornerSets[slot] != 0 && (cornerSets[slot] & ~corners) == 0) {
        return side;
      }
    }
    return Mesh.NONE;
  }

  private Boundary halve(Boundary boundary, Faces faces) {
    IntList halves = new IntList();
    for (int slot = 0; slot < cornerSets.length; slot++) {
      if (blockSide(slot) == blocks.ownerSide(boundary.faces()[0])) {
        for (int face : boundary.faces()) {
          halves.add(faces.ofSlot()[blocks.owner(face) * cornerSets.length + slot]);
        }
      }
    }
    return new Boundary(boundary.name(), Arrays.stream(halves.toArray()).sorted().toArray());
  }
}
