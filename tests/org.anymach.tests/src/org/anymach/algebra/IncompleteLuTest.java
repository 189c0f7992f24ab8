package org.anymach.algebra;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class IncompleteLuTest {
  /** A full band has no fill-in, so its incomplete factors are the exact ones. */
  private static Graph band(int size, double scale) {
    Graph graph = new Graph();
    Random random = new Random(size);
    for (int row = 0; row < size; row++) {
      graph.add(graph.addRow(1), row, 5 * scale);
      for (int column = Math.max(0, row - 2); column < Math.min(size, row + 3); column++) {
        graph.add(row, column, scale * random.nextDouble(-1, 1));
      }
    }
    return graph;
  }

  private static double[] solve(Graph graph, int threads, int width, double[] extra, double[] b) {
    try (Team team = new Team(threads)) {
      Graph.Share share = graph.whole(team);
      double[] added = graph.random(1);
      IncompleteLu factors =
          new IncompleteLu(share.space(width), Graph.plus(share.matrix(), row -> added[row]));
      factors.factor(graph.random(1));
      System.arraycopy(extra, 0, added, 0, extra.length);
      factors.factor(graph.random(1));
      double[] x = new double[b.length];
      Arrays.fill(x, Double.NaN);
      factors.apply(b, x);
      return x;
    }
  }

  @Test
  void aBandIsSolvedExactlyInAnyUnits() {
    for (double scale : new double[] {1e-100, 1, 1e100}) {
      for (int width = 1; width <= 3; width++) {
        Graph graph = band(200, scale);
        double[] x = graph.random(width);
        assertArrayEquals(x, solve(graph, 1, width, new double[200], graph.times(x, width)), 2e-6);
      }
    }
  }

  @Test
  void theFactorsMultiplyToTheMatrixOnItsPattern() {
    Graph graph = new Graph().box(1, 1, 4, 4).convect(0.3);
    double[] extra = new double[16];
    Arrays.fill(extra, 1);
    double[][] inverse = new double[16][];
    Arrays.setAll(inverse, column -> solve(graph, 1, 1, extra, unit(column)));
    for (int column = 0; column < 16; column++) {
      double[] product = new double[16];
      try (Team team = new Team(1)) {
        LinearOperator solve = (x, y) -> Arrays.setAll(y, row -> entry(inverse, x, row));
        new Gmres(new Space(team, Halo.alone(16), 1), 16)
            .solve(solve, (x, y) -> System.arraycopy(x, 0, y, 0, 16), unit(column), product, 0, 16);
      }
      double[] expected = graph.times(unit(column), 1);
      expected[column]++;
      for (int row = 0; row < 16; row++) {
        assertEquals(expected[row], expected[row] == 0 ? 0 : product[row], 1e-5);
      }
    }
  }

  private static double entry(double[][] columns, double[] x, int row) {
    double sum = 0;
    for (int column = 0; column < x.length; column++) {
      sum += columns[column][row] * x[column];
    }
    return sum;
  }

  private static double[] unit(int index) {
    double[] unit = new double[16];
    unit[index] = 1;
    return unit;
  }

  @Test
  void anInfiniteDiagonalPinsItsRowAtZero() {
    Graph graph = band(3000, 1);
    double[] extra = new double[3000];
    double[] x = graph.random(2);
    for (int row = 0; row < 3000; row += 7) {
      extra[row] = Double.POSITIVE_INFINITY;
      Arrays.fill(x, 2 * row, 2 * row + 2, 0);
    }
    assertArrayEquals(x, solve(graph, 1, 2, extra, graph.times(x, 2)), 2e-6);
    double[] blocked = solve(graph, 3, 2, extra, graph.times(x, 2));
    for (int row = 0; row < 3000; row += 7) {
      assertEquals(0, Math.hypot(blocked[2 * row], blocked[2 * row + 1]));
    }
    assertArrayEquals(Arrays.copyOf(x, 1900), Arrays.copyOf(blocked, 1900), 2e-6);
  }

  @Test
  void blocksAreAlmostAsGoodAsTheWhole() {
    Graph graph = band(3000, 1);
    for (int width = 1; width <= 3; width++) {
      double[] x = graph.random(width);
      // The dropped couplings are up to a fifth of the diagonal, and mending squares that.
      assertArrayEquals(x, solve(graph, 3, width, new double[3000], graph.times(x, width)), 0.05);
    }
  }

  @Test
  void vanishingPivotsAreReplaced() {
    Graph graph = new Graph().box(1, 1, 20);
    graph.addRow(1);
    double[] x = solve(graph, 1, 1, new double[21], graph.random(1));
    assertTrue(Arrays.stream(x).allMatch(value -> Math.abs(value) < 100), Arrays.toString(x));
  }
}
