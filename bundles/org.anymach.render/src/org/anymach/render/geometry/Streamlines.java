package org.anymach.render.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import org.anymach.core.Progress;
import org.anymach.results.sampling.PointField;

/**
 * Curves along a velocity field, by the classical Runge-Kutta method in arc length. They are spread
 * evenly: each point of a lattice belongs to the first curve that passes it, and a curve ends where
 * it comes to a point of another.
 */
public final class Streamlines {
  private static final int STEPS_PER_SPACING = 5;
  private static final int MOST_STEPS = 6000;
  private static final int FEWEST_POINTS = 4 * STEPS_PER_SPACING;
  private static final int STEPS_PER_HEAD = 24 * STEPS_PER_SPACING;

  private final PointField velocity;
  private final Lattice lattice;
  private final double step;

  public Streamlines(PointField velocity, Lattice lattice) {
    this.velocity = velocity;
    this.lattice = lattice;
    step = lattice.spacing() / STEPS_PER_SPACING;
  }

  /** Curves all over the lattice, with arrowheads. The fastest flow is drawn first. */
  public Segments spread(Progress progress) {
    record Seed(double[] point, double speed) {}
    List<Seed> seeds = new ArrayList<>();
    List<double[]> points = lattice.points();
    double[] vector = new double[3];
    for (double[] point : points) {
      if (velocity.read(point, vector)) {
        seeds.add(new Seed(point, length(vector)));
      }
    }
    seeds.sort(Comparator.comparingDouble(seed -> -seed.speed()));
    int[] owners = new int[points.size()];
    Segments segments = new Segments();
    for (int i = 0; i < seeds.size(); i++) {
      progress.checkCancelled();
      double[] seed = seeds.get(i).point();
      int place = lattice.nearest(seed);
      if (place >= 0 && owners[place] == 0) {
        draw(segments, through(seed, owners, i + 1), owners);
      }
    }
    return segments;
  }

  private List<double[]> through(double[] seed, int[] owners, int number) {
    // A curve may linger near a lattice point, but not come back to it: a spiral would fill in.
    BiPredicate<double[], double[]> mayGo =
        (from, to) -> {
          int place = lattice.nearest(to);
          if (place < 0
              || place != lattice.nearest(from) && isTaken(owners, place, number, seed, to)) {
            return false;
          }
          owners[place] = number;
          return true;
        };
    List<double[]> forwards = trace(seed, 1, mayGo);
    if (forwards.size() > 1 && forwards.getLast() == seed) {
      return forwards;
    }
    List<double[]> curve = new ArrayList<>(trace(seed, -1, mayGo).reversed());
    curve.addAll(forwards.subList(1, forwards.size()));
    return curve;
  }

  private boolean isTaken(int[] owners, int place, int number, double[] seed, double[] point) {
    boolean closing = owners[place] == number && distance(seed, point) < 1.5 * lattice.spacing();
    return owners[place] != 0 && !closing;
  }

  private void draw(Segments segments, List<double[]> curve, int[] owners) {
    if (curve.size() < FEWEST_POINTS) {
      curve.forEach(point -> owners[lattice.nearest(point)] = 0);
      return;
    }
    int firstHead = curve.size() / 2 % STEPS_PER_HEAD;
    for (int i = 1; i < curve.size(); i++) {
      double head = i % STEPS_PER_HEAD == firstHead ? lattice.spacing() : 0;
      segments.addArrow(curve.get(i - 1), curve.get(i), head);
    }
  }

  /**
   * The points of the curve from a seed, downstream (1) or upstream (-1), until it leaves the mesh,
   * stagnates, closes, or may not go from one point to the next.
   */
  public List<double[]> trace(double[] seed, int sign, BiPredicate<double[], double[]> mayGo) {
    List<double[]> curve = new ArrayList<>(List.of(seed));
    boolean inside = velocity.read(seed, new double[3]);
    double[][] slopes = new double[4][3];
    while (inside
        && curve.size() < MOST_STEPS
        && findSlopes(curve.getLast(), sign * step, slopes)) {
      double[] next = curve.getLast();
      for (int stage = 0; stage < 4; stage++) {
        next = moved(next, slopes[stage], sign * step * (stage % 3 == 0 ? 1 : 2) / 6);
      }
      // Slopes that cancel mean that the step has run over a stagnation point.
      if (distance(next, curve.getLast()) < 0.7 * step || !mayGo.test(curve.getLast(), next)) {
        break;
      }
      curve.add(next);
      if (curve.size() > 2 * STEPS_PER_SPACING && distance(next, seed) < 0.8 * step) {
        curve.add(seed);
        break;
      }
    }
    return curve;
  }

  private boolean findSlopes(double[] point, double length, double[][] slopes) {
    return direction(point, slopes[0])
        && direction(moved(point, slopes[0], length / 2), slopes[1])
        && direction(moved(point, slopes[1], length / 2), slopes[2])
        && direction(moved(point, slopes[2], length), slopes[3]);
  }

  private boolean direction(double[] point, double[] into) {
    if (!velocity.follow(point, into)) {
      return false;
    }
    lattice.flatten(into);
    double speed = length(into);
    for (int axis = 0; axis < 3; axis++) {
      into[axis] /= speed;
    }
    return speed > 0 && Double.isFinite(speed);
  }

  static double[] moved(double[] point, double[] vector, double factor) {
    return new double[] {
      point[0] + factor * vector[0], point[1] + factor * vector[1], point[2] + factor * vector[2]
    };
  }

  private static double distance(double[] one, double[] other) {
    return length(moved(one, other, -1));
  }

  private static double length(double[] vector) {
    return Math.sqrt(vector[0] * vector[0] + vector[1] * vector[1] + vector[2] * vector[2]);
  }
}
