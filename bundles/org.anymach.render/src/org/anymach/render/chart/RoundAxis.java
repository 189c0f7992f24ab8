package org.anymach.render.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.anymach.render.Range;
import org.anymach.render.Theme;
import org.anymach.render.internal.Lettering;
import org.anymach.render.internal.Ticks;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;

/** An axis with the same ticks as pictures of fields, whatever the locale. */
@NonNullByDefault({})
final class RoundAxis extends NumberAxis {
  private final boolean logarithmic;

  RoundAxis(Chart.Axis axis, Range range, Theme theme) {
    super(axis.label().isEmpty() ? null : ChartLayout.printable(axis.label()));
    logarithmic = axis.logarithmic();
    setRange(range.min(), range.max());
    setLabelFont(Lettering.NORMAL);
    setLabelPaint(new Color(theme.ink()));
    setTickLabelFont(Lettering.SMALL);
    setTickLabelPaint(new Color(theme.softInk()));
    setTickLabelInsets(new RectangleInsets(5, 6, 2, 6));
    setAxisLinePaint(new Color(theme.softInk()));
    setTickMarksVisible(false);
  }

  @Override
  public List<NumberTick> refreshTicks(
      Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
    boolean across = RectangleEdge.isTopOrBottom(edge);
    double count =
        across
            ? area.getWidth() / 80
            : Math.max(area.getHeight() / 36, Math.min(8, area.getHeight() / 18));
    Range range = new Range(getLowerBound(), getUpperBound());
    TextAnchor anchor = across ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
    return (logarithmic ? Ticks.logarithmic(range, count) : Ticks.linear(range, count))
        .stream()
            .map(tick -> new NumberTick(tick.position(), tick.label(), anchor, anchor, 0))
            .toList();
  }
}
