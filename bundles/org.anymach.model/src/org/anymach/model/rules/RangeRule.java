package org.anymach.model.rules;

import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import org.anymach.core.Numbers;
import org.anymach.model.keys.Schema;
import org.anymach.model.keys.Slot;

/** Each number is within the range that the Ecore model gives it. */
final class RangeRule implements Rule {
  private static final double LARGEST_COUNT = 1e9;

  private record Range(String wording, DoublePredicate holds) {}

  private static final Map<String, Range> RANGES =
      Map.of(
          "positive", new Range("positive", value -> value > 0),
          "notNegative", new Range("zero or positive", value -> value >= 0),
          "atLeastOne", new Range("at least 1", value -> value >= 1),
          "fraction", new Range("between 0 and 1", value -> value > 0 && value < 1),
          "count", new Range("a whole number from 1 to 1e9", RangeRule::isCount));

  @Override
  public void check(Values values, Report report) {
    for (Slot slot : values.slots()) {
      Optional<String> name = Schema.detail(slot.feature(), "range");
      for (int i = 0; name.isPresent() && i < slot.texts().size(); i++) {
        Range range = RANGES.get(name.get());
        double value = values.number(slot, i);
        boolean meant =
            Schema.has(slot.feature(), "infinite") ? !Double.isNaN(value) : Double.isFinite(value);
        if (meant && !range.holds.test(value)) {
          report.error(
              slot,
              i,
              slot.label() + " is " + Numbers.brief(value, 12) + ", but must be " + range.wording,
              "Correct it. " + Schema.documentation(slot.feature()));
        }
      }
    }
  }

  /** A formula such as 0.3 / 0.1 misses a whole number by round-off. */
  private static boolean isCount(double value) {
    double whole = Math.rint(value);
    return whole >= 1 && whole <= LARGEST_COUNT && Math.abs(value - whole) <= 1e-12 * whole;
  }
}
