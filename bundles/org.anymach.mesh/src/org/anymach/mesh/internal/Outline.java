package org.anymach.mesh.internal;

import java.util.List;
import org.anymach.mesh.Boundary;
import org.anymach.mesh.Mesh;
import org.anymach.mesh.Shape;

/** As much of a whole mesh as is needed to copy a piece out of it, asked cell by cell. */
public interface Outline {
  /** The outline of a mesh. */
  static Outline of(Mesh mesh) {
    return new OfMesh(mesh);
  }

  int cellCount();

  int faceCount();

  Shape shape(int cell);

  int node(int cell, int corner);

  double coordinate(int node, int axis);

  int face(int cell, int side);

  /** The cell on the other side, or {@link Mesh#NONE}. */
  int across(int cell, int side);

  /** Whether this side is its face's owner. */
  boolean owns(int cell, int side);

  List<Boundary> boundaries();

  default int sourceCell(int cell) {
    return cell;
  }

  default int sourceFace(int face) {
    return face;
  }

  /** The outline of a mesh that is at hand. */
  record OfMesh(Mesh mesh) implements Outline {
    @Override
    public int cellCount() {
      return mesh.cellCount();
    }

    @Override
    public int faceCount() {
      return mesh.faceCount();
    }

    @Override
    public Shape shape(int cell) {
      return mesh.shape(cell);
    }

    @Override
    public int node(int cell, int corner) {
      return mesh.node(cell, corner);
    }

    @Override
    public double coordinate(int node, int axis) {
      return mesh.coordinate(node, axis);
    }

    @Override
    public int face(int cell, int side) {
      return mesh.face(cell, side);
    }

    @Override
    public int across(int cell, int side) {
      return mesh.across(cell, side);
    }

    @Override
    public boolean owns(int cell, int side) {
      int face = mesh.face(cell, side);
      return mesh.owner(face) == cell && mesh.ownerSide(face) == side;
    }

    @Override
    public List<Boundary> boundaries() {
      return mesh.boundaries();
    }

    @Override
    public int sourceCell(int cell) {
      return mesh.sourceCell(cell);
    }

    @Override
    public int sourceFace(int face) {
      return mesh.sourceFace(face);
    }
  }
}
