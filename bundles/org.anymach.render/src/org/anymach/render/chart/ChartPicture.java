package org.anymach.render.chart;

import org.anymach.render.Picture;
import org.anymach.render.Range;
import org.anymach.render.Viewport;

/**
 * A drawn chart, and what it takes to zoom into it.
 *
 * @param area where the curves are
 * @param x the positions along the axis that the area spans, like {@code y}
 */
public record ChartPicture(Picture picture, Viewport area, Range x, Range y) {
  /** The position along the x axis at a column of pixels. */
  public double positionX(double column) {
    return x.at((column - area.left()) / area.width());
  }

  /** The position along the y axis at a row of pixels. */
  public double positionY(double row) {
    return y.at((area.bottom() - row) / area.height());
  }
}
