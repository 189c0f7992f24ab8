package org.anymach.mesh.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.anymach.mesh.Boundary;
import org.anymach.mesh.Box;
import org.anymach.mesh.Mesh;
import org.anymach.mesh.Shape;

/**
 * The mesh that {@link SimplexBox} makes, with the same numbers, but computed on demand.
 *
 * <p>All blocks are cut alike, so a sample of one block, periodic along every axis, tells how sides
 * pair up. Faces are numbered in order of their first side, and how many faces start in a block
 * depends only on which ends of the box it touches, so counting those before it takes no loop.
 */
public final class SimplexMesh implements Mesh {
  private final Box box;
  private final Mesh blocks;
  private final Shape shape;
  private final int pieces;
  private final int sides;

  /** For each simplex of a block, the block's corners that it has. */
  private final int[][] corners;

  // For each side within a block: the side that it meets, and the block's side it lies on, or NONE.
  private final int[] twins;
  private final int[] blockSides;

  /** The number of faces on one side of a block, and inside one. */
  private final int halves;

  private final int inner;

  /** The triangles or tetrahedra of a box. */
  public SimplexMesh(Box box) {
    this.box = box;
    blocks = box.mesh();
    shape = box.dimension() == 2 ? Shape.TRIANGLE : Shape.TET;
    double[][] unit = new double[box.dimension()][];
    Arrays.fill(unit, new double[] {0, 1});
    boolean[] periodic = new boolean[box.dimension()];
    Arrays.fill(periodic, true);
    Mesh block = new Box(unit, periodic).mesh();
    Mesh sample = new Box(unit, periodic).mesh(shape);
    pieces = sample.cellCount();
    sides = shape.sideCount();
    halves = box.dimension() - 1;
    inner = sample.faceCount() - halves * box.dimension();
    int[] cornerOfNode = new int[block.nodeCount()];
    IntStream.range(0, cornerOfNode.length).forEach(at -> cornerOfNode[block.node(0, at)] = at);
    corners = new int[pieces][shape.cornerCount()];
    for (int piece = 0; piece < pieces; piece++) {
      for (int corner = 0; corner < shape.cornerCount(); corner++) {
        corners[piece][corner] = cornerOfNode[sample.node(piece, corner)];
      }
    }
    twins = new int[pieces * sides];
    for (int face = 0; face < sample.faceCount(); face++) {
      int first = sample.owner(face) * sides + sample.ownerSide(face);
      int second = sample.neighbour(face) * sides + sample.neighbourSide(face);
      twins[first] = second;
      twins[second] = first;
    }
    blockSides = IntStream.range(0, twins.length).map(this::findBlockSide).toArray();
  }

  @Override
  public int dimension() {
    return box.dimension();
  }

  @Override
  public int nodeCount() {
    return blocks.nodeCount();
  }

  @Override
  public int cellCount() {
    return pieces * blocks.cellCount();
  }

  @Override
  public int faceCount() {
    return inner * blocks.cellCount() + halves * blocks.faceCount();
  }

  @Override
  public Shape shape(int cell) {
    return shape;
  }

  @Override
  public int node(int cell, int corner) {
    return blocks.node(cell / pieces, corners[cell % pieces][corner]);
  }

  @Override
  public double coordinate(int node, int axis) {
    return blocks.coordinate(node, axis);
  }

  @Override
  public int face(int cell, int side) {
    int block = cell / pieces;
    int slot = cell % pieces * sides + side;
    if (!owns(cell, side)) {
      block = blockAcross(block, slot);
      slot = twins[slot];
    }
    int ends = ends(block);
    int face = facesBefore(block);
    for (int earlier = 0; earlier < slot; earlier++) {
      face += starts(ends, earlier) ? 1 : 0;
    }
    return face;
  }

  @Override
  public int across(int cell, int side) {
    int slot = cell % pieces * sides + side;
    int other = blockAcross(cell / pieces, slot);
    return other == Mesh.NONE ? Mesh.NONE : other * pieces + twins[slot] / sides;
  }

  @Override
  public int owner(int face) {
    return ownerSlot(face) / sides;
  }

