package org.anymach.solver;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntUnaryOperator;
import org.anymach.algebra.Team;
import org.anymach.mesh.Geometry;
import org.anymach.mesh.Mesh;
import org.anymach.mesh.Quadrature;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Evaluates fields on the cells or faces of a mesh, on all threads. It keeps its points only for
 * fields that vary in time and are sampled again, which from then on allocates nothing.
 */
public final class Sampler {
  /** Where a field is taken. */
  public enum Site {
    CELL_MEAN,
    CELL_CENTRE,
    FACE_MEAN,
    FACE_CENTRE
  }

  private static final int BATCH = 256;

  /** The points of consecutive items; those of item i end at {@code ends[i]}. */
  private record Batch(double[][] points, double[] weights, int[] ends) {}

  private final Mesh mesh;
  private final Team team;
  private final Site site;
  private final int count;
  private final IntUnaryOperator items;
  private final List<Field> fields;
  private final Field.Evaluator[][] evaluators;
  private final double[][] scratch;
  private final @Nullable Batch[] batches;
  private final boolean varies;
  private final Team.Task sampling = this::sampling;
  private boolean sampled;
  private double time;
  private double[] values = {};

  private Sampler(
      Mesh mesh, Team team, Site site, int count, IntUnaryOperator items, List<Field> fields) {
    this.mesh = mesh;
    this.team = team;
    this.site = site;
    this.count = count;
    this.items = items;
    this.fields = List.copyOf(fields);
    varies = fields.stream().anyMatch(Field::variesInTime);
    evaluators = new Field.Evaluator[team.size()][];
    Arrays.setAll(
        evaluators, _ -> fields.stream().map(Field::evaluator).toArray(Field.Evaluator[]::new));
    scratch = new double[team.size()][BATCH * Quadrature.MOST_POINTS];
    batches = new @Nullable Batch[Math.ceilDiv(count, BATCH)];
  }

  /** For all the cells or all the faces. */
  public static Sampler of(Mesh mesh, Team team, Site site, List<Field> fields) {
    boolean cells = site == Site.CELL_MEAN || site == Site.CELL_CENTRE;
    return new Sampler(
        mesh, team, site, cells ? mesh.cellCount() : mesh.faceCount(), item -> item, fields);
  }

  /** For the listed cells or faces, in that order. */
  public static Sampler of(Mesh mesh, Team team, Site site, int[] items, List<Field> fields) {
    return new Sampler(mesh, team, site, items.length, index -> items[index], fields);
  }

  public boolean variesInTime() {
    return varies;
  }

  /** Puts the value of each field on each item into an array, the fields interleaved. */
  public void sample(double atTime, double[] into) {
    time = atTime;
    values = into;
    team.run(batches.length, BATCH, sampling);
    sampled = true;
  }

  private void sampling(int thread, int from, int to) {
    int width = fields.size();
    for (int index = from; index < to; index++) {
      int first = index * BATCH;
      int size = Math.min(BATCH, count - first);
      Batch batch = batches[index];
      for (int field = 0; field < width; field++) {
        OptionalDouble constant = fields.get(field).constant();
        if (constant.isPresent()) {
          for (int item = first; item < first + size; item++) {
            values[item * width + field] = constant.getAsDouble();
          }
        } else {
          batch = batch == null ? locate(first, size) : batch;
          average(batch, evaluators[thread][field], scratch[thread], first * width + field);
        }
      }
      batches[index] = varies && sampled ? batch : null;
    }
  }

  /** Averages the differences from an item's first point, so that a uniform field stays exact. */
  private void average(Batch batch, Field.Evaluator evaluator, double[] found, int start) {
    int[] ends = batch.ends;
    evaluator.evaluate(
        batch.points[0], batch.points[1], batch.points[2], time, ends[ends.length - 1], found);
    int point = 0;
    for (int item = 0; item < ends.length; item++) {
      double base = found[point++];
      double sum = 0;
      for (; point < ends[item]; point++) {
        sum += batch.weights[point] * (found[point] - base);
      }
      values[start + item * fields.size()] = base + sum;
    }
  }

  private Batch locate(int first, int size) {
    boolean mean = site == Site.CELL_MEAN || site == Site.FACE_MEAN;
    int most = mean ? size << mesh.dimension() : size;
    Batch batch = new Batch(new double[3][most], new double[mean ? most : 0], new int[size]);
    Geometry geometry = new Geometry(mesh);
    Quadrature quadrature = new Quadrature(mesh);
    int point = 0;
    for (int index = 0; index < size; index++) {
      int item = items.applyAsInt(first + index);
      switch (site) {
        case CELL_MEAN -> quadrature.cell(item);
        case FACE_MEAN -> quadrature.face(item);
        case CELL_CENTRE -> geometry.cell(item);
        case FACE_CENTRE -> geometry.face(item);
      }
      for (int i = 0; i < (mean ? quadrature.count() : 1); i++, point++) {
        for (int axis = 0; axis < 3; axis++) {
          batch.points[axis][point] =
              mean
                  ? quadrature.point(i, axis)
                  : site == Site.CELL_CENTRE
                      ? geometry.centroid(axis)
                      : geometry.faceCentroid(axis);
        }
        if (mean) {
          batch.weights[point] = quadrature.weight(i);
        }
      }
      batch.ends[index] = point;
    }
    return batch;
  }
}
