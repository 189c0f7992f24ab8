package org.anymach.algebra;

/**
 * A matrix that is a sum of small dense ones. Each element links a few items, and an item belongs
 * to one element or two, as a face does to its cells. An item has several interleaved unknowns.
 */
public interface Elements {
  /** No element may have more items than this. */
  int MOST_ITEMS = 8;

  int count();

  int itemCount();

  /** The unknowns of an item. */
  int width();

  /** Lists an element's items and returns how many there are. Items of no element solve to 0. */
  int items(int element, int[] list);

  /** A coordinate of an element. It decides the order of elimination, and not the solution. */
  double position(int element, int axis);

  /** Sets an element's matrix, in the order of its items. Several threads may call this at once. */
  void matrix(int element, double[][] matrix);
}
