package org.anymach.mesh.internal;

import java.util.Arrays;
import java.util.function.Consumer;
import org.anymach.core.Finding;
import org.anymach.core.InputException;
import org.anymach.core.Location;
import org.anymach.mesh.Shape;

/** The cells and named facets of one dimension, as a file lists them. */
public final class Elements {
  /** Cells lie in a plane if their thickness is below this share of their extent. */
  private static final double PLANAR = 1e-6;

  private static final Shape[] SHAPES = Shape.values();

  private final int dimension;
  private final IntList shapes = new IntList();
  private final IntList nodes = new IntList();
  private final Facets facets = new Facets();

  /** Starts with no elements. */
  public Elements(int dimension) {
    this.dimension = dimension;
  }

  /** Adds a cell on the first nodes of an array. */
  public void add(Shape shape, int[] corners) {
    shapes.add(shape.ordinal());
    for (int corner = 0; corner < shape.cornerCount(); corner++) {
      nodes.add(corners[corner]);
    }
  }

  /** The number of cells. */
  public int cellCount() {
    return shapes.size();
  }

  /** The facets, which have one dimension less than the cells. */
  public Facets facets() {
    return facets;
  }

  /** Numbers the nodes that cells use, in their order, and gives the others -1. */
  int[] usedNodes(int nodeCount) {
    int[] numbers = new int[nodeCount];
    for (int i = 0; i < nodes.size(); i++) {
      numbers[nodes.get(i)] = 1;
    }
    int used = 0;
    for (int node = 0; node < nodeCount; node++) {
      numbers[node] = numbers[node] == 1 ? used++ : -1;
    }
    return numbers;
  }

  /** The cells on their {@link #usedNodes}, given three coordinates for every node of the file. */
  Cells cells(DoubleList points, int[] numbers, Location where, Consumer<Finding> notes)
      throws InputException {
    int[] axes = dimension == 3 ? new int[] {0, 1, 2} : plane(points, numbers, where, notes);
    double[] coordinates = new double[dimension * (Arrays.stream(numbers).max().orElseThrow() + 1)];
    for (int node = 0; node < numbers.length; node++) {
      for (int axis = 0; axis < dimension && numbers[node] >= 0; axis++) {
        coordinates[dimension * numbers[node] + axis] = points.get(3 * node + axes[axis]);
      }
    }
    byte[] ordinals = new byte[shapes.size()];
    for (int cell = 0; cell < ordinals.length; cell++) {
      ordinals[cell] = (byte) shapes.get(cell);
    }
    Cells cells = Cells.blank(dimension, coordinates, ordinals);
    int next = 0;
    for (int cell = 0; cell < ordinals.length; cell++) {
      for (int corner = 0; corner < SHAPES[ordinals[cell]].cornerCount(); corner++) {
        cells.nodes()[cells.slot(cell, corner)] = numbers[nodes.get(next++)];
      }
    }
    return cells;
  }

  /** The two axes of the file along which a plane mesh extends. */
  private static int[] plane(
      DoubleList points, int[] numbers, Location where, Consumer<Finding> notes)
      throws InputException {
    Vector low = Vector.ZERO.shifted(Double.POSITIVE_INFINITY);
    Vector high = low.times(-1);
    for (int node = 0; node < numbers.length; node++) {
      if (numbers[node] >= 0) {
        Vector point =
            new Vector(points.get(3 * node), points.get(3 * node + 1), points.get(3 * node + 2));
        low = low.min(point);
        high = high.max(point);
      }
    }
    Vector extent = high.minus(low);
    double thin = PLANAR * extent.get(extent.largestAxis());
    if (extent.z() <= thin) {
      return new int[] {0, 1};
    }
    if (Math.min(extent.x(), extent.y()) > thin) {
      throw new InputException(
          where,
          "this is a surface mesh: its triangles or quadrangles, from "
              + low.describe(3)
              + " to "
              + high.describe(3)
              + ", do not lie in a coordinate plane, and it has no volume cells",
          "Mesh the volume inside the surface, and save its cells too (in Gmsh: mesh in 3D, and add a Physical Volume). Put a 2D mesh in the plane z = 0.");
    }
    boolean alongX = extent.y() <= thin;
    notes.accept(
        Finding.note(
            where,
            alongX
                ? "the mesh lies in the x-z plane: its z is taken as y"
                : "the mesh lies in the y-z plane: its y is taken as x, and its z as y",
            ""));
    return new int[] {alongX ? 0 : 1, 2};
  }
}
