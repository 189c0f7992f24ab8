package org.anymach.render.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.anymach.render.Range;
import org.anymach.render.Region;

/**
 * Evenly spaced points in a region, or in a plane through it, where arrows and streamlines start.
 */
public final class Lattice {
  private final Region region;
  private final Optional<Plane> plane;
  private final double spacing;
  private final int[] counts = new int[3];

  /** Has about the given number of points. */
  public Lattice(Region region, Optional<Plane> plane, int points) {
    this.region = region;
    this.plane = plane;
    int flatAxis = plane.map(Plane::mainAxis).orElse(region.isFlat() ? 2 : -1);
    double size = 1;
    for (int axis = 0; axis < 3; axis++) {
      size *= axis == flatAxis ? 1 : region.along(axis).span();
    }
    double even = Math.pow(size / points, flatAxis < 0 ? 1.0 / 3 : 0.5);
    spacing = Math.max(even, region.longestSide() / (4 * Math.sqrt(points)));
    for (int axis = 0; axis < 3; axis++) {
      long fitting = Math.round(region.along(axis).span() / spacing);
      counts[axis] = axis == flatAxis ? 1 : (int) Math.max(1, fitting);
    }
  }

  public double spacing() {
    return spacing;
  }

  public List<double[]> points() {
    List<double[]> points = new ArrayList<>();
    for (int index = 0; index < counts[0] * counts[1] * counts[2]; index++) {
      double[] point = new double[3];
      int rest = index;
      for (int axis = 0; axis < 3; axis++) {
        point[axis] = region.along(axis).at((rest % counts[axis] + 0.5) / counts[axis]);
        rest /= counts[axis];
      }
      plane.ifPresent(on -> point[on.mainAxis()] -= on.height(point) / on.normal(on.mainAxis()));
      points.add(point);
    }
    return points;
  }

  /** The number of the lattice point that is nearest, or -1 outside the region. */
  int nearest(double[] point) {
    int index = 0;
    for (int axis = 2; axis >= 0; axis--) {
      Range range = region.along(axis);
      double fraction = counts[axis] == 1 ? 0 : range.fraction(point[axis]);
      if (!(fraction >= 0 && fraction <= 1)) {
        return -1;
      }
      index = index * counts[axis] + Math.min(counts[axis] - 1, (int) (fraction * counts[axis]));
    }
    return index;
  }

  /** Takes from a vector its part that leaves the plane. */
  void flatten(double[] vector) {
    if (plane.isPresent()) {
      Plane on = plane.get();
      double out = on.x() * vector[0] + on.y() * vector[1] + on.z() * vector[2];
      for (int axis = 0; axis < 3; axis++) {
        vector[axis] -= out * on.normal(axis);
      }
    }
  }
}
