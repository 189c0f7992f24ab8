package org.anymach.ui.tests.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import org.anymach.core.InputException;
import org.anymach.core.Numbers;
import org.anymach.render.chart.Chart;
import org.anymach.results.ResultsFolder;
import org.anymach.results.Summary;
import org.anymach.ui.Places;
import org.anymach.ui.launch.Launches;
import org.anymach.ui.results.internal.ResultsPerspective;
import org.anymach.ui.tests.driver.Bot;
import org.anymach.ui.tests.driver.BotItems;
import org.anymach.ui.tests.driver.BotViewer;
import org.anymach.ui.tests.driver.Ui;
import org.anymach.ui.viewer.Viewer;
import org.junit.jupiter.api.Test;

/** A real run, in its own JVM, as the views see it. */
class CylinderRunTest extends ResultsFixture {
  private static int rows(Chart chart) {
    return chart.series().isEmpty() ? 0 : chart.series().getFirst().x().length;
  }

  private static Summary waitForSummary(ResultsFolder results) throws InputException {
    Ui.waitUntil(
        "the run to end",
        () -> Files.exists(results.summaryFile()) && !Launches.isRunning(results.path()));
    return results.summary();
  }

  @Test
  void monitorsGrowTheRunStopsAndResumesAndTheFieldHasTheProbesValue() throws Exception {
    bot.clickMenu("File", "New", "Case");
    Bot wizard = bot.shell("New Case");
    // The shedding cylinder never settles, so it is still running whenever it is told to stop.
    wizard.table().select("cylinder-shedding");
    wizard.button("Finish").click();
    bot.waitUntilShellCloses("New Case");
    bot.editorByTitle("cylinder-shedding.flow.toml");
    bot.clickMenu("Simulation", "Run Case");
    ResultsFolder results = new ResultsFolder(folder().resolve("cylinder-shedding.results"));
    Ui.waitUntil(
        "the Results perspective",
        () -> Places.page().getPerspective().getId().equals(ResultsPerspective.ID));
    Bot monitors = view(ResultsPerspective.MONITORS);
    Bot runs = view(ResultsPerspective.RUNS);
    long steps = watchAndStop(monitors, runs, results, 0).steps();
    runs.table().clickContextMenu("Resume");
    Summary summary = watchAndStop(monitors, runs, results, steps);
    assertTrue(summary.steps() > steps);
    long last = summary.steps();
    waitForChart(monitors, "one row for each step", chart -> rows(chart) == last + 1);

    Bot field = view(ResultsPerspective.FIELD);
    Viewer viewer = new BotViewer(field).widget();
    String time = "t = " + Numbers.brief(summary.time(), 6);
    waitForScene(viewer, "the last time", scene -> scene.subtitle().equals(time));
    field.comboBoxWithLabel("Field").setSelection("pressure");
    waitForScene(
        viewer,
        "the pressure",
        scene -> scene.colourBar().orElseThrow().label().equals("pressure"));
    assertEquals(
        "pressure "
            + Numbers.brief(summary.probes().get("front").pressure(), 6)
            + " at probe front",
        hover(field, "at probe", 0.15, 0.2, 0));
  }

  private static Summary watchAndStop(Bot monitors, Bot runs, ResultsFolder results, long after)
      throws InputException {
    int seen = rows(waitForChart(monitors, "the forces", chart -> rows(chart) > after));
    waitForChart(monitors, "the forces to grow", chart -> rows(chart) > seen);
    waitForStatus(runs, "Running");
    runs.table().clickContextMenu("Stop");
    waitForStatus(runs, "Stopped");
    return waitForSummary(results);
  }

  private static void waitForStatus(Bot runs, String status) {
    runs.table().waitForRows("cylinder-shedding");
    BotItems table = runs.table();
    Ui.waitUntil(status, () -> table.cell("cylinder-shedding", 1).equals(status));
  }
}
