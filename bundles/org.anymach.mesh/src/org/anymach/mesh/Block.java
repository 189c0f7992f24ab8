package org.anymach.mesh;

import java.util.Arrays;
import java.util.Optional;

/**
 * The cells of a box from one index up to, but not including, another. Both have three components;
 * in 2D the third runs from 0 to 1.
 */
public record Block(Box box, int[] from, int[] to) {
  /** The cells that this rank owns, if the mesh is a box or a piece of one. */
  public static Optional<Block> of(Mesh mesh) {
    return mesh.box().map(Block::whole).or(() -> mesh.piece().flatMap(Piece::block));
  }

  static Block whole(Box box) {
    return new Block(box, new int[3], new int[] {box.cells(0), box.cells(1), box.cells(2)});
  }

  /** The number of cells along an axis. */
  public int cells(int axis) {
    return to[axis] - from[axis];
  }

  int cellCount() {
    return cells(0) * cells(1) * cells(2);
  }

  /** The box's numbers of the cells, ascending. */
  int[] numbers() {
    int[] numbers = new int[cellCount()];
    Arrays.setAll(
        numbers,
        place ->
            box.cell(
                from[0] + place % cells(0),
                from[1] + place / cells(0) % cells(1),
                from[2] + place / cells(0) / cells(1)));
    return numbers;
  }

  /** The layers between two indices along an axis. */
  Block between(int axis, int first, int end) {
    Block layers = new Block(box, from.clone(), to.clone());
    layers.from[axis] = first;
    layers.to[axis] = end;
    return layers;
  }
}
