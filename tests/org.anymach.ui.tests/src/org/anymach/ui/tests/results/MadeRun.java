package org.anymach.ui.tests.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.anymach.core.InputException;
import org.anymach.mesh.Box;
import org.anymach.mesh.Geometry;
import org.anymach.mesh.Mesh;
import org.anymach.mesh.Shape;
import org.anymach.results.Flow;
import org.anymach.results.HistoryWriter;
import org.anymach.results.ResultsFolder;
import org.anymach.results.Summary;

/**
 * Writes results as a run would, of a known flow in the unit square or cube: a rotation about the
 * middle, with the pressure {@code level + time + x}. The lift is a sine wave of frequency 3.
 */
final class MadeRun implements Flow {
  private static final int STEPS_PER_UNIT = 100;
  private static final List<String> COLUMNS = List.of("step", "time", "mass", "body.x", "body.y");

  private final ResultsFolder folder;
  private final Mesh mesh;
  private final Geometry geometry;
  private final double level;
  private int time = -1;

  MadeRun(Path path, double level, int... cells) throws IOException {
    this(path, level, cells.length == 2 ? Shape.QUAD : Shape.HEX, cells);
  }

  MadeRun(Path path, double level, Shape shape, int... cells) throws IOException {
    folder = new ResultsFolder(Files.createDirectories(path));
    this.level = level;
    mesh = Box.of(new double[3], new double[] {1, 1, 1}, cells).mesh(shape);
    geometry = new Geometry(mesh);
    String rest = cells.length == 3 ? ", 0" : "";
    Files.writeString(
        folder.caseFile(),
        """
        format = 1
        title = "Made & known"
        mesh.box = { from = [0, 0%1$s], to = [1, 1%2$s], cells = %3$s }
        boundary."*".type = "wall"
        time = { end = 5, step = 0.01 }
        exact.pressure = "t + x"
        probe = [{ name = "eye", at = [0.25, 0.75%1$s] }]
        line = [{ name = "across", from = [0, 0.5%1$s], to = [1, 0.5%1$s], points = 5 }]
        """
            .formatted(rest, rest.replace('0', '1'), Arrays.toString(cells)));
    folder.startHistory(COLUMNS).close();
  }

  ResultsFolder folder() {
    return folder;
  }

  /** Writes the fields of each whole time up to this one, and the history between. */
  MadeRun advanceTo(int end) throws IOException, InputException {
    while (time < end) {
      int done = time * STEPS_PER_UNIT;
      try (HistoryWriter history = folder.resumeHistory(COLUMNS, Math.max(0, done))) {
        for (int step = Math.max(0, done + 1); step <= done + STEPS_PER_UNIT; step++) {
          double now = (double) step / STEPS_PER_UNIT;
          history.append(new double[] {step, now, 1, 2 + level, Math.sin(6 * Math.PI * now)});
        }
      }
      time++;
      folder.resumeFields(mesh, time).write(time, time, this);
    }
    return this;
  }

  Path finish(Summary.Status status, Map<String, Object> details) throws IOException {
    Map<String, List<Double>> forces = Map.of("body", List.of(2 + level, 0.0));
    folder.write(
        new Summary(status, mesh.cellCount(), time, time, 1, Map.of(), forces, Map.of(), details));
    return folder.path();
  }

  Path finish() throws IOException {
    return finish(Summary.Status.FINISHED, Map.of("scheme", "made"));
  }

  private static double rotation(double x, double y, int axis) {
    return axis == 0 ? 0.5 - y : axis == 1 ? x - 0.5 : 0;
  }

  @Override
  public double density(int cell) {
    return 1;
  }

  @Override
  public double pressure(int cell) {
    return level + time + geometry.cell(cell).centroid(0);
  }

  @Override
  public double velocity(int cell, int axis) {
    return rotation(geometry.cell(cell).centroid(0), geometry.centroid(1), axis);
  }

  @Override
  public double boundaryVelocity(int face, int axis) {
    return rotation(geometry.face(face).faceCentroid(0), geometry.faceCentroid(1), axis);
  }

  @Override
  public double soundSpeed(int cell) {
    return 10;
  }
}
