package org.anymach.render.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.anymach.render.Picture;
import org.anymach.render.Range;
import org.anymach.render.Theme;
import org.anymach.render.Viewport;
import org.anymach.render.chart.Series.Style;
import org.anymach.render.internal.Lettering;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultXYDataset;
import org.w3c.dom.Element;

/** Sets a chart up in JFreeChart, and draws it to pixels or SVG. */
final class ChartLayout {
  private static final String NO_FONTS =
      "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"560\" height=\"40\"><text x=\"8\" y=\"24\">"
          + "Charts need fontconfig and a font on the machine that draws them.</text></svg>";

  private final Chart chart;
  private final Theme theme;
  private final List<double[][]> curves;
  private final Range rangeX;
  private final Range rangeY;

  ChartLayout(Chart chart, Theme theme, double width) {
    this.chart = chart;
    this.theme = theme;
    List<double[][]> whole = chart.series().stream().map(this::positions).toList();
    boolean markers = chart.series().stream().anyMatch(ChartLayout::hasMarkers);
    rangeX =
        chart
            .x()
            .view()
            .orElseGet(() -> extent(whole, 0, Optional.empty(), markers ? 0.03 : 0))
            .drawable();
    rangeY =
        chart.y().view().orElseGet(() -> extent(whole, 1, Optional.of(rangeX), 0.05)).drawable();
    curves =
        whole.stream()
            .map(xy -> xy[0].length < 4 * width ? xy : Thinning.thin(xy[0], xy[1], rangeX, width))
            .toList();
  }

  private static boolean hasMarkers(Series series) {
    return series.style() == Style.POINTS
        || series.style() == Style.JOINED
        || series.x().length == 1;
  }

  /** XML cannot hold control characters. */
  static String printable(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }

  private double[][] positions(Series series) {
    double[][] positions = new double[2][series.x().length];
    for (int i = 0; i < series.x().length; i++) {
      double x = chart.x().position(series.x()[i]);
      double y = chart.y().position(series.y()[i]);
      positions[0][i] = Double.isFinite(x) ? x : Double.NaN;
      positions[1][i] = Double.isFinite(x) && Double.isFinite(y) ? y : Double.NaN;
    }
    return positions;
  }

  private static Range extent(
      List<double[][]> curves, int axis, Optional<Range> inX, double margin) {
    double min = Range.EMPTY.min();
    double max = Range.EMPTY.max();
    for (double[][] curve : curves) {
      for (int i = 0; i < curve[0].length; i++) {
        double value = curve[axis][i];
        if (!Double.isNaN(value) && (inX.isEmpty() || inX.get().contains(curve[0][i]))) {
          min = Math.min(min, value);
          max = Math.max(max, value);
        }
      }
    }
    Range range = new Range(min, max).drawable();
    return new Range(range.at(-margin), range.at(1 + margin));
  }

  private JFreeChart build() {
    DefaultXYDataset data = new DefaultXYDataset();
    XYLineAndShapeRenderer lines = new XYLineAndShapeRenderer();
    lines.setDrawSeriesLineAsPath(true);
    lines.setLegendLine(new Line2D.Double(-9, 0, 9, 0));
    lines.setLegendItemLabelGenerator((_, index) -> printable(chart.series().get(index).name()));
    for (int i = 0; i < curves.size(); i++) {
      Series series = chart.series().get(i);
      float[] dashes = series.style() == Style.DASHED ? new float[] {5, 5} : null;
      data.addSeries(i, curves.get(i));
      lines.setSeriesPaint(i, new Color(theme.category(i)));
      lines.setSeriesStroke(
          i, new BasicStroke(1.7f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND, 1, dashes, 0));
      lines.setSeriesShape(i, new Ellipse2D.Double(-2.8, -2.8, 5.6, 5.6));
      lines.setSeriesLinesVisible(i, series.style() != Style.POINTS);
      lines.setSeriesShapesVisible(i, hasMarkers(series));
    }
    XYPlot plot =
        new XYPlot(
            data,
            new RoundAxis(chart.x(), rangeX, theme),
            new RoundAxis(chart.y(), rangeY, theme),
            lines);
    plot.setBackgroundPaint(null);
    plot.setOutlineVisible(false);
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setInsets(new RectangleInsets(6, 4, 2, 16));
    plot.getRangeAxis().setAxisLineVisible(false);
    plot.setDomainGridlinePaint(new Color(theme.grid()));
    plot.setRangeGridlinePaint(new Color(theme.grid()));
    plot.setDomainGridlineStroke(new BasicStroke(1));
    plot.setRangeGridlineStroke(new BasicStroke(1));
    JFreeChart built = new JFreeChart(null, null, plot, false);
    built.setBackgroundPaint(new Color(theme.background()));
    built.setPadding(new RectangleInsets(6, 4, 2, 4));
    addWords(built);
    return built;
  }

