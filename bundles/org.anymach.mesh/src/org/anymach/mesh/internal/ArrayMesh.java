package org.anymach.mesh.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.anymach.mesh.Boundary;
import org.anymach.mesh.Mesh;
import org.anymach.mesh.Shape;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A mesh held in flat arrays.
 *
 * @param source the numbers that cells and faces had at first, unless they still have them
 */
public record ArrayMesh(
    Cells cells, Faces faces, List<Boundary> boundaries, @Nullable Source source) implements Mesh {
  /** The first number of each cell and of each face. */
  public record Source(int[] cells, int[] faces) {
    /** Numbers the faces as they would be with the cells in their first order. */
    public static Source of(int[] sourceCells, Cells cells, Faces faces) {
      int[] inFirstOrder = new int[sourceCells.length];
      for (int cell = 0; cell < sourceCells.length; cell++) {
        inFirstOrder[sourceCells[cell]] = cell;
      }
      int[] sourceFaces = new int[faces.owners().length];
      Arrays.fill(sourceFaces, NONE);
      int count = 0;
      for (int cell : inFirstOrder) {
        for (int side = 0; side < cells.shape(cell).sideCount(); side++) {
          int face = faces.ofSlot()[cells.slot(cell, side)];
          if (sourceFaces[face] == NONE) {
            sourceFaces[face] = count++;
          }
        }
      }
      return new Source(sourceCells, sourceFaces);
    }
  }

  /** Any mesh in this form, with the same numbering. */
  public static ArrayMesh of(Mesh mesh) {
    if (mesh instanceof ArrayMesh arrays) {
      return arrays;
    }
    Cells cells = Cells.of(mesh);
    Source source =
        new Source(
            IntStream.range(0, mesh.cellCount()).map(mesh::sourceCell).toArray(),
            IntStream.range(0, mesh.faceCount()).map(mesh::sourceFace).toArray());
    return new ArrayMesh(cells, Faces.of(cells, mesh), mesh.boundaries(), source);
  }

  /** The same with other boundaries. */
  public ArrayMesh with(List<Boundary> others) {
    return new ArrayMesh(cells, faces, List.copyOf(others), source);
  }

  /** The same with its nodes at other positions. */
  public ArrayMesh at(double[] coordinates) {
    return new ArrayMesh(cells.at(coordinates), faces, boundaries, source);
  }

  /** The boundaries under new face numbers. Faces sent to NONE, and emptied boundaries, go. */
  public List<Boundary> boundaries(IntUnaryOperator newFace) {
    return boundaries.stream()
        .map(
            old ->
                new Boundary(
                    old.name(),
                    Arrays.stream(old.faces())
                        .map(newFace)
                        .filter(face -> face != NONE)
                        .sorted()
                        .toArray()))
        .filter(boundary -> boundary.faces().length > 0)
        .toList();
  }

  @Override
  public int dimension() {
    return cells.dimension();
  }

  @Override
  public int nodeCount() {
    return cells.nodeCount();
  }

  @Override
  public int cellCount() {
    return cells.count();
  }

  @Override
  public int faceCount() {
    return faces.owners().length;
  }

  @Override
  public double coordinate(int node, int axis) {
    return axis < cells.dimension() ? cells.coordinate(node, axis) : 0;
  }

  @Override
  public Shape shape(int cell) {
    return cells.shape(cell);
  }

  @Override
  public int node(int cell, int corner) {
    return cells.node(cell, corner);
  }

  @Override
  public int face(int cell, int side) {
    return faces.ofSlot()[cells.slot(cell, side)];
  }

  @Override
  public int owner(int face) {
    return cells.cellOf(faces.owners()[face]);
  }

  @Override
  public int ownerSide(int face) {
    return cells.indexOf(faces.owners()[face]);
  }

  @Override
  public int neighbour(int face) {
    int slot = faces.neighbours()[face];
    return slot == Faces.FREE ? NONE : cells.cellOf(slot);
  }

  @Override
  public int neighbourSide(int face) {
    int slot = faces.neighbours()[face];
    return slot == Faces.FREE ? NONE : cells.indexOf(slot);
  }

  @Override
  public int sourceCell(int cell) {
    Source first = source;
    return first == null ? cell : first.cells[cell];
  }

  @Override
  public int sourceFace(int face) {
    Source first = source;
    return first == null ? face : first.faces[face];
  }
}
