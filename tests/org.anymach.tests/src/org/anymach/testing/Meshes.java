package org.anymach.testing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.anymach.core.InputException;
import org.anymach.mesh.Boundaries;
import org.anymach.mesh.Boundary;
import org.anymach.mesh.Box;
import org.anymach.mesh.Geometry;
import org.anymach.mesh.Mesh;
import org.anymach.mesh.MeshBuilder;
import org.anymach.mesh.Motion;
import org.anymach.mesh.Shape;

/**
 * Meshes of the unit square or cube with n blocks a side, and boundaries xmin to zmax that stay
 * flat. Opposite sides always match, so {@code Periodicity.join} takes any of them.
 */
public enum Meshes {
  TRIANGLE(2),
  QUAD(2),
  /** A chequerboard of quadrangles and pairs of triangles. */
  MIXED(2),
  TET(3),
  HEX(3),
  PRISM(3),
  /** Hexahedra in the first third of x, then pyramids, and tetrahedra inside the last third. */
  PYRAMID(3);

  private final int dimension;

  Meshes(int dimension) {
    this.dimension = dimension;
  }

  /** The family made of a shape. */
  public static Meshes of(Shape shape) {
    return valueOf(shape.name());
  }

  public int dimension() {
    return dimension;
  }

  /** On a regular grid. Quadrangles and hexahedra are a {@link Mesh#box() box}. */
  public Mesh plain(int n) {
    double[] ones = {1, 1, 1};
    Box box = Box.of(new double[3], ones, dimension == 2 ? new int[] {n, n} : new int[] {n, n, n});
    return switch (this) {
      case TRIANGLE, QUAD, TET, HEX -> box.mesh(Shape.valueOf(name()));
      case MIXED, PRISM, PYRAMID -> {
        try {
          yield cut(box);
        } catch (InputException refusal) {
          throw new AssertionError(refusal);
        }
      }
    };
  }

  /** Bent by one smooth map for all n, so cells tend to affine ones and orders can be measured. */
  public Mesh distorted(int n) {
    return Motion.move(
        plain(n),
        point -> {
          double[] old = point.clone();
          for (int axis = 0; axis < dimension; axis++) {
            double wave = 1;
            for (int other = 0; other < dimension; other++) {
              wave *=
                  Math.sin(
                      2 * Math.PI * old[other] + (other == axis ? 0 : 0.7 + axis + 0.4 * other));
            }
            point[axis] += isOnSide(old[axis]) ? 0 : 0.05 * wave;
          }
        });
  }

  /** Each node moved at random by up to a fifth of a block (a tenth in 3D) along each axis. */
  public Mesh jittered(int n, long seed) {
    double reach = (dimension == 2 ? 0.2 : 0.1) / n;
    return Motion.move(
        plain(n),
        point -> {
          long key = seed;
          for (double coordinate : point) {
            key = new Random(key + Math.round(2 * n * coordinate) % (2 * n)).nextLong();
          }
          Random random = new Random(key);
          for (int axis = 0; axis < dimension; axis++) {
            double step = random.nextDouble(-reach, reach);
            point[axis] += isOnSide(point[axis]) ? 0 : step;
          }
        });
  }

  private static boolean isOnSide(double coordinate) {
    return coordinate == 0 || coordinate == 1;
  }

  private Mesh cut(Box box) throws InputException {
    Mesh blocks = box.mesh();
    MeshBuilder builder = new MeshBuilder(Path.of(name()));
    for (int node = 0; node < blocks.nodeCount(); node++) {
      builder.node(
          node, blocks.coordinate(node, 0), blocks.coordinate(node, 1), blocks.coordinate(node, 2));
    }
    for (int block = 0; block < blocks.cellCount(); block++) {
      long[] c = new long[blocks.shape(block).cornerCount()];
      for (int corner = 0; corner < c.length; corner++) {
        c[corner] = blocks.node(block, corner);
      }
      if (this == PRISM) {
        builder.cell(Shape.PRISM, c[0], c[1], c[2], c[4], c[5], c[6]);
        builder.cell(Shape.PRISM, c[0], c[2], c[3], c[4], c[6], c[7]);
      } else if (this == PYRAMID && box.index(block, 0) >= box.cells(0) / 3) {
        cutIntoCones(box, blocks, block, builder);
      } else if (this == MIXED && (box.index(block, 0) + box.index(block, 1)) % 2 == 0) {
        builder.cell(Shape.TRIANGLE, c[0], c[1], c[2]);
        builder.cell(Shape.TRIANGLE, c[0], c[2], c[3]);
      } else {
        builder.cell(blocks.shape(block), c);
      }
    }
    return named(builder.build());
  }

  /** Cones from the block's middle: in the last third, those on sides along x are halved. */
  private static void cutIntoCones(Box box, Mesh blocks, int block, MeshBuilder builder)
      throws InputException {
    Geometry geometry = new Geometry(blocks).cell(block);
    long apex = blocks.nodeCount() + block;
    builder.node(apex, geometry.centroid(0), geometry.centroid(1), geometry.centroid(2));
    for (int side = 0; side < Shape.HEX.sideCount(); side++) {
      long[] base = new long[4];
      for (int i = 0; i < base.length; i++) {
        base[i] = blocks.node(block, Shape.HEX.sideCorner(side, i));
      }
      if (side >= 2 && box.index(block, 0) >= 2 * box.cells(0) / 3) {
        Arrays.sort(base);
        builder.cell(Shape.TET, base[0], base[1], base[3], apex);
        builder.cell(Shape.TET, base[0], base[2], base[3], apex);
      } else {
        builder.cell(Shape.PYRAMID, base[0], base[1], base[2], base[3], apex);
      }
    }
  }

  private static Mesh named(Mesh mesh) {
    Geometry geometry = new Geometry(mesh);
    List<Boundary> sides = new ArrayList<>();
    for (int end = 0; end < 2 * mesh.dimension(); end++) {
      int axis = end / 2;
      int sign = end % 2 == 0 ? -1 : 1;
      int[] faces =
          Arrays.stream(Boundaries.faces(mesh))
              .filter(face -> sign * geometry.face(face).normal(axis) > 0.5)
              .toArray();
      sides.add(new Boundary(Box.boundaryName(axis, sign > 0), faces));
    }
    return Boundaries.replace(mesh, sides);
  }
}
