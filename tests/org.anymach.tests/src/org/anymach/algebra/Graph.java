package org.anymach.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** A whole test matrix with a mass for each row, from which a rank takes its share. */
final class Graph {
  /** A rank's rows, with the global number of each row and ghost. */
  record Share(SparseMatrix matrix, double[] mass, int[] global) {
    Space space(int width) {
      return new Space(matrix.team(), matrix.halo(), width);
    }

    double[] take(double[] whole) {
      return Arrays.stream(global).mapToDouble(row -> whole[row]).toArray();
    }

    LinearOperator shifted(double shift) {
      return (x, y) -> {
        matrix.multiply(x, y, 1);
        for (int row = 0; row < matrix.halo().owned(); row++) {
          y[row] += shift * mass[row] * x[row];
        }
      };
    }
  }

  private final List<Map<Integer, Double>> rows = new ArrayList<>();
  private final List<Double> masses = new ArrayList<>();

  /** Adds the Laplacian of a closed box, whose cells shrink by a ratio towards both ends. */
  Graph box(double unit, double stretch, int... cells) {
    int first = size();
    int count = Arrays.stream(cells).reduce(1, Math::multiplyExact);
    double[][] widths =
        Arrays.stream(cells).mapToObj(n -> widths(n, stretch, unit)).toArray(double[][]::new);
    for (int cell = 0; cell < count; cell++) {
      double volume = 1;
      for (int axis = 0, stride = 1; axis < cells.length; stride *= cells[axis++]) {
        volume *= widths[axis][cell / stride % cells[axis]];
      }
      addRow(volume);
      for (int axis = 0, stride = 1; axis < cells.length; stride *= cells[axis++]) {
        int at = cell / stride % cells[axis];
        if (at > 0) {
          double area = volume / widths[axis][at];
          double distance = (widths[axis][at] + widths[axis][at - 1]) / 2;
          link(first + cell, first + cell - stride, area / distance);
        }
      }
    }
    return this;
  }

  /** Adds the Laplacian of a square of cells, each cut along a random diagonal. */
  Graph triangles(int side) {
    Random random = new Random(side);
    int first = size();
    boolean[] flipped = new boolean[side * side];
    for (int cell = 0; cell < flipped.length; cell++) {
      flipped[cell] = random.nextBoolean();
      int left = addRow(0.5 / flipped.length);
      link(left, addRow(0.5 / flipped.length), 4 + 2 * random.nextDouble());
      if (cell % side > 0) {
        link(left, left - 1, 2 + 2 * random.nextDouble());
      }
      if (cell >= side) {
        int below = first + 2 * (cell - side) + (flipped[cell - side] ? 1 : 0);
        link(left + (flipped[cell] ? 0 : 1), below, 2 + 2 * random.nextDouble());
      }
    }
    return this;
  }

  /** Adds centred convection along all links, from lower rows to higher. */
  Graph convect(double flux) {
    for (int row = 0; row < size(); row++) {
      int self = row;
      rows.get(row).replaceAll((column, value) -> value + flux * Integer.signum(column - self));
    }
    return this;
  }

  int addRow(double mass) {
    rows.add(new TreeMap<>(Map.of(size(), 0.0)));
    masses.add(mass);
    return size() - 1;
  }

  Graph add(int row, int column, double value) {
    rows.get(row).merge(column, value, Double::sum);
    return this;
  }

  void link(int first, int second, double weight) {
    add(first, first, weight).add(first, second, -weight);
    add(second, second, weight).add(second, first, -weight);
  }

  int size() {
    return rows.size();
  }

  double[] random(int width) {
    return new Random(size()).doubles((long) size() * width, -1, 1).toArray();
  }

  double[] times(double[] x, int width) {
    double[] y = new double[x.length];
    Arrays.setAll(
        y,
        at ->
            rows.get(at / width).entrySet().stream()
                .mapToDouble(entry -> entry.getValue() * x[entry.getKey() * width + at % width])
                .sum());
    return y;
  }

  Share whole(Team team) {
    return share(team, Communicator.SINGLE, _ -> 0);
  }

  Share share(Team team, Communicator communicator, IntUnaryOperator rankOf) {
    Set<Integer> held = new LinkedHashSet<>();
    IntStream.range(0, size())
        .filter(row -> rankOf.applyAsInt(row) == communicator.rank())
        .forEach(held::add);
    int owned = held.size();
    List.copyOf(held).forEach(row -> held.addAll(rows.get(row).keySet()));
    int[] global = held.stream().mapToInt(Integer::intValue).toArray();
    int[] local = new int[size()];
    IntStream.range(0, global.length).forEach(row -> local[global[row]] = row);
    int[] rowStart = new int[owned + 1];
    IntStream.Builder columns = IntStream.builder();
    for (int row = 0; row < owned; row++) {
      rowStart[row + 1] = rowStart[row] + rows.get(global[row]).size();
      rows.get(global[row]).keySet().stream().mapToInt(c -> local[c]).sorted().forEach(columns);
    }
    Halo halo = communicator.halo(owned, global.length, row -> global[row]);
    SparseMatrix matrix = new SparseMatrix(team, halo, rowStart, columns.build().toArray());
    for (int row = 0; row < owned; row++) {
      for (Map.Entry<Integer, Double> entry : rows.get(global[row]).entrySet()) {
        matrix.values()[matrix.position(row, local[entry.getKey()])] = entry.getValue();
      }
    }
    return new Share(matrix, Arrays.stream(global).mapToDouble(masses::get).toArray(), global);
  }

  private static double[] widths(int count, double stretch, double length) {
    double[] widths = new double[count];
    Arrays.setAll(widths, at -> Math.pow(stretch, Math.min(at, count - 1 - at) * 2.0 / count));
    double total = Arrays.stream(widths).sum();
    return Arrays.stream(widths).map(width -> width / total * length).toArray();
  }

  /** A matrix with something added to its diagonal. */
  static MatrixRows plus(SparseMatrix matrix, IntToDoubleFunction diagonal) {
    return (row, columns, values) -> {
      int count = matrix.row(row, columns, values);
      values[matrix.position(row, row) - matrix.rowStart()[row]] += diagonal.applyAsDouble(row);
      return count;
    };
  }
}
