package org.anymach.results.sampling;

import java.util.function.IntPredicate;
import org.anymach.mesh.Mesh;
import org.anymach.mesh.Shape;
import org.anymach.mesh.internal.Polytope;
import org.anymach.mesh.internal.Vector;

/**
 * The value at any point. A cell is cut into simplices, each from its centroid to the middle of a
 * side and a piece of that side's rim, and the value is linear in each. So it is continuous from
 * cell to cell, equals the cell's own at the centroid, and is exact for linear fields. For one
 * thread.
 */
final class PointStencil {
  /** Smaller shares are round-off, and would spoil a wall's exact value. */
  private static final double NEGLIGIBLE = 1e-9;

  private static final int MOST_HOPS = 3;

  /** A point's shares of the middle of a side, and of its corner at a place and the next one. */
  private record Simplex(int side, int place, double hub, double first, double second) {
    double centre() {
      return 1 - hub - first - second;
    }

    /** Negative if the ray from the centroid through the point misses the simplex. */
    double fit() {
      return Math.min(hub, Math.min(first, second));
    }

    double share(int corner, int count) {
      return corner == place ? first : corner == (place + 1) % count ? second : 0;
    }
  }

  /** Takes the parts of a value. */
  interface Parts {
    /** A cell, or the bitwise complement of a boundary face. */
    void source(int source, double share);

    void node(int node, int cell, double share);
  }

  private final Mesh mesh;
  private final IntPredicate hasValue;
  private final CellLocator locator;
  private final NodeStencil nodes;

  PointStencil(Mesh mesh, IntPredicate hasValue) {
    this.mesh = mesh;
    this.hasValue = hasValue;
    locator = new CellLocator(mesh);
    nodes = new NodeStencil(mesh, hasValue);
  }

  CellLocator locator() {
    return locator;
  }

  NodeStencil nodes() {
    return nodes;
  }

  /** Adds the weights of a point: none if it is outside the mesh. */
  void addTo(Weights.Builder row, double[] point) {
    if (locator.find(point)) {
      split(
          point,
          new Parts() {
            @Override
            public void source(int source, double share) {
              row.add(source, share);
            }

            @Override
            public void node(int node, int cell, double share) {
              nodes.addTo(row, node, cell, share);
            }
          });
    }
  }

  /** Hands over the parts of the value at the point that the locator has just found. */
  void split(double[] point, Parts parts) {
    Simplex simplex = simplexAt(point);
    int cell = locator.cell();
    int side = simplex.side();
    boolean given = isGiven(side);
    Shape shape = mesh.shape(cell);
    int count = shape.sideCornerCount(side);
    // A point that round-off has put just outside a wall is on it.
    double scale = given && simplex.centre() < 0 ? 1 / (1 - simplex.centre()) : 1;
    if (given && Math.abs(simplex.hub()) > NEGLIGIBLE) {
      parts.source(~mesh.face(cell, side), scale * simplex.hub());
    }
    for (int place = 0; place < count; place++) {
      double share = scale * (simplex.share(place, count) + (given ? 0 : simplex.hub() / count));
      if (Math.abs(share) > NEGLIGIBLE) {
        parts.node(mesh.node(cell, shape.sideCorner(side, place)), cell, share);
      }
    }
    if (scale == 1 && Math.abs(simplex.centre()) > NEGLIGIBLE) {
      parts.source(cell, simplex.centre());
    }
  }

  /** The locator takes faces for flat. Near a warped one, another side or cell may be right. */
  private Simplex simplexAt(double[] point) {
    for (int hop = 0; ; hop++) {
      Simplex best = simplexOn(locator.side(), point);
      int sides = mesh.shape(locator.cell()).sideCount();
      for (int side = 0; side < sides && best.fit() < -NEGLIGIBLE; side++) {
        Simplex other = simplexOn(side, point);
        best = other.fit() > best.fit() ? other : best;
      }
      if (best.centre() >= -NEGLIGIBLE || hop == MOST_HOPS || !locator.cross(best.side(), point)) {
        return best;
      }
    }
  }

  private boolean isGiven(int side) {
    int face = mesh.face(locator.cell(), side);
    return mesh.neighbour(face) == Mesh.NONE && hasValue.test(face);
  }

  /** The simplex on a side that comes nearest to holding the point. */
  private Simplex simplexOn(int side, double[] point) {
    Polytope polytope = locator.polytope();
    Shape shape = polytope.shape();
    int count = shape.sideCornerCount(side);
    Vector centre = vector(polytope.centroid);
    Vector[] rim = new Vector[count];
    Vector hub = Vector.ZERO;
    for (int place = 0; place < count; place++) {
      rim[place] = polytope.corner(shape.sideCorner(side, place)).minus(centre);
      hub = hub.plus(rim[place].times(1.0 / count));
    }
    if (isGiven(side)) {
      polytope.measureSide(side);
      hub = vector(polytope.sideCentroid).minus(centre);
    }
    Vector target = vector(point).minus(vector(polytope.origin)).minus(centre);
    Simplex best = new Simplex(side, 0, Double.NEGATIVE_INFINITY, 0, 0);
    for (int place = 0; place < count; place++) {
      Vector next = count == 2 ? new Vector(0, 0, 1) : rim[(place + 1) % count];
      Vector normal = rim[place].cross(next);
      double volume = hub.dot(normal);
      Simplex simplex =
          new Simplex(
              side,
              place,
              target.dot(normal) / volume,
              hub.dot(target.cross(next)) / volume,
              hub.dot(rim[place].cross(target)) / volume);
      best = simplex.fit() > best.fit() ? simplex : best;
    }
    return best;
  }

  private Vector vector(double[] xyz) {
    return new Vector(xyz[0], xyz[1], mesh.dimension() == 3 ? xyz[2] : 0);
  }
}
