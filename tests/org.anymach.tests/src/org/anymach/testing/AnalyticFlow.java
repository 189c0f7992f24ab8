package org.anymach.testing;

import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.anymach.mesh.Geometry;
import org.anymach.mesh.Mesh;
import org.anymach.results.Flow;
import org.anymach.results.Snapshot;

/** A flow given by formulas, taken at the centroids. The density is 20 plus the pressure. */
public record AnalyticFlow(
    Mesh mesh, ToDoubleFunction<double[]> pressureAt, UnaryOperator<double[]> velocityAt)
    implements Flow {

  public static final double SOUND_SPEED = 4;

  /** A fluid at rest. */
  public AnalyticFlow(Mesh mesh, ToDoubleFunction<double[]> pressureAt) {
    this(mesh, pressureAt, _ -> new double[3]);
  }

  /** Pressure and velocity linear in x, y and z, with a curl and a divergence. */
  public static AnalyticFlow linear(Mesh mesh) {
    return new AnalyticFlow(
        mesh,
        p -> 1 + 2 * p[0] - 3 * p[1] + 0.5 * p[2],
        p ->
            new double[] {
              p[0] - 2 * p[1] + 3 * p[2], 1 + 5 * p[0] + 2 * p[1] - p[2], 7 * p[0] + 4 * p[2]
            });
  }

  public Snapshot snapshot() {
    return Snapshot.of(mesh, 0, this);
  }

  public double[] centroid(int cell) {
    Geometry geometry = new Geometry(mesh).cell(cell);
    return new double[] {geometry.centroid(0), geometry.centroid(1), geometry.centroid(2)};
  }

  @Override
  public double density(int cell) {
    return 20 + pressure(cell);
  }

  @Override
  public double pressure(int cell) {
    return pressureAt.applyAsDouble(centroid(cell));
  }

  @Override
  public double velocity(int cell, int axis) {
    return velocityAt.apply(centroid(cell))[axis];
  }

  @Override
  public double boundaryVelocity(int face, int axis) {
    Geometry side = new Geometry(mesh).face(face);
    double[] point = {side.faceCentroid(0), side.faceCentroid(1), side.faceCentroid(2)};
    return velocityAt.apply(point)[axis];
  }

  @Override
  public double soundSpeed(int cell) {
    return SOUND_SPEED;
  }
}
