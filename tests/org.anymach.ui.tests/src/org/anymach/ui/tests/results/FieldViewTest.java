package org.anymach.ui.tests.results;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.anymach.render.Camera;
import org.anymach.render.ColourMap;
import org.anymach.render.Layer;
import org.anymach.render.Range;
import org.anymach.render.Scene;
import org.anymach.ui.Places;
import org.anymach.ui.results.internal.ResultsPerspective;
import org.anymach.ui.results.internal.widgets.ChartCanvas;
import org.anymach.ui.tests.driver.Bot;
import org.anymach.ui.tests.driver.BotViewer;
import org.anymach.ui.tests.driver.Ui;
import org.anymach.ui.viewer.Viewer;
import org.junit.jupiter.api.Test;

class FieldViewTest extends ResultsFixture {
  private static Range range(Scene scene) {
    return scene.colourBar().orElseThrow().range();
  }

  private static List<Layer.Fill> fills(Scene scene) {
    return scene.layers().stream()
        .filter(Layer.Fill.class::isInstance)
        .map(Layer.Fill.class::cast)
        .toList();
  }

  private static Viewer showPressure(Bot view, double middle) {
    Viewer viewer = new BotViewer(view).widget();
    waitForScene(viewer, "the first picture", _ -> true);
    view.comboBoxWithLabel("Field").setSelection("pressure");
    waitForScene(viewer, "the pressure", scene -> Math.abs(range(scene).at(0.5) - middle) < 1e-9);
    return viewer;
  }

  @Test
  void followsGrowingResultsPlaysThemAndExports() throws Exception {
    MadeRun run = new MadeRun(folder().resolve("live.results"), 0, 10, 10).advanceTo(1);
    open(run.folder().path());
    Bot view = view(ResultsPerspective.FIELD);
    Viewer viewer = showPressure(view, 1.5);
    run.advanceTo(2);
    waitForScene(viewer, "the new time", scene -> scene.subtitle().equals("t = 2"));
    assertEquals("pressure 2.25 at probe eye", hover(view, "probe", 0.25, 0.75, 0));
    String[] words = hover(view, "at (", 0.62, 0.3, 0).split("[ (,]+");
    assertEquals(2 + Double.parseDouble(words[3]), Double.parseDouble(words[1]), 1e-4);

    view.scaleWithLabel("Time").setSelection(0);
    waitForScene(viewer, "the first time", scene -> scene.subtitle().equals("t = 0"));
    run.advanceTo(3);
    view.label("1 of 4");
    view.button("Play").click();
    waitForScene(viewer, "the end of the play", scene -> scene.subtitle().equals("t = 3"));

    view.link("Fit to all times").click();
    waitForScene(viewer, "the whole range", scene -> range(scene).equals(new Range(0.05, 3.95)));
    view.textWithLabel("Range", 0).setText("1,5");
    waitForScene(viewer, "a decimal comma", scene -> range(scene).min() == 1.5);
    view.textWithLabel("Range", 1).setText("much");
    view.label("one number");

    assertEquals(480, ImageIO.read(export("Export Picture", "p.png").toFile()).getWidth());
    var reader = ImageIO.getImageReadersByFormatName("gif").next();
    try (var stream = ImageIO.createImageInputStream(export("Export Picture", "p.gif").toFile())) {
      reader.setInput(stream);
      assertEquals(4, reader.getNumImages(true));
    }
  }

  @Test
  void switchesAddTheirLayers() throws Exception {
    open(new MadeRun(folder().resolve("a.results"), 0, 6, 6).advanceTo(0).finish());
    Bot view = view(ResultsPerspective.FIELD);
    Viewer viewer = new BotViewer(view).widget();
    int layers = waitForScene(viewer, "the first picture", _ -> true).layers().size();
    for (String extra : List.of("Contours", "Arrows", "Streamlines")) {
      int expected = ++layers;
      view.checkBox(extra).click();
      waitForScene(viewer, extra, scene -> scene.layers().size() == expected);
    }
    view.checkBox("Mesh lines").click();
    view.comboBoxWithLabel("Colours").setSelection("Fire");
    waitForScene(
        viewer,
        "fire",
        scene ->
            scene.colourBar().orElseThrow().map() == ColourMap.FIRE
                && fills(scene).getFirst().edges());
  }

