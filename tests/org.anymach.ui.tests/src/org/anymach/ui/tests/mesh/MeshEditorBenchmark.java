package org.anymach.ui.tests.mesh;

import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.anymach.mesh.Box;
import org.anymach.mesh.Mesh;
import org.anymach.mesh.Shape;
import org.anymach.mesh.io.MeshFiles;
import org.anymach.render.Camera;
import org.anymach.render.Picture;
import org.anymach.ui.tests.driver.BotViewer;
import org.anymach.ui.tests.driver.Ui;
import org.anymach.ui.tests.driver.WorkbenchFixture;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Listener;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Opens large meshes in the editor and drags them. It prints how long the UI thread was ever kept
 * busy, and the time from a move of the mouse to the painted picture.
 */
class MeshEditorBenchmark extends WorkbenchFixture {
  private static final int CELLS = Integer.getInteger("anymach.cells", 1_000_000);
  private static final int FRAMES = 40;
  private static final int HEARTBEAT_MILLIS = 5;

  private long lastBeat;
  private long longestPause;

  @ParameterizedTest
  @EnumSource(names = {"TRIANGLE", "HEX", "TET"})
  void openAndDrag(Shape shape) throws Exception {
    int dimension = shape.dimension();
    double pieces = shape == Shape.TET ? 6 : shape == Shape.TRIANGLE ? 2 : 1;
    int[] cells = new int[dimension];
    Arrays.fill(cells, (int) Math.ceil(Math.pow(CELLS / pieces, 1.0 / dimension) - 1e-9));
    Mesh mesh =
        Box.of(new double[dimension], Arrays.copyOf(new double[] {2, 1, 1}, dimension), cells)
            .mesh(shape);
    MeshFiles.write(mesh, folder().resolve("large.msh"));
    // The first editor of a session loads its classes on the UI thread, whatever the mesh.
    new BotViewer(bot.openEditor(copy(Cylinder.mesh()))).waitForPicture();

    long start = System.nanoTime();
    Ui.run(this::startHeartbeat);
    var viewer = new BotViewer(bot.openEditor(project.getFile("large.msh")));
    Picture picture = viewer.waitForPicture().picture();
    double seconds = (System.nanoTime() - start) / 1e9;
    double pause = Ui.get(this::stopHeartbeat);

    viewer.mouse(SWT.MouseDown, 200, 200, 1, 0, 1);
    double[] millis = new double[FRAMES];
    Arrays.setAll(millis, frame -> frame(viewer, 205 + 2 * frame));
    Arrays.sort(millis);
    System.out.printf(
        Locale.ROOT,
        "benchmark: %d %s cells open in %.1f s, longest pause of the UI %.0f ms;"
            + " dragged at %d x %d: median %.0f ms, slowest %.0f ms%n",
        mesh.cellCount(),
        shape.label(),
        seconds,
        pause,
        picture.width(),
        picture.height(),
        millis[FRAMES / 2],
        millis[FRAMES - 1]);
  }

  private static double frame(BotViewer viewer, int x) {
    var painted = new CompletableFuture<Long>();
    Camera before = Ui.get(viewer.widget()::camera);
    Listener watch =
        _ -> {
          if (viewer.widget().isCurrent() && !viewer.widget().camera().equals(before)) {
            painted.complete(System.nanoTime());
          }
        };
    Ui.run(() -> viewer.widget().addListener(SWT.Paint, watch));
    long start = System.nanoTime();
    viewer.mouse(SWT.MouseMove, x, 200, 0, SWT.BUTTON1, 0);
    long end = painted.orTimeout(1, TimeUnit.MINUTES).join();
    Ui.run(() -> viewer.widget().removeListener(SWT.Paint, watch));
    return (end - start) / 1e6;
  }

  private void startHeartbeat() {
    lastBeat = System.nanoTime();
    longestPause = 0;
    Ui.display().timerExec(HEARTBEAT_MILLIS, this::beat);
  }

  private void beat() {
    if (lastBeat != 0) {
      long now = System.nanoTime();
      longestPause = Math.max(longestPause, now - lastBeat);
      lastBeat = now;
      Ui.display().timerExec(HEARTBEAT_MILLIS, this::beat);
    }
  }

  private double stopHeartbeat() {
    lastBeat = 0;
    return longestPause / 1e6;
  }
}
