package org.anymach.render;

import org.anymach.mesh.Bounds;
import org.anymach.mesh.Mesh;

/** A box with sides along the axes. In 2D, {@code z} is the single value 0. */
public record Region(Range x, Range y, Range z) {
  /** The smallest region that holds a mesh. */
  public static Region of(Mesh mesh) {
    Bounds bounds = Bounds.of(mesh);
    double[] low = bounds.low();
    double[] high = bounds.high();
    return new Region(
        new Range(low[0], high[0]), new Range(low[1], high[1]), new Range(low[2], high[2]));
  }

  public Range along(int axis) {
    return axis == 0 ? x : axis == 1 ? y : z;
  }

  public double diagonal() {
    return Math.hypot(Math.hypot(x.span(), y.span()), z.span());
  }

  public double longestSide() {
    return Math.max(x.span(), Math.max(y.span(), z.span()));
  }

  public boolean isFlat() {
    return z.span() == 0;
  }

  public double[] centre() {
    return new double[] {x.at(0.5), y.at(0.5), z.at(0.5)};
  }
}
