package org.anymach.render.geometry;

import org.anymach.mesh.Mesh;

/**
 * The points whose scalar product with the unit normal (x, y, z) is the offset. As a clip, it
 * removes the side that the normal points to.
 */
public record Plane(double x, double y, double z, double offset) {
  /** The plane where a coordinate has a value, with its normal along that axis. */
  public static Plane across(int axis, double position) {
    return new Plane(axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0, position);
  }

  /** The same points, with the opposite normal. */
  public Plane flipped() {
    return new Plane(-x, -y, -z, -offset);
  }

  public double normal(int axis) {
    return axis == 0 ? x : axis == 1 ? y : z;
  }

  /** The axis that the normal is nearest to. */
  public int mainAxis() {
    int axis = Math.abs(y) > Math.abs(x) ? 1 : 0;
    return Math.abs(z) > Math.abs(normal(axis)) ? 2 : axis;
  }

  /** The distance of a point, positive on the normal's side. */
  public double height(double[] point) {
    return x * point[0] + y * point[1] + z * point[2] - offset;
  }

  /** The distance of a node, positive on the normal's side. */
  public double height(Mesh mesh, int node) {
    return x * mesh.coordinate(node, 0)
        + y * mesh.coordinate(node, 1)
        + z * mesh.coordinate(node, 2)
        - offset;
  }
}
