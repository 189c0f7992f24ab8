package org.anymach.solver.laws;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.anymach.core.InputException;
import org.anymach.core.Location;
import org.anymach.core.Numbers;
import org.anymach.solver.PressureLaw;

/**
 * Fits a spline to a formula p(ρ). The formula itself would not do: at Mach 1e-6 the density
 * differs from the reference in its last four digits, and a scheme needs the inverse and the
 * energy.
 *
 * <p>The law reaches a factor of a million each way, or as far as it is finite and increases.
 */
public final class FormulaLaw {
  private static final int KNOTS_PER_OCTAVE = 64;
  private static final int OCTAVES = 20;
  private static final int MOST_HALVINGS = 6;
  private static final double ACCURACY = 1e-9;

  /** Within this factor of the reference density, a law that falls is taken for a mistake. */
  private static final double NEAR = 10;

  /** A change in pressure of fewer units in the last place than this is mostly round-off. */
  private static final double NOISE = 64;

  private final DoubleUnaryOperator pressure;
  private final DoubleUnaryOperator slope;
  private final double reference;
  private final Location where;

  private FormulaLaw(
      DoubleUnaryOperator pressure, DoubleUnaryOperator slope, double reference, Location where) {
    this.pressure = pressure;
    this.slope = slope;
    this.reference = reference;
    this.where = where;
  }

  /**
   * The law of a pressure, absolute or not, and its derivative.
   *
   * @throws InputException at the given place, if the law does not increase near the reference
   */
  public static PressureLaw fit(
      DoubleUnaryOperator pressure, DoubleUnaryOperator slope, double reference, Location where)
      throws InputException {
    return new FormulaLaw(pressure, slope, reference, where).fit();
  }

  private PressureLaw fit() throws InputException {
    if (isFinite(reference) && !rises(reference)) {
      throw falls(reference);
    }
    List<Double> lower = knots(-1);
    List<Double> upper = knots(1);
    if (lower.size() < 2 || upper.size() < 2) {
      throw new InputException(
          where,
          "the pressure law is not finite, or is lost in round-off, around the reference density "
              + Numbers.brief(reference),
          "Check the formula, and set fluid.density to a density at which it holds.");
    }
    List<Arc> arcs = new ArrayList<>();
    for (List<Double> knots : List.of(lower.reversed(), upper)) {
      for (int i = 1; i < knots.size(); i++) {
        refine(knots.get(i - 1), knots.get(i), MOST_HALVINGS, arcs);
      }
    }
    return new SplineLaw(reference, arcs);
  }

  /** The densities from the reference outwards, as far as the law holds. */
  private List<Double> knots(int direction) throws InputException {
    List<Double> knots = new ArrayList<>(List.of(reference));
    for (int i = 1; i <= OCTAVES * KNOTS_PER_OCTAVE; i++) {
      double next = reference * Math.pow(2, direction * (double) i / KNOTS_PER_OCTAVE);
      if (!holdsBetween(knots.getLast(), next)) {
        break;
      }
      knots.add(next);
    }
    return knots;
  }

  private boolean holdsBetween(double last, double next) throws InputException {
    if (!isFinite(last) || !isFinite(next)) {
      return false;
    }
    double rise = Math.signum(next - last) * rise(last, next);
    double noise = noise(last, next);
    if (rises(next) && rise >= -noise) {
      return rise > noise;
    }
    double edge = edge(last, next);
    boolean pole =
        !(Math.abs(rise(last, edge)) < 1e6 * Math.abs(slope.applyAsDouble(last) * (next - last)));
    if (!pole && edge > reference / NEAR && edge < reference * NEAR) {
      throw falls(edge);
    }
    return false;
  }

  /** By bisection, how far the law goes on increasing from one density towards another. */
  private double edge(double from, double towards) {
    double good = from;
    double bad = towards;
    while (Math.abs(bad - good) > 1e-12 * good) {
      double middle = (good + bad) / 2;
      double rise = Math.signum(towards - from) * rise(good, middle);
      if (rises(middle) && rise >= -noise(good, middle)) {
        good = middle;
      } else {
        bad = middle;
      }
    }
    return good;
  }

  private void refine(double from, double to, int halvings, List<Arc> arcs) {
    // Slopes from just inside keep a kink that lies on a knot, as one at the reference does.
    double inset = 4 * Math.ulp(to);
    Arc arc =
        Arc.increasing(
            from,
            to,
            slope.applyAsDouble(from + inset),
            rise(from, to),
            slope.applyAsDouble(to - inset));
    double middle = (from + to) / 2;
    double miss = arc.part(from, middle).meanSlope() * (middle - from) - rise(from, middle);
    double noise = noise(from, to);
    if (halvings > 0
        && Math.abs(miss) > ACCURACY * rise(from, to) + noise
        && rises(middle)
        && Math.min(rise(from, middle), rise(middle, to)) > noise) {
      refine(from, middle, halvings - 1, arcs);
      refine(middle, to, halvings - 1, arcs);
    } else if (Math.min(arc.fromSlope(), arc.toSlope()) > 0) {
      arcs.add(arc);
    } else {
      arcs.add(new Arc(from, to, arc.meanSlope(), arc.meanSlope(), arc.meanSlope()));
    }
  }

  private double rise(double from, double to) {
    return pressure.applyAsDouble(to) - pressure.applyAsDouble(from);
  }

  /** Gauge pressures near the vacuum have the round-off of the reference pressure. */
  private double noise(double one, double other) {
    double size = Math.max(magnitude(reference), Math.max(magnitude(one), magnitude(other)));
    return NOISE * Math.ulp(size);
  }

  private double magnitude(double density) {
    return Math.abs(pressure.applyAsDouble(density));
  }

  private boolean rises(double density) {
    return slope.applyAsDouble(density) > 0;
  }

  private boolean isFinite(double density) {
    return Double.isFinite(pressure.applyAsDouble(density) + slope.applyAsDouble(density));
  }

  private InputException falls(double density) {
    return new InputException(
        where,
        "the pressure law does not increase at density " + Numbers.brief(density, 6),
        "Sound has no speed there. Give a law that increases from a tenth of fluid.density to ten times it.");
  }
}
