package org.anymach.algebra;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.anymach.testing.ThreadRanks;
import org.junit.jupiter.api.Test;

class MultigridTest {
  /** Counts the cycles for eight digits, on a solution with both smooth and rough parts. */
  private static int cycles(Graph graph, Graph.Share share, double shift) {
    double[] exact = graph.random(1);
    Arrays.setAll(exact, row -> 0.01 * exact[row] + Math.cos(3.0 * row / exact.length));
    Space space = share.space(1);
    LinearOperator a = share.shifted(shift);
    double[] b = space.newVector();
    a.apply(share.take(exact), b);
    Multigrid multigrid = new Multigrid(share.matrix(), share.mass());
    multigrid.shift(shift);
    KrylovSolver solver = new KrylovSolver(space);
    double[] x = space.newVector();
    double target = 1e-8 * space.norm(b);
    assertEquals(Outcome.CONVERGED, solver.solve(a, multigrid, b, x, target));
    double[] image = space.newVector();
    a.apply(x, image);
    space.addScaled(image, -1, b);
    assertTrue(space.norm(image) < 1.01 * target);
    assertTrue(space.norm(x) < 10 * space.norm(share.take(exact)), "The level has drifted");
    return solver.iterations();
  }

  private static int cycles(Graph graph, double shift) {
    try (Team team = new Team(3)) {
      return cycles(graph, graph.whole(team), shift);
    }
  }

  private static int cycles(Graph graph, int ranks, IntUnaryOperator rankOf) {
    return ThreadRanks.run(
            ranks,
            communicator -> {
              try (Team team = new Team(1)) {
                return cycles(graph, graph.share(team, communicator, rankOf), 0);
              }
            })
        .getFirst();
  }

  private static void assertAtMost(double limit, int cycles) {
    assertTrue(cycles <= limit, cycles + " cycles, but at most " + limit + " are allowed");
  }

  @Test
  void cyclesBarelyGrowWithTheMesh() {
    int few = cycles(new Graph().box(1, 1, 40, 40), 0);
    assertAtMost(14, few);
    assertAtMost(few + 3, cycles(new Graph().box(1, 1, 250, 250), 0));
    assertAtMost(few + 3, cycles(new Graph().box(1, 1, 32, 32, 32), 0));
    assertAtMost(few + 6, cycles(new Graph().triangles(120), 0));
  }

  @Test
  void stretchedCellsAtMostDoubleTheCycles() {
    for (int[] cells : new int[][] {{100, 100}, {24, 24, 24}}) {
      int even = cycles(new Graph().box(1, 1, cells), 0);
      assertAtMost(2 * even, cycles(new Graph().box(1, 100, cells), 0));
    }
  }

  @Test
  void anyShiftAndAnyUnitsAreSolved() {
    for (double unit : new double[] {1e-45, 1e45}) {
      Graph graph = new Graph().box(unit, 3, 14, 14, 14);
      for (double shift : new double[] {0, 1e-16, 1e-9, 1e-6, 1, 300, 3e3, 1e5, 1e12}) {
        assertAtMost(15, cycles(graph, shift / (unit * unit)));
      }
    }
  }

  @Test
  void closedOpenAndTinyPartsMayBeMixed() {
    Graph graph = new Graph().box(1, 1, 40, 40).box(1, 1, 30, 30).box(1, 1, 1, 1);
    for (int row = 0; row < 40; row++) {
      graph.add(row, row, 2);
    }
    assertAtMost(16, cycles(graph, 0));
    for (int part = 0; part < 100; part++) {
      graph.box(0.1, 1, 2 + part % 5, 3);
    }
    for (double shift : new double[] {0, 1e-14, 1e-3}) {
      assertAtMost(18, cycles(graph, shift));
    }
    assertAtMost(2, cycles(new Graph().box(1, 1, 2, 2).box(1, 1, 3, 5), 0));
  }

  @Test
  void theCycleIsSymmetricForgetsEarlierShiftsAndNeverAmplifiesALevel() {
    Graph graph = new Graph().triangles(40);
    try (Team team = new Team(3)) {
      Graph.Share share = graph.whole(team);
      Space space = share.space(1);
      Multigrid multigrid = new Multigrid(share.matrix(), share.mass());
      double[] rough = graph.random(1);
      double[] first = space.newVector();
      double[] second = space.newVector();
      multigrid.apply(rough, first);
      multigrid.shift(1e-13);
      multigrid.apply(share.mass(), second);
      assertTrue(Arrays.stream(second).allMatch(value -> Math.abs(value) < 0.1));
      assertEquals(space.dot(share.mass(), first), space.dot(rough, second), 1e-10);
      multigrid.shift(1e9);
      multigrid.shift(0);
      multigrid.apply(rough, second);
      assertArrayEquals(first, second);
    }
  }

  @Test
  void sixteenRanksNeedFewMoreCycles() {
    Graph square = new Graph().box(1, 1, 160, 160);
    int alone = cycles(square, 1, _ -> 0);
    assertAtMost(1.3 * alone, cycles(square, 16, row -> row / 6400 * 4 + row % 160 / 40));
  }

  @Test
  void raggedAndEmptyRanksAreSolved() {
    Graph graph = new Graph().box(1, 10, 20, 20, 20).add(0, 0, 1).triangles(30);
    assertAtMost(30, cycles(graph, 4, row -> row / 170 % 3));
    assertAtMost(40, cycles(new Graph().box(1, 1, 41, 41), 2, row -> row % 2));
  }
}
