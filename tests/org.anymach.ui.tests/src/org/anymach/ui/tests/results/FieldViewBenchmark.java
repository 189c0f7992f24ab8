package org.anymach.ui.tests.results;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.anymach.mesh.Shape;
import org.anymach.render.Scene;
import org.anymach.ui.results.internal.ResultsPerspective;
import org.anymach.ui.tests.driver.Bot;
import org.anymach.ui.tests.driver.BotViewer;
import org.anymach.ui.tests.driver.Ui;
import org.anymach.ui.viewer.Viewer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Changes field and time on large results. It prints the time from each choice to its picture, how
 * long the UI thread ever took to answer, and the heap after the second and the last stored time.
 */
class FieldViewBenchmark extends ResultsFixture {
  private static final int CELLS = Integer.getInteger("anymach.cells", 1_000_000);
  private static final int LAST_TIME = 5;

  private long slowestChange;
  private long slowestAnswer;

  @ParameterizedTest
  @EnumSource(names = {"TRIANGLE", "HEX"})
  void changeFieldAndTime(Shape shape) throws Exception {
    int[] cells = new int[shape.dimension()];
    Arrays.fill(
        cells,
        (int) Math.ceil(Math.pow(CELLS / (shape == Shape.HEX ? 1 : 2), 1.0 / cells.length) - 1e-9));
    Path large =
        new MadeRun(folder().resolve("large.results"), 0, shape, cells)
            .advanceTo(LAST_TIME)
            .finish();
    // The first views of a session load their classes on the UI thread, whatever the mesh.
    open(new MadeRun(folder().resolve("small.results"), 0, 2, 2).advanceTo(0).finish());
    Bot view = view(ResultsPerspective.FIELD);
    Viewer viewer = new BotViewer(view).widget();
    waitForScene(viewer, "the small run", _ -> true);

    measure(viewer, () -> open(large), scene -> scene.subtitle().equals("t = " + LAST_TIME));
    double opening = slowestChange / 1e9;
    slowestChange = 0;
    for (String field : List.of("pressure", "velocity_x", "vorticity")) {
      measure(
          viewer,
          () -> view.comboBoxWithLabel("Field").setSelection(field),
          scene -> scene.colourBar().orElseThrow().label().startsWith(field.replace('_', ' ')));
    }
    long[] heaps = new long[LAST_TIME + 1];
    for (int time = 0; time <= LAST_TIME; time++) {
      int index = time;
      measure(
          viewer,
          () -> view.scaleWithLabel("Time").setSelection(index),
          scene -> scene.subtitle().equals("t = " + index));
      System.gc();
      heaps[time] = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() >> 20;
    }
    System.out.printf(
        Locale.ROOT,
        "benchmark: %d %s cells open in %.1f s; slowest change of field or time %.2f s;"
            + " slowest answer of the UI %.0f ms; heap %d MB after 2 times, %d MB after %d%n",
        CELLS,
        shape.label(),
        opening,
        slowestChange / 1e9,
        slowestAnswer / 1e6,
        heaps[1],
        heaps[LAST_TIME],
        heaps.length);
  }

  private void measure(Viewer viewer, Runnable change, Predicate<Scene> done)
      throws InterruptedException {
    long start = System.nanoTime();
    change.run();
    boolean shown = false;
    while (!shown) {
      Thread.sleep(5);
      long asked = System.nanoTime();
      shown = Ui.get(() -> viewer.scene().filter(done).isPresent() && viewer.isCurrent());
      slowestAnswer = Math.max(slowestAnswer, System.nanoTime() - asked);
      assertTrue(asked - start < 120e9, "no picture after two minutes");
    }
    slowestChange = Math.max(slowestChange, System.nanoTime() - start);
  }
}