  @Override
  public int ownerSide(int face) {
    return ownerSlot(face) % sides;
  }

  @Override
  public int neighbour(int face) {
    int slot = ownerSlot(face);
    return across(slot / sides, slot % sides);
  }

  @Override
  public int neighbourSide(int face) {
    return neighbour(face) == NONE ? NONE : twins[ownerSlot(face) % twins.length] % sides;
  }

  /** Whether a side is its face's owner: far quicker than asking the face. */
  public boolean owns(int cell, int side) {
    return starts(ends(cell / pieces), cell % pieces * sides + side);
  }

  @Override
  public List<Boundary> boundaries() {
    return blocks.boundaries().stream()
        .map(
            whole ->
                new Boundary(
                    whole.name(),
                    Arrays.stream(whole.faces()).flatMap(this::facesOn).sorted().toArray()))
        .toList();
  }

  /** The owner's number times the number of sides, plus its side. */
  private int ownerSlot(int face) {
    int block = 0;
    for (int step = Integer.highestOneBit(blocks.cellCount()); step > 0; step >>= 1) {
      block += block + step < blocks.cellCount() && facesBefore(block + step) <= face ? step : 0;
    }
    int ends = ends(block);
    int slot = -1;
    for (int left = face - facesBefore(block); left >= 0; ) {
      left -= starts(ends, ++slot) ? 1 : 0;
    }
    return block * twins.length + slot;
  }

  private IntStream facesOn(int blockFace) {
    int side = blocks.ownerSide(blockFace);
    return IntStream.range(0, twins.length)
        .filter(slot -> blockSides[slot] == side)
        .map(slot -> face(blocks.owner(blockFace) * pieces + slot / sides, slot % sides));
  }

  private int blockAcross(int block, int slot) {
    return blockSides[slot] == Mesh.NONE ? block : blocks.across(block, blockSides[slot]);
  }

  /** One bit for each {@linkplain BoxMesh#end end} of the box that a block touches. */
  private int ends(int block) {
    int ends = 0;
    for (int axis = 0; axis < box.dimension(); axis++) {
      int index = box.index(block, axis);
      ends |= ((index == 0 ? 1 : 0) | (index == box.cells(axis) - 1 ? 2 : 0)) << 2 * axis;
    }
    return ends;
  }

  /** Whether a side comes before its twin, in a block that touches these ends. */
  private boolean starts(int ends, int slot) {
    if (blockSides[slot] == Mesh.NONE) {
      return slot < twins[slot];
    }
    int end = BoxMesh.end(box.dimension(), blockSides[slot]);
    boolean periodic = box.periodic()[end / 2];
    if (periodic && box.cells(end / 2) == 1) {
      return slot < twins[slot];
    }
    boolean atEnd = (ends >> end & 1) == 1;
    return end % 2 == 0 ? atEnd : !(atEnd && periodic);
  }

  private int facesBefore(int block) {
    int blockFaces = box.dimension() * block;
    for (int axis = 0; axis < box.dimension(); axis++) {
      blockFaces += inLayerBefore(block, axis, 0);
      blockFaces -= box.periodic()[axis] ? inLayerBefore(block, axis, box.cells(axis) - 1) : 0;
    }
    return inner * block + halves * blockFaces;
  }

  /** How many earlier blocks have this index along an axis. */
  private int inLayerBefore(int block, int axis, int index) {
    int stride = box.stride(axis);
    int period = stride * box.cells(axis);
    return block / period * stride + Math.clamp(block % period - index * stride, 0, stride);
  }

  private int findBlockSide(int slot) {
    int mine = 0;
    for (int place = 0; place < shape.sideCornerCount(slot % sides); place++) {
      mine |= 1 << corners[slot / sides][shape.sideCorner(slot % sides, place)];
    }
    Shape block = blocks.shape(0);
    for (int side = 0; side < block.sideCount(); side++) {
      int others = mine;
      for (int place = 0; place < block.sideCornerCount(side); place++) {
        others &= ~(1 << block.sideCorner(side, place));
      }
      if (others == 0) {
        return side;
      }
    }
    return Mesh.NONE;
  }
}
