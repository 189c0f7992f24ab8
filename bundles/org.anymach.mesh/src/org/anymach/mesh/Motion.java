package org.anymach.mesh;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import org.anymach.mesh.internal.ArrayMesh;

/** Moves the nodes of a mesh, giving a new mesh with the same numbers and boundaries. */
public final class Motion {
  private Motion() {}

  /** Multiplies every coordinate by a positive factor. A box stays a box. */
  public static Mesh scale(Mesh mesh, double factor) {
    if (!(factor > 0)) {
      throw new IllegalArgumentException("the scale of a mesh must be positive");
    }
    if (factor == 1) {
      return mesh;
    }
    Optional<Box> box = mesh.box();
    if (box.isPresent()) {
      double[][] ticks = new double[mesh.dimension()][];
      Arrays.setAll(
          ticks,
          axis -> Arrays.stream(box.get().ticks()[axis]).map(tick -> factor * tick).toArray());
      return new Box(ticks, box.get().periodic()).mesh();
    }
    return move(mesh, point -> Arrays.setAll(point, axis -> factor * point[axis]));
  }

  /**
   * Lets a function change the coordinates of each node in turn, in an array as long as the
   * dimension. It must fold no cell, and move periodic sides alike.
   */
  public static Mesh move(Mesh mesh, Consumer<double[]> motion) {
    ArrayMesh arrays = ArrayMesh.of(mesh);
    double[] coordinates = arrays.cells().coordinates().clone();
    double[] point = new double[mesh.dimension()];
    for (int first = 0; first < coordinates.length; first += point.length) {
      System.arraycopy(coordinates, first, point, 0, point.length);
      motion.accept(point);
      System.arraycopy(point, 0, coordinates, first, point.length);
    }
    return arrays.at(coordinates);
  }
}
