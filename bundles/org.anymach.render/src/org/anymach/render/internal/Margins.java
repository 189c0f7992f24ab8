package org.anymach.render.internal;

import org.anymach.render.Scene;
import org.anymach.render.Viewport;

/** The room around a scene for its title, axes and legend, in points. */
public record Margins(int left, int top, int right, int bottom) {
  private static final int EDGE = 10;

  public static Margins of(Scene scene) {
    boolean scales = scene.axes() && scene.bounds().isFlat();
    boolean heading = !scene.title().isEmpty() || !scene.subtitle().isEmpty();
    int legend = scene.colourBar().isPresent() ? 112 : scene.keys().isEmpty() ? 0 : 132;
    return new Margins(
        scales ? 66 : EDGE,
        heading ? 48 : scales ? 2 * EDGE : EDGE,
        Math.max(legend, scales ? 2 * EDGE : EDGE),
        scales ? 44 : EDGE);
  }

  public Viewport inside(int width, int height, double pixelRatio) {
    int x = (int) Math.min(left * pixelRatio, width - 1);
    int y = (int) Math.min(top * pixelRatio, height - 1);
    return new Viewport(
        x,
        y,
        Math.max(1, width - x - (int) (right * pixelRatio)),
        Math.max(1, height - y - (int) (bottom * pixelRatio)));
  }
}
