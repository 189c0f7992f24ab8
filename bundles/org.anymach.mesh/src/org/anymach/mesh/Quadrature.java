package org.anymach.mesh;

import org.anymach.mesh.internal.Polytope;

/**
 * A cursor that gives points and weights for the mean of a function over a cell or a face, without
 * allocating. Each thread needs its own. Weights are positive and sum to one; points are inside.
 *
 * <p>Every shape is taken as a segment, square or cube with some corners merged, and has two Gauss
 * points in each direction: Gauss-Jacobi points where the shape tapers. That is exact for cubics on
 * simplices, parallelograms and the like, and for linear functions on every cell.
 */
public final class Quadrature {
  /** No cell or face has more points than this. */
  public static final int MOST_POINTS = 8;

  /** The Gauss points on [0, 1] for the weights 1, (1 - t) and (1 - t)^2. */
  private static final double[][] POINTS = {
    {0.5 - Math.sqrt(3) / 6, 0.5 + Math.sqrt(3) / 6},
    {0.4 - Math.sqrt(6) / 10, 0.4 + Math.sqrt(6) / 10},
    {(5 - Math.sqrt(10)) / 15, (5 + Math.sqrt(10)) / 15}
  };

  private static final double[][] WEIGHTS = {
    {1, 1}, {9 + Math.sqrt(6), 9 - Math.sqrt(6)}, {8 + Math.sqrt(10), 8 - Math.sqrt(10)}
  };

  private static final Rule SEGMENT = new Rule(new int[] {0, 1}, 0);
  private static final Rule TRIANGLE = new Rule(new int[] {0, 1, 2, 2}, 0, 1);
  private static final Rule QUAD = new Rule(new int[] {0, 1, 3, 2}, 0, 0);
  private static final Rule TET = new Rule(new int[] {0, 1, 2, 2, 3, 3, 3, 3}, 0, 1, 2);
  private static final Rule HEX = new Rule(new int[] {0, 1, 3, 2, 4, 5, 7, 6}, 0, 0, 0);
  private static final Rule PRISM = new Rule(new int[] {0, 1, 2, 2, 3, 4, 5, 5}, 0, 1, 0);
  private static final Rule PYRAMID = new Rule(new int[] {0, 1, 3, 2, 4, 4, 4, 4}, 0, 0, 2);

  private final Mesh mesh;
  private final Polytope polytope = new Polytope();
  private final double[][] corners = new double[3][8];
  private final double[] tangents = new double[9];
  private final double[] points = new double[3 * MOST_POINTS];
  private final double[] weights = new double[MOST_POINTS];
  private int count;

  public Quadrature(Mesh mesh) {
    this.mesh = mesh;
  }

  /** Moves to a cell. */
  public Quadrature cell(int cell) {
    polytope.load(mesh, cell);
    Shape shape = polytope.shape();
    for (int corner = 0; corner < shape.cornerCount(); corner++) {
      take(corner, corner);
    }
    return apply(
        switch (shape) {
          case TRIANGLE -> TRIANGLE;
          case QUAD -> QUAD;
          case TET -> TET;
          case HEX -> HEX;
          case PRISM -> PRISM;
          case PYRAMID -> PYRAMID;
        },
        shape.cornerCount());
  }

  /** Moves to a side of a cell. */
  public Quadrature side(int cell, int side) {
    polytope.load(mesh, cell);
    int size = polytope.shape().sideCornerCount(side);
    for (int place = 0; place < size; place++) {
      take(place, polytope.shape().sideCorner(side, place));
    }
    return apply(size == 2 ? SEGMENT : size == 3 ? TRIANGLE : QUAD, size);
  }

  /** Moves to the owner's side of a face. */
  public Quadrature face(int face) {
    return side(mesh.owner(face), mesh.ownerSide(face));
  }

  /** The number of points: 2, 4 or 8, by the dimension of the cell or face. */
  public int count() {
    return count;
  }

  /** A coordinate of a point. In 2D the third is 0. */
  public double point(int index, int axis) {
    return points[3 * index + axis];
  }

  public double weight(int index) {
    return weights[index];
  }

  private void take(int place, int corner) {
    for (int axis = 0; axis < 3; axis++) {
      corners[axis][place] = polytope.corner(corner, axis);
    }
  }

  private Quadrature apply(Rule rule, int size) {
    count = 1 << rule.dimension;
    double sum = 0;
    for (int point = 0; point < count; point++) {
      for (int axis = 0; axis < mesh.dimension(); axis++) {
        points[3 * point + axis] =
            polytope.origin[axis] + dot(rule.values[point], corners[axis], size);
        for (int direction = 0; direction < rule.dimension; direction++) {
          tangents[3 * direction + axis] = dot(rule.slopes[point][direction], corners[axis], size);
        }
      }
      weights[point] = rule.weights[point] * jacobian(rule.dimension);
      sum += weights[point];
    }
    for (int point = 0; point < count; point++) {
      weights[point] /= sum;
    }
    return this;
  }

  private double jacobian(int dimension) {
    double[] t = tangents;
    double x = t[1] * t[5] - t[2] * t[4];
    double y = t[2] * t[3] - t[0] * t[5];
    double z = t[0] * t[4] - t[1] * t[3];
    return switch (dimension) {
      case 1 -> 1;
      case 2 -> mesh.dimension() == 2 ? z : Math.sqrt(x * x + y * y + z * z);
      default -> x * t[6] + y * t[7] + z * t[8];
    };
  }

  private static double dot(double[] one, double[] other, int size) {
    double sum = 0;
    for (int i = 0; i < size; i++) {
      sum += one[i] * other[i];
    }
    return sum;
  }

  /** The multilinear map of a shape and its derivatives, at each point and for each corner. */
  private static final class Rule {
    final int dimension;
    final double[] weights = new double[MOST_POINTS];
    final double[][] values = new double[MOST_POINTS][8];
    final double[][][] slopes = new double[MOST_POINTS][3][8];

    /**
     * @param corners the shape's corner at each vertex of the cube, with x running fastest
     * @param tapers the power of (1 - t) in the Jacobian, for each direction
     */
    Rule(int[] corners, int... tapers) {
      dimension = tapers.length;
      for (int point = 0; point < corners.length; point++) {
        double[] at = new double[dimension];
        weights[point] = 1;
        for (int direction = 0; direction < dimension; direction++) {
          int taper = tapers[direction];
          int which = point >> direction & 1;
          at[direction] = POINTS[taper][which];
          weights[point] *= WEIGHTS[taper][which] / Math.pow(1 - at[direction], taper);
        }
        for (int vertex = 0; vertex < corners.length; vertex++) {
          double value = 1;
          for (int direction = 0; direction < dimension; direction++) {
            value *= (vertex >> direction & 1) == 1 ? at[direction] : 1 - at[direction];
          }
          values[point][corners[vertex]] += value;
          for (int direction = 0; direction < dimension; direction++) {
            slopes[point][direction][corners[vertex]] +=
                value / (at[direction] - 1 + (vertex >> direction & 1));
          }
        }
      }
    }
  }
}
