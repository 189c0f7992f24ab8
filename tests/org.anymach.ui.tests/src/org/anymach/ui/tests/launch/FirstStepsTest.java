package org.anymach.ui.tests.launch;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.anymach.render.Scene;
import org.anymach.ui.Places;
import org.anymach.ui.launch.Launches;
import org.anymach.ui.tests.driver.Bot;
import org.anymach.ui.tests.driver.BotViewer;
import org.anymach.ui.tests.driver.Ui;
import org.anymach.ui.tests.driver.WorkbenchFixture;
import org.anymach.ui.viewer.Viewer;
import org.eclipse.core.runtime.CoreException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The guided first run. */
class FirstStepsTest extends WorkbenchFixture {
  @AfterEach
  void clearLaunches() throws CoreException {
    Solvers.clear();
  }

  @Test
  void theStepsLeadFromTheExampleToItsPicture() throws Exception {
    Bot guide = bot.viewById("org.anymach.ui.start");
    bot.captureScreenshot("first-steps");
    guide.link("1. Create the example").click();
    bot.editorByTitle("cylinder.flow.toml");
    bot.captureScreenshot("first-steps-case");
    guide.link("2. Look at its mesh").click();
    new BotViewer(bot.editorByTitle("cylinder.msh")).waitForPicture();
    guide.link("3. Run it").click();
    Ui.waitUntil("the results", () -> Places.page().getPerspective().getId().contains("results"));
    Path results = folder().resolveSibling("First run/cylinder.results");
    Ui.run(() -> Launches.stop(results));
    assertTrue(Solvers.waitForEnd(results).steps() > 0);

    bot.activatePerspective("org.anymach.ui.modelling.perspective");
    bot.viewById("org.anymach.ui.start").link("4. See the flow").click();
    Ui.waitUntil(
        "a picture of a field",
        () ->
            bot.all(Viewer.class)
                .anyMatch(viewer -> viewer.scene().flatMap(Scene::colourBar).isPresent()));
  }
}
