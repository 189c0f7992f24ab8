package org.anymach.mesh;

import java.util.Arrays;

/** The smallest box along the axes that holds a mesh. Each corner has three coordinates. */
public record Bounds(double[] low, double[] high) {
  /** The bounds of all nodes. */
  public static Bounds of(Mesh mesh) {
    double[] low = new double[3];
    double[] high = new double[3];
    Arrays.setAll(low, axis -> mesh.coordinate(0, axis));
    Arrays.setAll(high, axis -> mesh.coordinate(mesh.nodeCount() - 1, axis));
    int nodes = mesh.box().isPresent() ? 0 : mesh.nodeCount();
    for (int node = 0; node < nodes; node++) {
      for (int axis = 0; axis < mesh.dimension(); axis++) {
        low[axis] = Math.min(low[axis], mesh.coordinate(node, axis));
        high[axis] = Math.max(high[axis], mesh.coordinate(node, axis));
      }
    }
    return new Bounds(low, high);
  }

  public double extent(int axis) {
    return high[axis] - low[axis];
  }

  /** The distance between the two corners. */
  public double diagonal() {
    return Math.hypot(extent(0), Math.hypot(extent(1), extent(2)));
  }
}
