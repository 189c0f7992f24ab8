package org.anymach.ui.tests.launch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.anymach.render.Layer;
import org.anymach.results.Summary;
import org.anymach.ui.Places;
import org.anymach.ui.tests.driver.Bot;
import org.anymach.ui.tests.driver.BotItems;
import org.anymach.ui.tests.driver.BotViewer;
import org.anymach.ui.tests.driver.Ui;
import org.anymach.ui.tests.driver.WorkbenchFixture;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.console.ConsolePlugin;
import org.eclipse.ui.console.IConsoleConstants;
import org.eclipse.ui.console.TextConsole;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Runs in a JVM of their own: their settings, console, failures, and stop and resume. */
public class LaunchTest extends WorkbenchFixture {
  /** A case that outlasts any test. */
  public static final String ENDLESS =
      """
      format = 1
      [mesh.box]
      from = [0, 0]
      to = [1, 1]
      cells = [48, 48]
      [fluid]
      viscosity = 0.01
      [boundary.ymax]
      type = "wall"
      velocity = [1, 0]
      [boundary."*"]
      type = "wall"
      [time]
      end = 1e4
      step = 0.01
      """;

  private static final String DRIFT =
      """
      format = 1
      [parameters]
      g = 2
      [mesh.box]
      from = [0, 0]
      to = [1, 1]
      cells = [4, 4]
      periodic = ["x", "y"]
      [source]
      acceleration = ["g", 0]
      [time]
      end = 1
      step = 0.25
      [[probe]]
      name = "middle"
      at = [0.4, 0.4]
      """;

  @AfterEach
  void clearLaunches() throws CoreException {
    Solvers.clear();
  }

  @Test
  public void aSchemeOfAnotherBundleIsChosenInTheEditorAndRunsWithOverrides() throws Exception {
    Bot editor = bot.openEditor(create("dérive.flow.toml", DRIFT));
    editor.activateTab("Scheme and Time");
    editor.comboBoxWithLabel("Scheme").setSelection("drift");
    bot.clickMenu("Simulation", "Run Settings");
    Bot settings = bot.shell("Run Configurations");
    settings.textWithLabel("Overrides").setText("parameters.g");
    settings.label("as KEY=VALUE");
    settings.textWithLabel("Overrides").setText("parameters.g=3\ntime.step=0.125");
    settings.spinnerWithLabel("Threads").setSelection(1);
    settings.textWithLabel("Results folder").setText("mes résultats");
    settings.button("Apply").click();
    settings.captureScreenshot("run-settings");
    settings.button("Run").click();
    bot.waitUntilShellCloses("Run Configurations");

    Summary summary = Solvers.waitForEnd(folder().resolve("mes résultats"));
    assertEquals(8, summary.steps());
    assertEquals("drift", summary.details().get("scheme"));
    assertEquals(3, summary.probes().get("middle").velocity().getFirst(), 1e-12);
  }

  @Test
  void aRunShowsItsProgressStopsAndResumes() throws Exception {
    bot.openEditor(create("lid.flow.toml", ENDLESS));
    Path results = folder().resolve("lid.results");
    bot.clickToolbarButton("Run Case");
    Ui.waitUntil("the results", () -> Places.page().getPerspective().getId().contains("results"));
    bot.activatePerspective("org.anymach.ui.modelling.perspective");
    bot.viewById(IConsoleConstants.ID_CONSOLE_VIEW).styledText().waitForText("left");
    bot.captureScreenshot("running");
    bot.clickToolbarButton("Stop Run");
    Summary stopped = Solvers.waitForEnd(results);
    assertEquals(Summary.Status.CANCELLED, stopped.status());

    bot.clickMenu("Simulation", "Resume Run");
    Solvers.waitForSteps(results, stopped.steps());
    bot.viewById(IConsoleConstants.ID_CONSOLE_VIEW);
    bot.clickToolbarButton("Terminate");
    Summary resumed = Solvers.waitForEnd(results);
    assertTrue(resumed.steps() > stopped.steps());
    assertEquals(resumed.steps(), Solvers.steps(results));
  }

  @Test
  void badInputLeadsToItsLine() throws Exception {
    create("typo.flow.toml", ENDLESS.replace("viscosity", "viscosty"));
    BotItems files = bot.viewById(IPageLayout.ID_PROJECT_EXPLORER).tree();
    files.expandNode(project.getName()).select("typo.flow.toml");
    files.clickContextMenu("Run As", "1 Anymach Case");
    Bot refusal = bot.shell("The Case Cannot Be Run");
    refusal.label("viscosity");
    refusal.button("Go to Line 7").click();
    bot.waitUntilShellCloses("The Case Cannot Be Run");
    StyledText source = bot.editorByTitle("typo.flow.toml").styledText().widget();
    assertEquals(6, Ui.get(() -> source.getLineAtOffset(source.getSelection().x)));

    Ui.waitUntil("a link in the console", LaunchTest::hasLink);
  }

  @Test
  void aFailureLeadsToItsPlaceInTheMesh() throws Exception {
    String source = "[source]\nforce = [\"if(t > 0.025, sqrt(1.9 - x - y), 0)\", 0]\n";
    bot.openEditor(create("burst.flow.toml", ENDLESS + source));
    bot.clickMenu("Simulation", "Run Case");
    Bot failure = bot.shell("The Run Failed");
    failure.captureScreenshot("run-failed");
    failure.button("Show in Mesh").click();
    bot.waitUntilShellCloses("The Run Failed");
    var viewer = new BotViewer(bot.editorByTitle("case.flow.toml"));
    viewer.waitForPicture();
    Layer mark = Ui.get(() -> viewer.widget().scene().orElseThrow().layers().getLast());
    double[] point = ((Layer.Marker) mark).point();
    assertEquals(1.95, point[0] + point[1], 0.05);
    bot.captureScreenshot("failure-in-mesh");
  }

  private static boolean hasLink() {
    return Stream.of(ConsolePlugin.getDefault().getConsoleManager().getConsoles())
        .anyMatch(
            console -> console instanceof TextConsole text && text.getHyperlinks().length > 0);
  }
}
