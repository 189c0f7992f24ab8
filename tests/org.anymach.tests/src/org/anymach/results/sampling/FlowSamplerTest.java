package org.anymach.results.sampling;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.anymach.core.InputException;
import org.anymach.mesh.Box;
import org.anymach.mesh.Mesh;
import org.anymach.mesh.Motion;
import org.anymach.results.Flow;
import org.anymach.testing.AnalyticFlow;
import org.anymach.testing.Meshes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class FlowSamplerTest {
  /** Seeded points in the unit square or cube; many lie on its sides, edges and corners. */
  private static List<double[]> points(int dimension, int count) {
    Random random = new Random(7);
    List<double[]> points = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double[] point = new double[3];
      for (int axis = 0; axis < dimension; axis++) {
        point[axis] = Math.clamp(random.nextDouble(-0.15, 1.15), 0, 1);
      }
      points.add(point);
    }
    return points;
  }

  @ParameterizedTest
  @EnumSource
  void linearFieldsAreExactEverywhere(Meshes family) throws InputException {
    assertExact(family.jittered(4, 3));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void linearFieldsAreExactOnStretchedBoxes(int dimension) throws InputException {
    int[] cells = Arrays.copyOf(new int[] {7, 5, 2}, dimension);
    double[] stretch = {300, 2, 1};
    assertExact(
        Box.of(new double[3], new double[] {1, 1, 1}, cells, stretch, new boolean[dimension])
            .mesh());
  }

  private static void assertExact(Mesh mesh) throws InputException {
    AnalyticFlow flow = AnalyticFlow.linear(mesh);
    List<double[]> points = points(mesh.dimension(), 400);
    FlowSampler sampler = new FlowSampler(flow.mesh(), points);
    PointField velocity = PointField.velocity(flow.snapshot());
    double[] read = new double[3];
    for (int i = 0; i < points.size(); i++) {
      double[] point = points.get(i);
      String where = Arrays.toString(point);
      assertEquals(flow.pressureAt().applyAsDouble(point), sampler.pressure(flow, i), 1e-11, where);
      assertTrue(velocity.read(point, read), where);
      for (int axis = 0; axis < mesh.dimension(); axis++) {
        double exact = flow.velocityAt().apply(point)[axis];
        assertEquals(exact, sampler.velocity(flow, i, axis), 1e-11, where);
        assertEquals(exact, read[axis], 1e-11, where);
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void smoothFieldsConvergeAtSecondOrderOnBoundariesToo(Meshes family) {
    int coarse = family.dimension() == 2 ? 16 : 9;
    double order = Math.log(error(family, coarse) / error(family, 2 * coarse)) / Math.log(2);
    assertTrue(order > 1.8, "order " + order);
  }

  private static double error(Meshes family, int n) {
    AnalyticFlow flow =
        new AnalyticFlow(family.distorted(n), p -> Math.exp(p[0] - p[2]) * Math.cos(2 * p[1]));
    List<double[]> points = points(family.dimension(), 600);
    FlowSampler sampler = new FlowSampler(flow.mesh(), points);
    double sum = 0;
    for (int i = 0; i < points.size(); i++) {
      sum += Math.abs(sampler.pressure(flow, i) - flow.pressureAt().applyAsDouble(points.get(i)));
    }
    return sum;
  }

  @ParameterizedTest
  @EnumSource(names = {"MIXED", "TET", "HEX"})
  void valuesAlongLinesHaveNoJumps(Meshes family) {
    Mesh mesh = family.jittered(4, 1);
    AnalyticFlow rough = new AnalyticFlow(mesh, p -> Math.sin(1e3 * (p[0] + 2 * p[1] + p[2])));
    double depth = family.dimension() - 2;
    FlowSampler line =
        FlowSampler.line(mesh, new double[] {0, 0.1, 0}, new double[] {1, 0.8, depth}, 5000);
    for (int i = 1; i < line.count(); i++) {
      assertEquals(line.pressure(rough, i - 1), line.pressure(rough, i), 0.05);
    }
  }

  /** Half a ring, of radii 1 and 2: not convex, and with curved walls. */
  private static Mesh halfRing(double scale) {
    return Motion.move(
        Meshes.TRIANGLE.plain(12),
        p -> {
          double radius = scale * (1 + p[0]);
          p[0] = radius * Math.cos(Math.PI * p[1]);
          p[1] = radius * Math.sin(Math.PI * p[1]);
        });
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 1, 1e9})
  void pointsAreFoundBeyondHolesAtAnyScale(double scale) {
    Mesh mesh = halfRing(scale);
    FlowSampler line =
        FlowSampler.line(mesh, new double[] {-2.1 * scale, 0}, new double[] {2.1 * scale, 0}, 43);
    for (int i = 0; i < line.count(); i++) {
      int tenths = Math.abs(i - 21);
      assertEquals(tenths >= 10 && tenths <= 20, line.isInside(i), "point " + i);
    }
    assertEquals(Double.NaN, line.density(AnalyticFlow.linear(mesh), 21));
  }

  @Test
  void pointsJustOutsideOrNotNumbersAreOutside() {
    List<double[]> points =
        List.of(new double[] {1.0001, 0.5}, new double[] {Double.NaN, 0}, new double[] {1e300, 0});
    FlowSampler sampler = new FlowSampler(Meshes.QUAD.plain(4), points);
    for (int i = 0; i < points.size(); i++) {
      assertFalse(sampler.isInside(i));
    }
  }

  /** Every cell moves at 5, but the walls at 1. */
  private record Slipping() implements Flow {
    @Override
    public double density(int cell) {
      return cell == 0 ? 1e-3 : 1;
    }

    @Override
    public double pressure(int cell) {
      return 0.1;
    }

    @Override
    public double velocity(int cell, int axis) {
      return 5;
    }

    @Override
    public double boundaryVelocity(int face, int axis) {
      return 1;
    }

    @Override
    public double soundSpeed(int cell) {
      return 1;
    }
  }

  @Test
  void curvedWallsReadTheirOwnVelocity() {
    double angle = Math.PI / 12;
    double[] from = {Math.cos(4 * angle), Math.sin(4 * angle)};
    double[] to = {Math.cos(5 * angle), Math.sin(5 * angle)};
    FlowSampler wall = FlowSampler.line(halfRing(1), from, to, 9);
    for (int i = 0; i < wall.count(); i++) {
      assertEquals(1, wall.velocity(new Slipping(), i, 0));
      assertEquals(0.1, wall.pressure(new Slipping(), i));
    }
  }

  @Test
  void channelsOneCellWideAreExactAlongTheirLengthAndKeepTheDensityPositive() {
    Mesh mesh = Box.of(new double[2], new double[] {1, 0.01}, 20, 1).mesh();
    FlowSampler line = FlowSampler.line(mesh, new double[2], new double[] {1, 0.01}, 41);
    for (int i = 0; i < line.count(); i++) {
      assertEquals(i / 40.0, line.pressure(new AnalyticFlow(mesh, p -> p[0]), i), 1e-13);
      assertTrue(line.density(new Slipping(), i) > 0);
    }
  }

  @Test
  void probesOnHugeBoxesTakeLittleMemoryAndReadingThemNone() {
    Mesh mesh = Box.of(new double[3], new double[] {1, 1, 1}, 500, 500, 500).mesh();
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    long start = threads.getCurrentThreadAllocatedBytes();
    FlowSampler probes = new FlowSampler(mesh, points(3, 5));
    assertTrue(threads.getCurrentThreadAllocatedBytes() - start < 8 << 20);
    Flow flow = new Slipping();
    double sum = probes.density(flow, 0) + probes.velocity(flow, 0, 0);
    start = threads.getCurrentThreadAllocatedBytes();
    for (int i = 0; i < 5000; i++) {
      sum += probes.density(flow, i % 5) + probes.velocity(flow, i % 5, i % 3);
    }
    long allocated = threads.getCurrentThreadAllocatedBytes() - start;
    assertTrue(allocated < 5000 && sum > 0, allocated + " bytes");
  }
}
