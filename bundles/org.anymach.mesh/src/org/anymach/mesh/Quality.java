package org.anymach.mesh;

import org.anymach.mesh.internal.Polytope;
import org.anymach.mesh.internal.Vector;

/** Measures of how badly a cell is shaped. For each, larger is worse. */
public enum Quality {
  /**
   * How far the angles at the corners of the cell, or in 3D of its sides, are from those of the
   * regular polygon: 0 at best, 1 for an angle of 0 or 180 degrees, and more where it is concave.
   */
  SKEWNESS("skewness", 0.95),

  /** The longest edge over the thickness, scaled to be 1 for a regular cell. */
  ASPECT_RATIO("aspect ratio", 1e4),

  /** The largest angle, in degrees, between a side's normal and the line to the next centroid. */
  NON_ORTHOGONALITY("non-orthogonality", 80);

  private final String label;
  private final double poor;

  Quality(String label, double poor) {
    this.label = label;
    this.poor = poor;
  }

  /** The name in messages. */
  public String label() {
    return label;
  }

  /** Cells beyond this value deserve a warning. */
  public double poor() {
    return poor;
  }

  /** The measure of every cell. */
  public float[] of(Mesh mesh) {
    if (this == NON_ORTHOGONALITY) {
      return nonOrthogonality(mesh);
    }
    float[] values = new float[mesh.cellCount()];
    Polytope polytope = new Polytope();
    for (int cell = 0; cell < values.length; cell++) {
      polytope.load(mesh, cell);
      values[cell] = (float) (this == SKEWNESS ? skewness(polytope) : aspectRatio(polytope));
    }
    return values;
  }

  private static double skewness(Polytope cell) {
    Shape shape = cell.shape();
    boolean plane = shape.dimension() == 2;
    double worst = 0;
    for (int side = 0; side < (plane ? 1 : shape.sideCount()); side++) {
      Vector[] corners = new Vector[plane ? shape.cornerCount() : shape.sideCornerCount(side)];
      for (int i = 0; i < corners.length; i++) {
        corners[i] = cell.corner(plane ? i : shape.sideCorner(side, i));
      }
      worst = Math.max(worst, skewness(corners));
    }
    return worst;
  }

  private static double skewness(Vector[] corners) {
    int count = corners.length;
    Vector normal = corners[2].minus(corners[0]).cross(corners[3 % count].minus(corners[1]));
    // Minus the cosine, continued past a straight angle, grows with the angle and is cheaper.
    double least = 3;
    double most = -1;
    for (int i = 0; i < count; i++) {
      Vector ahead = corners[(i + 1) % count].minus(corners[i]);
      Vector behind = corners[(i + count - 1) % count].minus(corners[i]);
      double cosine =
          Math.clamp(ahead.dot(behind) / Math.sqrt(ahead.dot(ahead) * behind.dot(behind)), -1, 1);
      double opening = ahead.cross(behind).dot(normal) < 0 ? 2 + cosine : -cosine;
      least = Math.min(least, opening);
      most = Math.max(most, opening);
    }
    double regular = Math.PI * (count - 2) / count;
    return Math.max(1 - angle(least) / regular, (angle(most) - regular) / (Math.PI - regular));
  }

  private static double angle(double opening) {
    return opening > 1 ? 2 * Math.PI - Math.acos(opening - 2) : Math.acos(-opening);
  }

  private static double aspectRatio(Polytope cell) {
    Shape shape = cell.shape();
    double edge = 0;
    double area = 0;
    for (int side = 0; side < shape.sideCount(); side++) {
      cell.measureSide(side);
      area =
          Math.max(
              area,
              new Vector(cell.areaVector[0], cell.areaVector[1], cell.areaVector[2]).length());
      int count = shape.sideCornerCount(side);
      for (int i = 0; i < count; i++) {
        Vector start = cell.corner(shape.sideCorner(side, i));
        edge =
            Math.max(
                edge, cell.corner(shape.sideCorner(side, (i + 1) % count)).minus(start).length());
      }
    }
    double regularThickness =
        switch (shape) {
          case QUAD, HEX -> 1;
          case TRIANGLE, PRISM -> Math.sqrt(3) / 4;
          case TET -> Math.sqrt(6) / 9;
          case PYRAMID -> Math.sqrt(2) / 6;
        };
    return Math.max(1, regularThickness * edge * area / cell.measureCell());
  }

  private static float[] nonOrthogonality(Mesh mesh) {
    float[] values = new float[mesh.cellCount()];
    Geometry near = new Geometry(mesh);
    Geometry far = new Geometry(mesh);
    for (int face = 0; face < mesh.faceCount(); face++) {
      int owner = mesh.owner(face);
      int other = mesh.neighbour(face);
      if (other != Mesh.NONE) {
        // Going by way of the face is right across a period too.
        Vector line =
            toFace(near.cell(owner).face(face))
                .minus(toFace(far.cell(other).side(other, mesh.neighbourSide(face))));
        Vector normal = new Vector(near.areaVector(0), near.areaVector(1), near.areaVector(2));
        float degrees =
            (float) Math.toDegrees(Math.atan2(line.cross(normal).length(), line.dot(normal)));
        values[owner] = Math.max(values[owner], degrees);
        values[other] = Math.max(values[other], degrees);
      }
    }
    return values;
  }

  private static Vector toFace(Geometry at) {
    return new Vector(
        at.faceCentroid(0) - at.centroid(0),
        at.faceCentroid(1) - at.centroid(1),
        at.faceCentroid(2) - at.centroid(2));
  }
}
