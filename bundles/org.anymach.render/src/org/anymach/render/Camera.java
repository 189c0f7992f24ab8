package org.anymach.render;

/**
 * A parallel view, whatever the size of the picture. With both angles 0 it looks down the z axis,
 * with x to the right and y up.
 *
 * @param x with {@code y} and {@code z}, the point in the middle of the picture
 * @param width with {@code height}, the size of the region that must fit in the picture
 * @param azimuth degrees by which the eye has gone round the y axis, from +z towards +x
 * @param elevation degrees by which the eye has risen towards +y
 */
public record Camera(
    double x, double y, double z, double width, double height, double azimuth, double elevation) {

  private static final double AZIMUTH = 32;
  private static final double ELEVATION = 24;

  /** Shows the whole of a box: a flat one from the front, any other from above a corner. */
  public static Camera fit(Region bounds) {
    return bounds.isFlat() ? fit(bounds, 0, 0) : fit(bounds, AZIMUTH, ELEVATION);
  }

  /** Shows the whole of a box from a direction. */
  public static Camera fit(Region bounds, double azimuth, double elevation) {
    double[][] axes = new Camera(0, 0, 0, 1, 1, azimuth, elevation).axes();
    double margin = bounds.isFlat() ? 1.01 : 1.06;
    double width = 0;
    double height = 0;
    for (int axis = 0; axis < 3; axis++) {
      width += margin * Math.abs(axes[0][axis]) * bounds.along(axis).span();
      height += margin * Math.abs(axes[1][axis]) * bounds.along(axis).span();
    }
    double[] centre = bounds.centre();
    return new Camera(centre[0], centre[1], centre[2], width, height, azimuth, elevation);
  }

  /** The unit vectors that point right, up and towards the eye. */
  public double[][] axes() {
    double cosAround = Math.cos(Math.toRadians(azimuth));
    double sinAround = Math.sin(Math.toRadians(azimuth));
    double cosUp = Math.cos(Math.toRadians(elevation));
    double sinUp = Math.sin(Math.toRadians(elevation));
    return new double[][] {
      {cosAround, 0, -sinAround},
      {-sinUp * sinAround, cosUp, -sinUp * cosAround},
      {cosUp * sinAround, sinUp, cosUp * cosAround}
    };
  }

  /** Pixels per unit of length. */
  public double scale(Viewport viewport) {
    return Math.min(viewport.width() / width, viewport.height() / height);
  }

  /** The view after the scene is dragged by some pixels. */
  public Camera panned(Viewport viewport, double right, double down) {
    double[] centre =
        new Projection(this, viewport)
            .toWorld(
                viewport.left() + viewport.width() / 2.0 - right,
                viewport.top() + viewport.height() / 2.0 - down,
                0);
    return new Camera(centre[0], centre[1], centre[2], width, height, azimuth, elevation);
  }

  /** The view magnified by a factor about a pixel, which stays in place. */
  public Camera zoomed(Viewport viewport, double factor, double pixelX, double pixelY) {
    double right = pixelX - viewport.left() - viewport.width() / 2.0;
    double down = pixelY - viewport.top() - viewport.height() / 2.0;
    return new Camera(x, y, z, width / factor, height / factor, azimuth, elevation)
        .panned(viewport, right * (1 - factor), down * (1 - factor));
  }

  /** The view after the eye has gone further round and up, in degrees. It stops at the poles. */
  public Camera rotated(double around, double up) {
    return new Camera(
        x, y, z, width, height, (azimuth + around) % 360, Math.clamp(elevation + up, -90, 90));
  }
}
