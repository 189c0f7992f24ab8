package org.anymach.render.internal;

import org.anymach.render.Layer;
import org.anymach.render.Picture;
import org.anymach.render.Projection;
import org.anymach.render.Viewport;
import org.anymach.render.geometry.Segments;

/** Draws smooth lines of any width, behind the surfaces that hide them. */
public final class LinePen {
  private static final double HEAD_LENGTH = 5.5;
  private static final double HEAD_WIDTH = 0.45;

  private final Picture picture;
  private final Projection projection;
  private final Viewport viewport;
  private final Visibility visibility;
  private final double pixelRatio;

  /**
   * Gathered for a whole layer before it is blended, so that joints are no darker than the rest.
   */
  private final byte[] coverage;

  private final boolean[] touchedRows;
  private double reach;

  public LinePen(Picture picture, Projection projection, Visibility visibility, double pixelRatio) {
    this.picture = picture;
    this.projection = projection;
    this.visibility = visibility;
    this.pixelRatio = pixelRatio;
    viewport = projection.viewport();
    coverage = new byte[picture.width() * picture.height()];
    touchedRows = new boolean[picture.height()];
  }

  public void draw(Layer.Lines lines) {
    reach = 0.5 + lines.width() * pixelRatio / 2;
    Segments segments = lines.segments();
    double[] from = new double[3];
    double[] to = new double[3];
    for (int segment = 0; segment < segments.count(); segment++) {
      for (int axis = 0; axis < 3; axis++) {
        from[axis] = projection.toScreen(segments.ends(), 6 * segment, axis);
        to[axis] = projection.toScreen(segments.ends(), 6 * segment + 3, axis);
      }
      stroke(from, to);
      if (segments.head(segment) > 0) {
        head(from, to, segments.head(segment) * projection.scale());
      }
    }
    blend(lines);
  }

  private void head(double[] from, double[] tip, double longest) {
    double length = Math.hypot(tip[0] - from[0], tip[1] - from[1]);
    double size = Math.min(HEAD_LENGTH * pixelRatio, longest) / length;
    double backX = size * (from[0] - tip[0]);
    double backY = size * (from[1] - tip[1]);
    for (double side : new double[] {-HEAD_WIDTH, HEAD_WIDTH}) {
      double[] barb = {tip[0] + backX + side * backY, tip[1] + backY - side * backX, tip[2]};
      stroke(barb, tip);
    }
  }

  private void stroke(double[] from, double[] to) {
    double alongX = to[0] - from[0];
    double alongY = to[1] - from[1];
    double squaredLength = alongX * alongX + alongY * alongY;
    if (!(squaredLength > 0)) {
      return;
    }
    // A line that lies on a slanting surface is a little behind it along one of its sides.
    double slack = 3 * reach;
    int firstRow = (int) Math.max(viewport.top(), Math.min(from[1], to[1]) - reach);
    int lastRow = (int) Math.min(viewport.bottom() - 1, Math.max(from[1], to[1]) + reach);
    for (int y = firstRow; y <= lastRow; y++) {
      double down = y + 0.5 - from[1];
      double enter = from[0] + alongX * (alongY == 0 ? 0 : unit((down - reach) / alongY));
      double leave = from[0] + alongX * (alongY == 0 ? 1 : unit((down + reach) / alongY));
      int first = (int) Math.max(viewport.left(), Math.min(enter, leave) - reach);
      int last = (int) Math.min(viewport.right() - 1, Math.max(enter, leave) + reach);
      for (int x = first; x <= last; x++) {
        double across = x + 0.5 - from[0];
        double along = unit((across * alongX + down * alongY) / squaredLength);
        double offX = across - along * alongX;
        double offY = down - along * alongY;
        int covered = (int) (127 * unit(reach - Math.sqrt(offX * offX + offY * offY)));
        int pixel = y * picture.width() + x;
        if (covered > coverage[pixel]
            && from[2] + along * (to[2] - from[2]) - slack <= visibility.depthAt(x, y)) {
          coverage[pixel] = (byte) covered;
          touchedRows[y] = true;
        }
      }
    }
  }

  private static double unit(double value) {
    return Math.max(0, Math.min(1, value));
  }

  private void blend(Layer.Lines lines) {
    int[] pixels = picture.pixels();
    int width = picture.width();
    float opacity = (float) lines.opacity() / 127;
    for (int y = 0; y < touchedRows.length; y++) {
      for (int pixel = y * width; touchedRows[y] && pixel < (y + 1) * width; pixel++) {
        if (coverage[pixel] > 0) {
          int under = pixels[pixel];
          int ink = lines.colour() == Layer.Lines.CONTRAST ? Tint.contrast(under) : lines.colour();
          pixels[pixel] = Tint.mix(under, ink, opacity * coverage[pixel]);
          coverage[pixel] = 0;
        }
      }
      touchedRows[y] = false;
    }
  }
}
