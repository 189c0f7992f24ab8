package org.anymach.mesh;

import org.anymach.mesh.internal.BoxMesh;
import org.anymach.mesh.internal.Polytope;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A cursor that measures the cells and faces of a mesh without allocating. Each thread needs its
 * own. It holds one cell's measures and one side's, each until it is moved to another:
 *
 * {@snippet : double height = geometry.cell(cell).volume() / geometry.side(cell, side).area(); }
 *
 * <p>A side is measured on its own cell's nodes. So the two sides of a periodic face have different
 * centroids, and the area vectors of a cell sum to zero even where faces are warped. In 2D, volumes
 * are areas, areas are lengths, and third components are 0.
 */
public final class Geometry {
  private final Mesh mesh;
  private final @Nullable Box box;
  private final Polytope corners = new Polytope();
  private final double[] centroid = new double[3];
  private final double[] areaVector = new double[3];
  private final double[] faceCentroid = new double[3];
  private int loaded = Mesh.NONE;
  private double volume;

  public Geometry(Mesh mesh) {
    this.mesh = mesh;
    box = mesh.box().isPresent() ? mesh.box().get() : null;
  }

  /** The sum of the volumes of a mesh's own cells. */
  public static double volume(Mesh mesh) {
    Geometry geometry = new Geometry(mesh);
    double sum = 0;
    for (int cell = 0; cell < mesh.ownedCellCount(); cell++) {
      sum += geometry.cell(cell).volume();
    }
    return sum;
  }

  /** Moves to a cell, for {@link #volume()} and {@link #centroid}. */
  public Geometry cell(int cell) {
    Box grid = box;
    if (grid != null) {
      volume = measure(grid, cell, Mesh.NONE, centroid);
      return this;
    }
    load(cell);
    volume = corners.measureCell();
    for (int axis = 0; axis < 3; axis++) {
      centroid[axis] = corners.origin[axis] + corners.centroid[axis];
    }
    return this;
  }

  /** Moves to a side, for {@link #area}, {@link #areaVector}, {@link #normal} and the centroid. */
  public Geometry side(int cell, int side) {
    Box grid = box;
    if (grid != null) {
      int end = BoxMesh.end(grid.dimension(), side);
      double area = measure(grid, cell, end, faceCentroid);
      for (int axis = 0; axis < 3; axis++) {
        areaVector[axis] = axis != end >> 1 ? 0 : (end & 1) == 1 ? area : -area;
      }
      return this;
    }
    load(cell);
    corners.measureSide(side);
    for (int axis = 0; axis < 3; axis++) {
      areaVector[axis] = corners.areaVector[axis];
      faceCentroid[axis] = corners.origin[axis] + corners.sideCentroid[axis];
    }
    return this;
  }

  /** Moves to the owner's side of a face. */
  public Geometry face(int face) {
    return side(mesh.owner(face), mesh.ownerSide(face));
  }

  public double volume() {
    return volume;
  }

  /** The cell's centre of mass. */
  public double centroid(int axis) {
    return centroid[axis];
  }

  /** The integral over the side of the normal that points out of its cell. */
  public double areaVector(int axis) {
    return areaVector[axis];
  }

  /** The length of the area vector. */
  public double area() {
    double[] vector = areaVector;
    return Math.sqrt(vector[0] * vector[0] + vector[1] * vector[1] + vector[2] * vector[2]);
  }

  /** The area vector over its length. */
  public double normal(int axis) {
    return areaVector[axis] / area();
  }

  /** The side's centre of mass. */
  public double faceCentroid(int axis) {
    return faceCentroid[axis];
  }

  private void load(int cell) {
    if (cell != loaded) {
      corners.load(mesh, cell);
      loaded = cell;
    }
  }

  /** The size and middle of a box's cell, or of one {@linkplain BoxMesh#end end} of it. */
  private static double measure(Box grid, int cell, int end, double[] middle) {
    double size = 1;
    int rest = cell;
    for (int axis = 0; axis < grid.dimension(); axis++) {
      double[] ticks = grid.ticks()[axis];
      int index = rest % (ticks.length - 1);
      rest /= ticks.length - 1;
      if (axis == end >> 1) {
        middle[axis] = ticks[index + (end & 1)];
      } else {
        middle[axis] = (ticks[index] + ticks[index + 1]) / 2;
        size *= ticks[index + 1] - ticks[index];
      }
    }
    return size;
  }
}
