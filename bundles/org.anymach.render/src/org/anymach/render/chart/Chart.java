package org.anymach.render.chart;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.anymach.core.AtomicFile;
import org.anymach.core.Table;
import org.anymach.render.Range;
import org.anymach.render.Theme;
import org.anymach.render.internal.Lettering;
import org.anymach.results.Plot;

/** Curves on two axes. The same chart goes to the screen, to a report and to files. */
public record Chart(String title, Axis x, Axis y, List<Series> series) {
  /**
   * One axis. A logarithmic one shows the sizes of values, and leaves out zeros.
   *
   * @param view what is shown, in decimal logarithms on a logarithmic axis; if absent, all the data
   */
  public record Axis(String label, boolean logarithmic, Optional<Range> view) {
    /** Where a value lies along the axis: itself, or its logarithm. */
    public double position(double value) {
      return logarithmic ? Math.log10(Math.abs(value)) : value;
    }

    /** The inverse of {@link #position}. */
    public double value(double position) {
      return logarithmic ? Math.pow(10, position) : position;
    }
  }

  /** Copies the list. */
  public Chart {
    series = List.copyOf(series);
  }

  /** A chart with linear axes. The title may be empty. */
  public static Chart of(String title, String labelX, String labelY, List<Series> series) {
    return new Chart(
        title,
        new Axis(labelX, false, Optional.empty()),
        new Axis(labelY, false, Optional.empty()),
        series);
  }

  /** The chart of a study's figure. */
  public static Chart of(Plot plot) {
    List<Series> series = plot.curves().stream().map(Series::of).toList();
    return of(plot.title(), plot.labelX(), plot.labelY(), series)
        .withLogX(plot.logX())
        .withLogY(plot.logY());
  }

  public Chart withTitle(String newTitle) {
    return new Chart(newTitle, x, y, series);
  }

  public Chart withLogX(boolean logarithmic) {
    return new Chart(title, new Axis(x.label(), logarithmic, Optional.empty()), y, series);
  }

  public Chart withLogY(boolean logarithmic) {
    return new Chart(title, x, new Axis(y.label(), logarithmic, Optional.empty()), series);
  }

  /** Shows part of the chart. If only x is given, y fits what is in view. */
  public Chart withView(Optional<Range> viewX, Optional<Range> viewY) {
    return new Chart(
        title,
        new Axis(x.label(), x.logarithmic(), viewX),
        new Axis(y.label(), y.logarithmic(), viewY),
        series);
  }

  /** Draws the chart. On a machine with no fonts the picture is blank. */
  public ChartPicture draw(Theme theme, int width, int height, double pixelRatio) {
    return new ChartLayout(this, theme, width / pixelRatio).toPicture(width, height, pixelRatio);
  }

  /** An {@code svg} element, for a file of its own or to stand among others in a web page. */
  public String svg(Theme theme, int width, int height) {
    return new ChartLayout(this, theme, width).toSvg(width, height);
  }

  /** All the data. Curves share a column of x where they have the same. */
  public Table table() {
    int rows = series.stream().mapToInt(curve -> curve.x().length).max().orElse(0);
    List<String> names = new ArrayList<>();
    List<double[]> columns = new ArrayList<>();
    for (int i = 0; i < series.size(); i++) {
      Series curve = series.get(i);
      if (i == 0 || !Arrays.equals(curve.x(), series.get(i - 1).x())) {
        names.add(i == 0 ? x.label() : x.label() + " (" + curve.name() + ")");
        columns.add(padded(curve.x(), rows));
      }
      names.add(curve.name());
      columns.add(padded(curve.y(), rows));
    }
    return Table.of(names, columns);
  }

  private static double[] padded(double[] values, int length) {
    double[] padded = Arrays.copyOf(values, length);
    Arrays.fill(padded, values.length, length, Double.NaN);
    return padded;
  }

  /** Writes SVG or CSV if the file's name ends so, and PNG otherwise. The size is in points. */
  public void write(Path file, Theme theme, int width, int height, double pixelRatio)
      throws IOException {
    String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
    if (name.endsWith(".csv")) {
      AtomicFile.write(file, table()::write);
    } else if (name.endsWith(".svg")) {
      AtomicFile.write(file, svg(theme, width, height));
    } else if (!Lettering.hasFonts()) {
      throw new IOException("charts need fontconfig and a font; only .csv can be written without");
    } else {
      int across = (int) Math.round(width * pixelRatio);
      draw(theme, across, (int) Math.round(height * pixelRatio), pixelRatio)
          .picture()
          .writePng(file);
    }
  }
}