  private void addWords(JFreeChart built) {
    if (!chart.title().isEmpty()) {
      TextTitle title = new TextTitle(printable(chart.title()), Lettering.HEADING);
      title.setPaint(new Color(theme.ink()));
      title.setHorizontalAlignment(HorizontalAlignment.LEFT);
      title.setTextAlignment(HorizontalAlignment.LEFT);
      title.setPadding(2, 8, 4, 8);
      built.setTitle(title);
    }
    if (chart.series().stream().anyMatch(series -> !series.name().equals(chart.y().label()))) {
      LegendTitle legend = new LegendTitle(built.getPlot());
      legend.setPosition(RectangleEdge.TOP);
      legend.setHorizontalAlignment(HorizontalAlignment.RIGHT);
      legend.setItemFont(Lettering.NORMAL);
      legend.setItemPaint(new Color(theme.ink()));
      legend.setItemLabelPadding(new RectangleInsets(1, 3, 1, 14));
      built.addLegend(legend);
    }
  }

  ChartPicture toPicture(int width, int height, double ratio) {
    Picture picture = new Picture(Math.max(1, width), Math.max(1, height));
    Arrays.fill(picture.pixels(), theme.background());
    Rectangle2D area = new Rectangle2D.Double(0, 0, width / ratio, height / ratio);
    Optional<Lettering> lettering = Lettering.on(picture, ratio);
    if (lettering.isPresent()) {
      ChartRenderingInfo where = new ChartRenderingInfo(null);
      build().draw(lettering.get().graphics(), area, where);
      lettering.get().graphics().dispose();
      area = where.getPlotInfo().getDataArea();
    }
    Viewport viewport =
        new Viewport(
            (int) Math.round(ratio * area.getX()),
            (int) Math.round(ratio * area.getY()),
            (int) Math.max(1, Math.round(ratio * area.getWidth())),
            (int) Math.max(1, Math.round(ratio * area.getHeight())));
    return new ChartPicture(picture, viewport, rangeX, rangeY);
  }

  String toSvg(int width, int height) {
    if (!Lettering.hasFonts()) {
      return NO_FONTS;
    }
    try {
      SVGGeneratorContext context =
          SVGGeneratorContext.createDefault(
              DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument());
      context.setComment(null);
      context.setPrecision(2);
      SVGGraphics2D graphics = new SVGGraphics2D(context, false);
      build().draw(graphics, new Rectangle2D.Double(0, 0, width, height));
      Element root = graphics.getRoot();
      root.setAttribute("viewBox", "0 0 " + width + " " + height);
      root.setAttribute("width", Integer.toString(width));
      root.setAttribute("height", Integer.toString(height));
      root.setAttribute("font-family", "'DejaVu Sans', Verdana, sans-serif");
      StringWriter text = new StringWriter();
      graphics.stream(root, text, false, true);
      return standalone(text.toString());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Drops the prologue, and gives ids that no other chart on the same page has. */
  private static String standalone(String svg) {
    String own = "c" + Integer.toHexString(svg.hashCode());
    return svg.substring(svg.indexOf("<svg"))
        .replace(" font-family=\"sans-serif\"", "")
        .replace(" id=\"", " id=\"" + own)
        .replace("\"url(#", "\"url(#" + own);
  }
}
