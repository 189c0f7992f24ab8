package org.anymach.algebra;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class KrylovTest {
  private static final LinearOperator NONE = (x, y) -> System.arraycopy(x, 0, y, 0, x.length);

  private final Team team = new Team(2);

  @AfterEach
  void endTeam() {
    team.close();
  }

  private static double residual(Space space, LinearOperator a, double[] b, double[] x) {
    double[] image = space.newVector();
    a.apply(x, image);
    space.addScaled(image, -1, b);
    return space.norm(image);
  }

  @Test
  void convectionIsSolvedAndEarlierSolvesLeaveNoTrace() {
    for (double flux : new double[] {0, 1, 30}) {
      Graph graph = new Graph().box(1, 1, 50, 50).convect(flux);
      Graph.Share share = graph.whole(team);
      Space space = share.space(1);
      IncompleteLu factors =
          new IncompleteLu(space, Graph.plus(share.matrix(), row -> 1000 * share.mass()[row]));
      factors.factor(space.newVector());
      LinearOperator a = share.shifted(1000);
      KrylovSolver solver = new KrylovSolver(space);
      double[] b = graph.random(1);
      double[] x = space.newVector();
      assertEquals(Outcome.CONVERGED, solver.solve(a, factors, b, x, 1e-9), "flux " + flux);
      assertTrue(residual(space, a, b, x) < 1.01e-9);
      double[] again = space.newVector();
      LinearOperator poison = (_, y) -> Arrays.fill(y, Double.NaN);
      assertEquals(Outcome.DIVERGED, solver.solve(a, poison, b, again, 1e-9));
      assertArrayEquals(space.newVector(), again);
      solver.solve(a, factors, b, again, 1e-9);
      assertArrayEquals(x, again);
    }
  }

  @Test
  void easySystemsCostNoSpareIteration() {
    Space space = new Space(team, Halo.alone(2), 1);
    KrylovSolver solver = new KrylovSolver(space);
    double[] x = {5, 5};
    assertEquals(Outcome.CONVERGED, solver.solve(NONE, NONE, new double[2], x, 0));
    assertEquals(0, solver.iterations());
    assertArrayEquals(new double[2], x);
    assertEquals(Outcome.CONVERGED, solver.solve(NONE, NONE, new double[] {1, 2}, x, 0));
    assertEquals(1, solver.iterations());
    assertEquals(Outcome.DIVERGED, solver.solve(NONE, NONE, new double[] {1, 1 / 0.0}, x, 0));
  }

  @Test
  void aRotationBreaksBiCgStabAndIsStillSolved() {
    LinearOperator rotation = (x, y) -> System.arraycopy(new double[] {x[1], -x[0]}, 0, y, 0, 2);
    double[] x = new double[2];
    KrylovSolver solver = new KrylovSolver(new Space(team, Halo.alone(2), 1));
    assertEquals(Outcome.CONVERGED, solver.solve(rotation, NONE, new double[] {1, 2}, x, 1e-12));
    assertArrayEquals(new double[] {-2, 1}, x, 1e-12);
  }

  @Test
  void aSystemWithNoSolutionStallsNearItsLeastResidual() {
    Graph graph = new Graph().box(1, 1, 12, 12);
    Graph.Share share = graph.whole(team);
    double[] b = Arrays.stream(graph.times(graph.random(1), 1)).map(v -> v + 1e-3).toArray();
    double[] x = new double[b.length];
    Space space = share.space(1);
    assertEquals(Outcome.STALLED, new KrylovSolver(space).solve(share.shifted(0), NONE, b, x, 0));
    assertEquals(12e-3, residual(space, share.shifted(0), b, x), 1e-4);
  }

  @Test
  void gmresRestartsTakesChangingPreconditionersAndKeepsToItsLimit() {
    Graph graph = new Graph().triangles(10).convect(2);
    Graph.Share share = graph.whole(team);
    Space space = share.space(1);
    int[] calls = {0};
    LinearOperator changing = (x, y) -> Arrays.setAll(y, i -> x[i] * (5 + calls[0]++ % 3));
    Gmres gmres = new Gmres(space, 5);
    LinearOperator a = share.shifted(2000);
    double[] b = graph.random(1);
    double[] x = space.newVector();
    assertEquals(Outcome.CONVERGED, gmres.solve(a, changing, b, x, 1e-10, 500));
    assertTrue(residual(space, a, b, x) < 1.01e-10);
    assertEquals(calls[0], gmres.iterations() * b.length);
    assertEquals(Outcome.STALLED, gmres.solve(a, changing, b, x, 1e-10, 7));
    assertEquals(7, gmres.iterations());
    assertTrue(residual(space, a, b, x) < 0.1 * space.norm(b));
  }

  @Test
  void solvesAllocateNothing() {
    Graph graph = new Graph().box(1, 1, 50, 50);
    Graph.Share share = graph.whole(team);
    Multigrid multigrid = new Multigrid(share.matrix(), share.mass());
    IncompleteLu factors =
        new IncompleteLu(share.space(1), Graph.plus(share.matrix(), row -> share.mass()[row]));
    KrylovSolver solver = new KrylovSolver(share.space(1));
    Gmres gmres = new Gmres(share.space(1), 4);
    LinearOperator a = share.shifted(10);
    double[] b = graph.random(1);
    double[] x = new double[b.length];
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long least = Long.MAX_VALUE;
    for (int round = 0; round < 5; round++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      multigrid.shift(10 + round);
      factors.factor(x);
      solver.solve(a, multigrid, b, x, 1e-6);
      gmres.solve(a, factors, b, x, 1e-6, 9);
      least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
    }
    assertEquals(0, least);
  }
}
