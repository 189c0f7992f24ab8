package org.anymach.ui.tests.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.anymach.render.Layer;
import org.anymach.results.ResultsFolder;
import org.anymach.results.Summary;
import org.anymach.run.RunListener;
import org.anymach.run.RunRequest;
import org.anymach.ui.Places;
import org.anymach.ui.Services;
import org.anymach.ui.results.internal.ResultsPerspective;
import org.anymach.ui.tests.driver.Bot;
import org.anymach.ui.tests.driver.BotViewer;
import org.anymach.ui.tests.driver.Ui;
import org.anymach.ui.viewer.Viewer;
import org.junit.jupiter.api.Test;

class RunsViewTest extends ResultsFixture {
  @Test
  void listsStatusAndSettingsAndLeadsToFailures() throws Exception {
    new MadeRun(folder().resolve("killed.results"), 0, 3, 3).advanceTo(2);
    Map<String, Object> failure =
        Map.of(
            "message",
            "the density vanished",
            "cure",
            "Halve the step.",
            "position",
            List.of(0.5, 0.25));
    open(
        new MadeRun(folder().resolve("failed.results"), 0, 4, 2)
            .advanceTo(1)
            .finish(Summary.Status.FAILED, Map.of("failure", failure)));
    Places.refresh(folder());
    Bot view = view(ResultsPerspective.RUNS);
    view.table().waitForRows("failed", "killed");
    assertEquals("Failed", view.table().cell("failed", 1));
    assertEquals("Broken off", view.table().cell("killed", 1));
    assertEquals("2 of 5", view.table().cell("killed", 2));
    assertEquals("4 × 2 quad", view.table(1).cell("Mesh", 1));
    view.label("the density vanished. Halve the step.");
    Viewer viewer = new BotViewer(view(ResultsPerspective.FIELD)).widget();
    waitForScene(
        viewer,
        "the place of the failure",
        scene ->
            scene.layers().getLast() instanceof Layer.Marker marker && marker.point()[1] == 0.25);
    view.table().select("killed");
    waitForScene(viewer, "the other run", scene -> scene.subtitle().equals("t = 2"));
  }

  @Test
  void deletesAfterAskingAndKeepsOtherFiles() throws Exception {
    Path file =
        create(
                "still.flow.toml",
                """
        format = 1
        mesh.box = { from = [0, 0], to = [1, 1], cells = [4, 4] }
        boundary."*".type = "wall"
        time = { end = 0.1, step = 0.1 }
        """)
            .getLocation()
            .toPath();
    Path results = Services.engine().run(RunRequest.of(file), RunListener.SILENT).folder();
    Files.writeString(results.resolve("notes.txt"), "mine");
    open(results);
    Bot view = view(ResultsPerspective.RUNS);
    view.table().waitForRows("still");
    for (String answer : List.of("Cancel", "Delete")) {
      assertTrue(new ResultsFolder(results).holdsResults());
      bot.clickToolbarButton("Delete");
      bot.shell("Delete Results").button(answer).click();
      bot.waitUntilShellCloses("Delete Results");
      Ui.waitForJobs();
    }
    view.table().waitForRows();
    try (Stream<Path> left = Files.list(results)) {
      assertEquals(List.of(results.resolve("notes.txt")), left.toList());
    }
  }
}
