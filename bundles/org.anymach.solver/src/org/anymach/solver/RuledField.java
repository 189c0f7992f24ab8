package org.anymach.solver;

import java.util.OptionalDouble;

/** A field that is evaluated point by point. */
record RuledField(Field.Rule rule, boolean variesInTime, OptionalDouble constant) implements Field {
  @Override
  public Evaluator evaluator() {
    return (x, y, z, time, count, values) -> {
      for (int point = 0; point < count; point++) {
        values[point] = rule.at(x[point], y[point], z[point], time);
      }
    };
  }
}
