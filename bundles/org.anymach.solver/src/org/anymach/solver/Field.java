package org.anymach.solver;

import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;

/** A number given at every place and time. A vector is a list of these, one for each dimension. */
public interface Field {
  Field ZERO = of(0);

  /** Evaluates a field on one thread, without allocating. */
  @FunctionalInterface
  interface Evaluator {
    /** Fills the first {@code count} values. In 2D, z holds zeros. */
    void evaluate(double[] x, double[] y, double[] z, double time, int count, double[] values);
  }

  /** A field written in Java. */
  @FunctionalInterface
  interface Rule {
    double at(double x, double y, double z, double time);
  }

  Evaluator evaluator();

  boolean variesInTime();

  /** The value, if it is the same everywhere and always. */
  default OptionalDouble constant() {
    return OptionalDouble.empty();
  }

  default boolean isZero() {
    return constant().orElse(1) == 0;
  }

  static Field of(double value) {
    return new RuledField((_, _, _, _) -> value, false, OptionalDouble.of(value));
  }

  /** A field that may vary in time. */
  static Field of(Rule rule) {
    return new RuledField(rule, true, OptionalDouble.empty());
  }

  /** A field whose rule ignores the time. */
  static Field steady(Rule rule) {
    return new RuledField(rule, false, OptionalDouble.empty());
  }

  /** The zero vector. */
  static List<Field> zeros(int dimension) {
    return Collections.nCopies(dimension, ZERO);
  }
}
