package org.anymach.ui.viewer;

import java.util.Optional;
import org.anymach.render.Camera;
import org.anymach.render.Rendering;
import org.anymach.render.Scene;
import org.anymach.ui.Background;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;

/**
 * Keeps a viewer's picture up to date. One frame is drawn at a time, and whatever was asked for
 * meanwhile makes the next one, so a drag never builds up a queue.
 */
final class Frames {
  private record Frame(Rendering rendering, ImageData pixels) {}

  private final Viewer viewer;
  private final Background drawing;
  private Optional<Rendering> rendering = Optional.empty();
  private Optional<Image> image = Optional.empty();
  private boolean busy;
  private boolean outdated;

  Frames(Viewer viewer) {
    this.viewer = viewer;
    drawing = new Background(viewer).unlisted();
    viewer.addListener(SWT.Dispose, _ -> clear());
  }

  void request() {
    Point size = viewer.pixelSize();
    outdated = busy;
    if (busy || viewer.scene().isEmpty() || size.x == 0 || size.y == 0) {
      return;
    }
    Scene scene = viewer.scene().get();
    Camera camera = viewer.camera();
    int zoom = Pictures.zoomOf(viewer);
    busy = true;
    drawing.start(
        "Drawing",
        _ -> {
          Rendering drawn = Rendering.of(scene, camera, size.x, size.y, zoom / 100.0);
          return new Frame(drawn, Pictures.dataOf(drawn.picture()));
        },
        frame -> present(frame, zoom),
        viewer::showMessage);
  }

  void clear() {
    drawing.cancel();
    image.ifPresent(Image::dispose);
    image = Optional.empty();
    rendering = Optional.empty();
    busy = false;
  }

  boolean isBusy() {
    return busy;
  }

  Optional<Rendering> rendering() {
    return rendering;
  }

  void paint(GC gc) {
    image.ifPresent(shown -> gc.drawImage(shown, 0, 0));
  }

  private void present(Frame frame, int zoom) {
    busy = false;
    if (outdated) {
      request();
    }
    image.ifPresent(Image::dispose);
    image = Optional.of(Pictures.imageOf(viewer.getDisplay(), frame.pixels(), zoom));
    rendering = Optional.of(frame.rendering());
    viewer.redraw();
  }
}
