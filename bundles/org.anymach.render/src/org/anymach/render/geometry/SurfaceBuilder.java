package org.anymach.render.geometry;

import org.anymach.mesh.Mesh;
import org.anymach.mesh.internal.DoubleList;
import org.anymach.mesh.internal.IntList;
import org.anymach.mesh.internal.LongIntMap;

/**
 * Gathers polygons corner by corner. Corners at the same node or on the same edge share a vertex.
 */
final class SurfaceBuilder {
  final Mesh mesh;
  final IntList starts = new IntList();
  final IntList vertices = new IntList();
  final IntList cells = new IntList();
  final IntList faces = new IntList();
  final IntList edgeEnds = new IntList();
  final DoubleList along = new DoubleList();

  private final LongIntMap known = new LongIntMap();

  /**
   * For a plane mesh, where all nodes are used and a table is quicker: each one's vertex, plus 1.
   */
  private final int[] ofNode;

  SurfaceBuilder(Mesh mesh) {
    this.mesh = mesh;
    ofNode = new int[mesh.dimension() == 2 ? mesh.nodeCount() : 0];
    starts.add(0);
  }

  void addNode(int node) {
    if (ofNode.length == 0) {
      add(node, node, 0);
      return;
    }
    if (ofNode[node] == 0) {
      ofNode[node] = newVertex(node, node, 0) + 1;
    }
    vertices.add(ofNode[node] - 1);
  }

  /** Adds the point of an edge where a quantity with these values at its ends is zero. */
  void addCrossing(int first, double atFirst, int second, double atSecond) {
    if (first > second) {
      addCrossing(second, atSecond, first, atFirst);
    } else if (atFirst == 0 || atSecond == 0) {
      addNode(atFirst == 0 ? first : second);
    } else {
      add(first, second, atFirst / (atFirst - atSecond));
    }
  }

  private void add(int first, int second, double share) {
    int vertex = known.putIfAbsent((long) first << Integer.SIZE | second, along.size());
    vertices.add(vertex == LongIntMap.ABSENT ? newVertex(first, second, share) : vertex);
  }

  private int newVertex(int first, int second, double share) {
    edgeEnds.add(first);
    edgeEnds.add(second);
    along.add(share);
    return along.size() - 1;
  }

  /** Ends the polygon, if any corners were added since the last. */
  void endPolygon(int cell, int face) {
    if (vertices.size() > starts.get(cells.size())) {
      starts.add(vertices.size());
      cells.add(cell);
      faces.add(face);
    }
  }
}
