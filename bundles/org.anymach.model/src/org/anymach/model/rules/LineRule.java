package org.anymach.model.rules;

import static org.anymach.model.flow.FlowPackage.Literals.LINE__FROM;
import static org.anymach.model.flow.FlowPackage.Literals.LINE__POINTS;
import static org.anymach.model.flow.FlowPackage.Literals.LINE__TO;

import java.util.stream.IntStream;
import org.anymach.core.Numbers;
import org.anymach.model.flow.Line;
import org.anymach.model.keys.Slot;

/** A line has a length, and a number of points that can be sampled. */
final class LineRule implements Rule {
  private static final int MOST_POINTS = 1_000_000;

  @Override
  public void check(Values values, Report report) {
    for (Line line : values.model().getLines()) {
      Slot from = new Slot(line, LINE__FROM);
      Slot to = new Slot(line, LINE__TO);
      if (to.isGiven()
          && IntStream.range(0, line.getTo().size())
              .allMatch(axis -> values.number(from, axis) == values.number(to, axis))) {
        report.error(to, to.label() + " is the same point as from", "Move it, or use a probe.");
      }
      Slot points = new Slot(line, LINE__POINTS);
      double count = Math.rint(values.number(points));
      if (count == 1 || count > MOST_POINTS) {
        report.error(
            points,
            points.label() + " is " + Numbers.brief(count),
            "Give from 2 to " + MOST_POINTS + " points.");
      }
    }
  }
}
