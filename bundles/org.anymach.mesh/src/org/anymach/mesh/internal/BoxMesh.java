package org.anymach.mesh.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.anymach.mesh.Boundary;
import org.anymach.mesh.Box;
import org.anymach.mesh.Mesh;
import org.anymach.mesh.Shape;

/** The quadrangles or hexahedra of a box, computed on demand: nothing is stored per cell. */
public final class BoxMesh implements Mesh {
  /** For each side, twice its axis, plus one at the high end. */
  private static final int[] QUAD_ENDS = {2, 1, 3, 0};

  private static final int[] QUAD_SIDES = {3, 1, 0, 2};

  private final Box box;
  private final int dimension;
  private final int cellCount;
  private final int[] cornerOffsets;

  /** The first face on the low end of each axis, and then the number of faces. */
  private final int[] lowFaces;

  private final List<Boundary> boundaries;

  /** The mesh of a box. */
  public BoxMesh(Box box) {
    this.box = box;
    dimension = box.dimension();
    cellCount = box.cellCount();
    int row = box.cells(0) + 1;
    int layer = row * (box.cells(1) + 1);
    cornerOffsets = new int[] {0, 1, row + 1, row, layer, layer + 1, layer + row + 1, layer + row};
    lowFaces = new int[dimension + 1];
    lowFaces[0] = dimension * cellCount;
    List<Boundary> ends = new ArrayList<>();
    for (int axis = 0; axis < dimension; axis++) {
      lowFaces[axis + 1] = lowFaces[axis];
      if (!box.periodic()[axis]) {
        lowFaces[axis + 1] += cellCount / box.cells(axis);
        ends.add(
            new Boundary(
                Box.boundaryName(axis, false),
                IntStream.range(lowFaces[axis], lowFaces[axis + 1]).toArray()));
        ends.add(new Boundary(Box.boundaryName(axis, true), highFaces(axis)));
      }
    }
    boundaries = List.copyOf(ends);
  }

  /** Twice the axis that a side of a box's cell looks along, plus one if it looks forwards. */
  public static int end(int dimension, int side) {
    return dimension == 2 ? QUAD_ENDS[side] : side;
  }

  private int side(int end) {
    return dimension == 2 ? QUAD_SIDES[end] : end;
  }

  private int[] highFaces(int axis) {
    int across = (box.cells(axis) - 1) * box.stride(axis);
    return IntStream.range(0, cellCount / box.cells(axis))
        .map(place -> dimension * (lowCell(axis, place) + across) + axis)
        .toArray();
  }

  /** The cell at a place in the first layer across an axis. */
  private int lowCell(int axis, int place) {
    int stride = box.stride(axis);
    return place % stride + place / stride * stride * box.cells(axis);
  }

  private int axisOfLowFace(int face) {
    int axis = 0;
    while (face >= lowFaces[axis + 1]) {
      axis++;
    }
    return axis;
  }

  @Override
  public int dimension() {
    return dimension;
  }

  @Override
  public int nodeCount() {
    return cornerOffsets[4] * (dimension == 3 ? box.cells(2) + 1 : 1);
  }

  @Override
  public int cellCount() {
    return cellCount;
  }

  @Override
  public int faceCount() {
    return lowFaces[dimension];
  }

  @Override
  public double coordinate(int node, int axis) {
    int row = cornerOffsets[3];
    int layer = cornerOffsets[4];
    if (axis == dimension) {
      return 0;
    }
    return box.ticks()[axis][
        axis == 0 ? node % row : axis == 1 ? node % layer / row : node / layer];
  }

  @Override
  public Shape shape(int cell) {
    return dimension == 2 ? Shape.QUAD : Shape.HEX;
  }

  @Override
  public int node(int cell, int corner) {
    int rows = cell / box.cells(0);
    return cell + rows + rows / box.cells(1) * cornerOffsets[3] + cornerOffsets[corner];
  }

  @Override
  public int face(int cell, int side) {
    int end = end(dimension, side);
    int axis = end >> 1;
    if ((end & 1) == 1) {
      return dimension * cell + axis;
    }
    return box.face(axis, box.index(cell, 0), box.index(cell, 1), box.index(cell, 2));
  }

  @Override
  public int owner(int face) {
    if (face < lowFaces[0]) {
      return face / dimension;
    }
    int axis = axisOfLowFace(face);
    return lowCell(axis, face - lowFaces[axis]);
  }

  @Override
  public int ownerSide(int face) {
    return side(face < lowFaces[0] ? 2 * (face % dimension) + 1 : 2 * axisOfLowFace(face));
  }

  @Override
  public int neighbour(int face) {
    if (face >= lowFaces[0]) {
      return NONE;
    }
    int cell = face / dimension;
    int axis = face % dimension;
    int last = box.cells(axis) - 1;
    if (box.index(cell, axis) < last) {
      return cell + box.stride(axis);
    }
    return box.periodic()[axis] ? cell - last * box.stride(axis) : NONE;
  }

  @Override
  public int neighbourSide(int face) {
    return neighbour(face) == NONE ? NONE : side(2 * (face % dimension));
  }

  @Override
  public List<Boundary> boundaries() {
    return boundaries;
  }

  @Override
  public Optional<Box> box() {
    return Optional.of(box);
  }
}
