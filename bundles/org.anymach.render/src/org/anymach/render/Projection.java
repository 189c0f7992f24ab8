package org.anymach.render;

/** Takes points to pixels and back. Depth is in pixels too, and grows away from the eye. */
public final class Projection {
  private final Camera camera;
  private final Viewport viewport;
  private final double scale;
  private final double[][] axes;
  private final double[] middle;

  public Projection(Camera camera, Viewport viewport) {
    this.camera = camera;
    this.viewport = viewport;
    scale = camera.scale(viewport);
    axes = camera.axes();
    for (int i = 0; i < 3; i++) {
      axes[1][i] = -axes[1][i];
      axes[2][i] = -axes[2][i];
    }
    middle =
        new double[] {
          viewport.left() + viewport.width() / 2.0, viewport.top() + viewport.height() / 2.0, 0
        };
  }

  public Camera camera() {
    return camera;
  }

  public Viewport viewport() {
    return viewport;
  }

  /** Pixels per unit of length. */
  public double scale() {
    return scale;
  }

  /** The pixel's x (0), y (1) or depth (2) for the point whose x, y and z start at an index. */
  public double toScreen(double[] points, int start, int screenAxis) {
    double[] axis = axes[screenAxis];
    double along =
        (points[start] - camera.x()) * axis[0]
            + (points[start + 1] - camera.y()) * axis[1]
            + (points[start + 2] - camera.z()) * axis[2];
    return middle[screenAxis] + scale * along;
  }

  /** The part along the screen's x (0), y (1) or depth (2) of a direction. */
  public double turn(double x, double y, double z, int screenAxis) {
    double[] axis = axes[screenAxis];
    return x * axis[0] + y * axis[1] + z * axis[2];
  }

  /** The point seen at a pixel and depth. In 2D the depth is 0. */
  public double[] toWorld(double x, double y, double depth) {
    double[] point = {camera.x(), camera.y(), camera.z()};
    for (int i = 0; i < 3; i++) {
      point[i] +=
          ((x - middle[0]) * axes[0][i] + (y - middle[1]) * axes[1][i] + depth * axes[2][i])
              / scale;
    }
    return point;
  }

  /** In 2D, the region that the viewport shows. */
  public Region window() {
    double[] low = toWorld(viewport.left(), viewport.bottom(), 0);
    double[] high = toWorld(viewport.right(), viewport.top(), 0);
    return new Region(new Range(low[0], high[0]), new Range(low[1], high[1]), new Range(0, 0));
  }
}
