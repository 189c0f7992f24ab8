package org.anymach.ui.tests.installed;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import org.anymach.core.Location;
import org.anymach.ui.Places;
import org.anymach.ui.tests.driver.Ui;
import org.anymach.ui.tests.driver.WorkbenchBot;
import org.anymach.ui.tests.launch.Solvers;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.Test;

/** Runs in the unpacked product: finds it as a new user does, and leaves a run going. */
class ExitScenario {
  static final String CASE = "cavité.flow.toml";
  static final String RESULTS = "cavité.results";

  @Test
  void theWorkbenchOpensOnItsFirstStepsAndStartsARun() {
    var bot = new WorkbenchBot();
    assertEquals("Anymach", Platform.getProduct().getName());
    assertEquals("Modelling", Ui.get(() -> Places.page().getPerspective().getLabel()));
    bot.link("1. Create the example");
    bot.captureScreenshot("first-start");

    Ui.run(() -> Places.open(Location.of(Path.of(CASE))));
    bot.editorByTitle(CASE);
    bot.clickToolbarButton("Run Case");
    Solvers.waitForSteps(Path.of(RESULTS), 0);
  }
}
