package org.anymach.render;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.anymach.core.InputException;
import org.anymach.core.Progress;
import org.anymach.mesh.Boundaries;
import org.anymach.mesh.Geometry;
import org.anymach.mesh.Mesh;
import org.anymach.mesh.Motion;
import org.anymach.render.geometry.Plane;
import org.anymach.render.geometry.Segments;
import org.anymach.render.plot.FieldOptions;
import org.anymach.render.plot.FieldPlot;
import org.anymach.render.plot.MeshOptions;
import org.anymach.render.plot.MeshPlot;
import org.anymach.testing.AnalyticFlow;
import org.anymach.testing.Meshes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class RenderingTest {
  private static int[] pixel(Rendering rendering, double... point) {
    Projection projection = rendering.projection();
    return new int[] {
      (int) projection.toScreen(point, 0, 0), (int) projection.toScreen(point, 0, 1)
    };
  }

  private static int colourAt(Rendering rendering, double... point) {
    int[] pixel = pixel(rendering, point);
    return rendering.picture().colour(pixel[0], pixel[1]);
  }

  private static int difference(int one, int other) {
    int most = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      most = Math.max(most, Math.abs((one >> shift & 0xff) - (other >> shift & 0xff)));
    }
    return most;
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 200})
  void everyPixelOfLinearFieldsHasItsColourAndNoneIsMissed(int cellsAcross) throws InputException {
    Mesh mesh = Motion.move(Meshes.MIXED.jittered(cellsAcross, 1), p -> p[0] += 1e4);
    AnalyticFlow flow = AnalyticFlow.linear(mesh);
    Scene scene =
        new FieldPlot().scene(flow.snapshot(), FieldOptions.of("pressure"), Progress.NONE);
    Rendering rendering = Rendering.of(scene, Camera.fit(scene.bounds()), 340, 260, 1);
    int[] low = pixel(rendering, 1e4, 0, 0);
    int[] high = pixel(rendering, 1e4 + 1, 1, 0);
    for (int y = high[1] + 2; y < low[1] - 2; y++) {
      for (int x = low[0] + 2; x < high[0] - 2; x++) {
        double exact = flow.pressureAt().applyAsDouble(rendering.pick(x, y).orElseThrow().point());
        int expected = scene.colourBar().orElseThrow().colour(exact);
        assertTrue(difference(expected, rendering.picture().colour(x, y)) <= 6, x + ", " + y);
      }
    }
    assertTrue(rendering.pick(low[0] - 2, low[1]).isEmpty());
    assertTrue(rendering.pick(-5, 9999).isEmpty());
  }

  @ParameterizedTest
  @EnumSource(names = {"TET", "HEX"})
  void pickingFindsTheNearestFaceFromAnyDirection(Meshes family) {
    Mesh mesh = family.jittered(3, 4);
    MeshPlot plot = new MeshPlot(mesh);
    Scene scene = plot.scene(MeshOptions.of(Theme.LIGHT));
    Random random = new Random(3);
    for (int i = 0; i < 6; i++) {
      Camera camera =
          Camera.fit(scene.bounds(), random.nextDouble(360), random.nextDouble(-80, 80));
      Rendering rendering = Rendering.of(scene, camera, 500, 400, 1);
      double[] eye = camera.axes()[2];
      for (int face : Boundaries.faces(mesh)) {
        Geometry side = new Geometry(mesh).face(face);
        double facing = side.normal(0) * eye[0] + side.normal(1) * eye[1] + side.normal(2) * eye[2];
        double[] centre = {side.faceCentroid(0), side.faceCentroid(1), side.faceCentroid(2)};
        int[] at = pixel(rendering, centre);
        if (facing > 0.3) {
          assertEquals(face, plot.boundaryFaceAt(rendering, at[0], at[1]).orElseThrow());
          assertArrayEquals(centre, rendering.pick(at[0], at[1]).orElseThrow().point(), 0.02);
        }
      }
    }
  }

  @Test
  void boundariesOfPlaneMeshesHaveTheirColourAndArePickedNearby() {
    Mesh mesh = Meshes.TRIANGLE.plain(4);
    MeshPlot plot = new MeshPlot(mesh);
    Rendering rendering = Rendering.of(plot.scene(MeshOptions.of(Theme.DARK)), 500);
    MeshPlot.Part first = plot.parts(Theme.DARK).getFirst();
    assertEquals("xmin", first.name());
    assertTrue(difference(first.colour(), colourAt(rendering, 0, 0.4, 0)) <= 1);
    int[] at = pixel(rendering, 0, 0.4, 0);
    int face = plot.boundaryFaceAt(rendering, at[0] - 4, at[1]).orElseThrow();
    assertEquals(0.375, new Geometry(mesh).face(face).faceCentroid(1));
    assertTrue(plot.boundaryFaceAt(rendering, at[0] + 40, at[1]).isEmpty());
  }

  @Test
  void highlightedCellsShowThroughAndClipsOpenSolids() {
    MeshPlot plot = new MeshPlot(Meshes.HEX.plain(3));
    MeshOptions options = MeshOptions.of(Theme.LIGHT);
    assertEquals(22, middleCell(plot.scene(options)));
    assertEquals(13, middleCell(plot.scene(options.withHighlighted(new int[] {13}))));
    assertEquals(4, middleCell(plot.scene(options.withClip(Optional.of(Plane.across(2, 0.4))))));
  }

  private static int middleCell(Scene scene) {
    Rendering rendering = Rendering.of(scene, Camera.fit(scene.bounds(), 0, 0), 400, 300, 1);
    int[] at = pixel(rendering, 0.5, 0.5, 0.5);
    return rendering.pick(at[0], at[1]).orElseThrow().cell();
  }

  @Test
  void surfacesHideLinesBehindThem() {
    Scene cube = new MeshPlot(Meshes.HEX.plain(1)).scene(MeshOptions.of(Theme.LIGHT));
    Segments rod = new Segments().add(new double[] {0, 0.5, 0}, new double[] {1, 0.5, 2});
    Scene scene = cube.plus(List.of(new Layer.Lines(rod, 0xff0000, 4)));
    Rendering rendering = Rendering.of(scene, Camera.fit(scene.bounds(), 0, 0), 400, 300, 1);
    assertEquals(0xff0000, colourAt(rendering, 0.6, 0.5, 0));
    assertTrue(difference(0xff0000, colourAt(rendering, 0.4, 0.5, 0)) > 50);
  }

  @Test
  void camerasKeepThePointUnderThePointer() {
    Viewport viewport = new Viewport(30, 20, 500, 300);
    Camera camera = Camera.fit(Region.of(Meshes.HEX.plain(1))).rotated(50, -70);
    double[] point = new Projection(camera, viewport).toWorld(100, 80, 17);
    Projection moved =
        new Projection(camera.zoomed(viewport, 3, 100, 80).panned(viewport, 7, -9), viewport);
    assertEquals(107, moved.toScreen(point, 0, 0), 1e-9);
    assertEquals(71, moved.toScreen(point, 0, 1), 1e-9);
    assertEquals(3 * camera.scale(viewport), moved.scale(), 1e-9);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-320, 1, 1e308, Double.NaN, Double.POSITIVE_INFINITY})
  void flatAndWildFieldsDrawAtAnySizeAndZoom(double value) throws InputException {
    FieldOptions all =
        FieldOptions.of("pressure").withContours(5).withMeshLines(true).withArrows(true);
    for (double sign : new double[] {1, -1}) {
      AnalyticFlow flow =
          new AnalyticFlow(Meshes.QUAD.plain(3), p -> p[0] < 0.5 ? value : sign * value);
      Scene scene = new FieldPlot().scene(flow.snapshot(), all.withTitle("t"), Progress.NONE);
      assertTrue(scene.colourBar().orElseThrow().range().span() > 0);
      assertEquals(1, Rendering.of(scene, Camera.fit(scene.bounds()), 0, 3, 2).picture().width());
      Viewport viewport = Rendering.viewport(scene, 300, 200, 1);
      Camera close = Camera.fit(scene.bounds()).zoomed(viewport, 1e6, 130, 100);
      assertTrue(Rendering.of(scene, close, 300, 200, 1).pick(130, 100).isPresent());
    }
  }

  @Test
  void signedFieldsAreCentredOnZeroAndSayWhenTheyAreClipped() throws InputException {
    AnalyticFlow flow = AnalyticFlow.linear(Meshes.QUAD.plain(4));
    FieldOptions options = FieldOptions.of("velocity_x");
    ColourScale scale = new FieldPlot().colours(flow.snapshot(), options);
    assertEquals(
        new ColourScale("velocity x", ColourMap.DIVERGING, new Range(-1.625, 1.625)), scale);
    scale = new FieldPlot().colours(flow.snapshot(), options.withRange(new Range(Double.NaN, 0)));
    assertEquals("velocity x (clipped)", scale.label());
  }

  /** Checked in CIE L*, which is independent of the space that the maps are made in. */
  @ParameterizedTest
  @EnumSource
  void colourMapsGrowLighterAtAnEvenRate(ColourMap map) {
    double end = map == ColourMap.DIVERGING ? 0.5 : 1;
    double[] steps = new double[10];
    Arrays.setAll(
        steps, i -> lightness(map.at(end * (i + 1) / 10)) - lightness(map.at(end * i / 10)));
    double mean = Arrays.stream(steps).average().orElseThrow();
    assertTrue(mean > 6);
    assertFalse(
        Arrays.stream(steps).anyMatch(step -> Math.abs(step / mean - 1) > 0.25),
        Arrays.toString(steps));
  }

  @Test
  void theDivergingMapIsBlueThenRedWithNoThirdHue() {
    for (int i = 1; i <= 50; i++) {
      int cool = ColourMap.DIVERGING.at(0.5 - i / 100.0);
      int warm = ColourMap.DIVERGING.at(0.5 + i / 100.0);
      assertTrue((cool & 0xff) > (cool >> 8 & 0xff) && warm >> 16 > (warm >> 8 & 0xff), "at " + i);
    }
  }

  private static double lightness(int colour) {
    double[] weights = {0.0722, 0.7152, 0.2126};
    double luminance = 0;
    for (int i = 0; i < 3; i++) {
      double value = (colour >> 8 * i & 0xff) / 255.0;
      luminance +=
          weights[i] * (value < 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4));
    }
    return 116 * Math.cbrt(luminance) - 16;
  }
}
