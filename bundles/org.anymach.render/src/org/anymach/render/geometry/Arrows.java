package org.anymach.render.geometry;

import java.util.ArrayList;
import java.util.List;
import org.anymach.results.sampling.PointField;

/**
 * Arrows for a vector field, centred on the points of a lattice, as long as the vector is large.
 */
public final class Arrows {
  private static final double LONGEST = 1.15;
  private static final double SHORTEST = 0.03;
  private static final double HEAD = 0.4;

  private record Arrow(double[] point, double[] vector) {
    double size() {
      return Math.hypot(Math.hypot(vector[0], vector[1]), vector[2]);
    }

    double[] shifted(double factor) {
      return Streamlines.moved(point, vector, factor);
    }
  }

  private Arrows() {}

  /** In a plane, the arrows show the part of the field that lies in it. */
  public static Segments of(PointField field, Lattice lattice) {
    List<Arrow> arrows = new ArrayList<>();
    for (double[] point : lattice.points()) {
      Arrow arrow = new Arrow(point, new double[3]);
      if (field.read(point, arrow.vector()) && Double.isFinite(arrow.size())) {
        lattice.flatten(arrow.vector());
        arrows.add(arrow);
      }
    }
    double largest = arrows.stream().mapToDouble(Arrow::size).max().orElse(0);
    double scale = LONGEST * lattice.spacing() / largest;
    Segments segments = new Segments();
    for (Arrow arrow : arrows) {
      if (arrow.size() > SHORTEST * largest) {
        segments.addArrow(
            arrow.shifted(-scale / 2), arrow.shifted(scale / 2), HEAD * scale * arrow.size());
      }
    }
    return segments;
  }
}
