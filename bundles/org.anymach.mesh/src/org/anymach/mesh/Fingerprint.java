package org.anymach.mesh;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import org.anymach.mesh.internal.LongIntMap;

/** Tells whether two meshes are the same, so that a checkpoint is never used on another. */
public final class Fingerprint {
  private Fingerprint() {}

  /**
   * Sixteen hexadecimal digits that change with any coordinate, cell, periodic pair or boundary,
   * but not with {@link Ordering}. Checkpoints store them, so the recipe must not change.
   */
  public static String of(Mesh mesh) {
    return ofShares(share(mesh));
  }

  /** The fingerprint of a whole mesh, from the {@link #share} of each of its pieces. */
  public static String ofShares(long... shares) {
    return HexFormat.of().toHexDigits(Arrays.stream(shares).sum());
  }

  /** What the owned cells and faces of a piece add to the fingerprint. */
  public static long share(Mesh mesh) {
    Optional<Block> block = Block.of(mesh);
    long sum =
        block.isEmpty() ? ofCells(mesh) : mesh.sourceCell(0) == 0 ? of(block.get().box()) : 0;
    for (Boundary boundary : mesh.boundaries()) {
      for (int face : boundary.faces()) {
        if (face < mesh.ownedFaceCount()) {
          sum += chain(chain(-1, boundary.name().hashCode()), mesh.sourceFace(face));
        }
      }
    }
    return sum;
  }

  private static long of(Box box) {
    long hash = 0;
    for (int axis = 0; axis < box.dimension(); axis++) {
      hash = chain(chain(hash, box.cells(axis)), box.periodic()[axis] ? 1 : 0);
      for (double tick : box.ticks()[axis]) {
        hash = chain(hash, Double.doubleToLongBits(tick));
      }
    }
    return hash;
  }

  private static long ofCells(Mesh mesh) {
    long sum = 0;
    for (int cell = 0; cell < mesh.ownedCellCount(); cell++) {
      Shape shape = mesh.shape(cell);
      long hash = mesh.sourceCell(cell);
      for (int corner = 0; corner < shape.cornerCount(); corner++) {
        for (int axis = 0; axis < mesh.dimension(); axis++) {
          hash =
              chain(hash, Double.doubleToLongBits(mesh.coordinate(mesh.node(cell, corner), axis)));
        }
      }
      for (int side = 0; side < shape.sideCount(); side++) {
        hash = chain(hash, mesh.sourceFace(mesh.face(cell, side)));
      }
      sum += hash;
    }
    return sum;
  }

  private static long chain(long hash, long value) {
    return LongIntMap.mix(31 * hash + value + 1);
  }
}