  @Test
  void solidsShowSlicesBoundariesAndIsoSurfaces() throws Exception {
    open(new MadeRun(folder().resolve("cube.results"), 1, 5, 4, 3).advanceTo(0).finish());
    Bot view = view(ResultsPerspective.FIELD);
    Viewer viewer = showPressure(view, 1.5);
    view.comboBoxWithLabel("Cut").setSelection("Slice across x");
    view.scaleWithLabel("Position").setSelection(30);
    waitForScene(
        viewer,
        "the slice",
        scene -> Math.abs(fills(scene).getLast().surface().points()[0] - 0.15) < 1e-12);
    view.comboBoxWithLabel("Boundary").setSelection("ymin");
    waitForScene(
        viewer, "the boundary", scene -> fills(scene).getLast().surface().polygonCount() == 15);
    view.textWithLabel("Iso-values").setText("1,7");
    waitForScene(
        viewer,
        "the iso-surface",
        scene -> Math.abs(fills(scene).getLast().surface().points()[0] - 0.7) < 1e-12);
  }

  @Test
  void twoRunsShareOneCameraOrAreSubtracted() throws Exception {
    new MadeRun(folder().resolve("b.results"), 0.25, 7, 5).advanceTo(1).finish();
    open(new MadeRun(folder().resolve("a.results"), 0, 10, 10).advanceTo(1).finish());
    Places.refresh(folder());
    Bot view = view(ResultsPerspective.FIELD);
    Viewer left = showPressure(view, 1.5);
    Bot runs = view(ResultsPerspective.RUNS);
    runs.table().waitForRows("a", "b");
    runs.table().select("a", "b");
    bot.clickToolbarButton("Compare");
    Viewer right = view.widget(Viewer.class, "on the right", viewer -> viewer != left).widget();
    Scene second = waitForScene(right, "the second run", scene -> scene.title().equals("b"));
    assertEquals(
        range(second),
        range(waitForScene(left, "the first run", scene -> scene.title().equals("a"))));
    Camera before = Ui.get(right::camera);
    new BotViewer(view).drag(100, 100, 140, 110);
    Ui.waitUntil(
        "the cameras to agree",
        () -> !left.camera().equals(before) && left.camera().equals(right.camera()));
    view.checkBox("Show the difference").click();
    waitForScene(left, "the difference", scene -> scene.title().equals("a − b"));
    hover(view, "pressure -0.25 at", 0.4, 0.4, 0);
  }

  @Test
  void truncatedAndMissingFilesGiveMessages() throws Exception {
    MadeRun run = new MadeRun(folder().resolve("cut.results"), 0, 4, 4).advanceTo(1);
    Path last = run.folder().fieldFile(1);
    Files.write(last, Arrays.copyOf(Files.readAllBytes(last), 4000));
    Files.writeString(run.folder().summaryFile(), "{ \"format\": 1, ");
    open(run.folder().path());
    Bot view = view(ResultsPerspective.FIELD);
    BotViewer viewer = new BotViewer(view);
    viewer.waitForMessage("step-000001.vtu: the file is damaged");
    view(ResultsPerspective.RUNS).label("summary.json: the file is damaged");
    view.label("2 of 2");
    view.scaleWithLabel("Time").setSelection(0);
    waitForScene(viewer.widget(), "the whole file", scene -> scene.subtitle().equals("t = 0"));
    open(folder().resolve("nowhere"));
    viewer.waitForMessage("does not exist");
    ChartCanvas chart = view(ResultsPerspective.MONITORS).widget(ChartCanvas.class).widget();
    Ui.waitUntil(
        "a message", () -> chart.message().contains("history.csv: the file does not exist"));
  }
}
