package org.anymach.algebra;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import org.anymach.testing.ThreadRanks;
import org.junit.jupiter.api.Test;

class SparseMatrixTest {
  @Test
  void productsAndNormsAreRightOnAnyRanksAndWidths() {
    Graph graph = new Graph().triangles(50).convect(0.7);
    for (int ranks : new int[] {1, 4}) {
      ThreadRanks.run(
          ranks,
          communicator -> {
            try (Team team = new Team(2)) {
              // The last of four ranks owns nothing.
              Graph.Share share =
                  graph.share(team, communicator, row -> row / 7 % Math.min(ranks, 3));
              for (int width = 1; width <= 3; width++) {
                checkProduct(graph, share, width);
              }
              return true;
            }
          });
    }
  }

  private static void checkProduct(Graph graph, Graph.Share share, int width) {
    Space space = share.space(width);
    double[] whole = graph.random(width);
    double[] expected = graph.times(whole, width);
    double[] x = space.newVector();
    double[] y = space.newVector();
    Arrays.fill(x, Double.NaN);
    for (int at = 0; at < space.length(); at++) {
      x[at] = whole[share.global()[at / width] * width + at % width];
    }
    share.matrix().multiply(x, y, width);
    for (int at = 0; at < space.length(); at++) {
      assertEquals(expected[share.global()[at / width] * width + at % width], y[at], 1e-13);
    }
    assertEquals(Math.sqrt(Arrays.stream(whole).map(v -> v * v).sum()), space.norm(x), 1e-11);
  }

  @Test
  void ghostsMayCopyTheItemsOfTheirOwnRank() {
    Halo ring = Communicator.SINGLE.halo(3, 5, item -> new int[] {10, 11, 12, 12, 10}[item]);
    double[] values = {1, 2, 3, 0, 0};
    ring.update(values, 1);
    assertArrayEquals(new double[] {1, 2, 3, 3, 1}, values);
    assertThrows(IllegalArgumentException.class, () -> Communicator.SINGLE.halo(1, 2, i -> i));
  }

  @Test
  void badPatternsAreRefused() {
    try (Team team = new Team(1)) {
      int[] start = {0, 2, 3};
      for (int[] columns : new int[][] {{1, 0, 1}, {0, 1, 0}, {0, 2, 1}, {0, 0, 1}, {0, 1}}) {
        assertThrows(
            IllegalArgumentException.class,
            () -> new SparseMatrix(team, Halo.alone(2), start, columns));
      }
      SparseMatrix good = new SparseMatrix(team, Halo.alone(2), start, new int[] {0, 1, 1});
      assertEquals(2, good.position(1, 1));
      assertEquals(-1, good.position(1, 0));
    }
  }
}
