package org.anymach.solver.laws;

import java.util.ArrayList;
import java.util.List;
import org.anymach.solver.PressureLaw;

/**
 * A law made of increasing cubics. A knot lies at the reference density and each cubic is expanded
 * about its end nearer to that knot, so a density excess of 1e-20 keeps all its digits.
 */
final class SplineLaw implements PressureLaw {
  /** On arcs whose ends are within this ratio, four Gauss points integrate 1/ρ to round-off. */
  private static final double WIDEST = 1.05;

  private final double reference;
  private final Branch below;
  private final Branch above;

  /** The arcs follow each other upwards, with the reference density strictly between their ends. */
  SplineLaw(double reference, List<Arc> arcs) {
    this.reference = reference;
    List<Arc> lower = new ArrayList<>();
    List<Arc> upper = new ArrayList<>();
    for (Arc arc : arcs) {
      addParts(arc, arc.from(), Math.min(arc.to(), reference), lower);
      addParts(arc, Math.max(arc.from(), reference), arc.to(), upper);
    }
    below = new Branch(reference, -1, lower.reversed());
    above = new Branch(reference, 1, upper);
  }

  private static void addParts(Arc arc, double from, double to, List<Arc> parts) {
    double start = from;
    while (start < to) {
      double end = start * WIDEST * Math.sqrt(WIDEST) < to ? start * WIDEST : to;
      parts.add(arc.part(start, end));
      start = end;
    }
  }

  @Override
  public double referenceDensity() {
    return reference;
  }

  @Override
  public double excess(double pressure) {
    return pressure < 0 ? -below.excess(-pressure) : above.excess(pressure);
  }

  @Override
  public double pressure(double excess) {
    return excess < 0 ? -below.pressure(-excess) : above.pressure(excess);
  }

  @Override
  public double compressibility(double pressure, double excess) {
    return 1 / (excess < 0 ? below.slope(-excess) : above.slope(excess));
  }

  @Override
  public double elasticEnergy(double pressure, double excess) {
    return excess < 0 ? below.energy(-excess) : above.energy(excess);
  }

  @Override
  public double leastPressure() {
    return -below.reach();
  }

  @Override
  public double greatestPressure() {
    return above.reach();
  }
}
