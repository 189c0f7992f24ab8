package org.anymach.solver;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.anymach.algebra.Communicator;
import org.anymach.algebra.Team;
import org.anymach.mesh.Geometry;
import org.anymach.mesh.Mesh;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * The pressure of each cell at time 0.
 *
 * <p>A given level is averaged over the cell. Under gravity it is taken at the centre instead,
 * where a hydrostatic formula meets the discrete balance. With no level given, or a uniform one in
 * an incompressible fluid, a constant gravity finds the fluid in that balance already.
 */
public final class InitialPressure {
  private static final int MOST_ITERATIONS = 50;

  private final Mesh mesh;
  private final PressureLaw law;
  private final Communicator communicator;
  private final Geometry geometry;
  private final double[] gravity = new double[3];

  private InitialPressure(Problem problem, Communicator communicator) {
    this.communicator = communicator;
    mesh = problem.mesh();
    law = problem.fluid().law();
    geometry = new Geometry(mesh);
  }

  /** Fills the first values of an array, one for each cell. */
  public static void fill(
      double[] pressure, Problem problem, Team team, Communicator communicator) {
    Level level = problem.initial().level().orElse(Level.REFERENCE);
    PressureLaw law = problem.fluid().law();
    List<Field> acceleration = problem.source().acceleration();
    boolean heavy = problem.source().hasAcceleration();
    boolean free =
        problem.initial().level().isEmpty()
            || law.isIncompressible() && level.field().constant().isPresent();
    if (free
        && (heavy || law.isIncompressible())
        && acceleration.stream().allMatch(field -> field.constant().isPresent())) {
      InitialPressure balance = new InitialPressure(problem, communicator);
      if (balance.settle(pressure, problem)) {
        return;
      }
    }
    Sampler.of(
            problem.mesh(),
            team,
            heavy ? Sampler.Site.CELL_CENTRE : Sampler.Site.CELL_MEAN,
            List.of(level.field()))
        .sample(0, pressure);
    for (int cell = 0; cell < problem.mesh().cellCount(); cell++) {
      pressure[cell] = level.pressure(pressure[cell], law);
    }
  }

  /** Makes the enthalpy follow the potential. Fails if the fluid is too deep for its law. */
  private boolean settle(double[] pressure, Problem problem) {
    boolean heavy = problem.source().hasAcceleration();
    if (heavy) {
      findGravity(problem.source().acceleration());
    }
    OptionalDouble open = levelOfOutlets(problem);
    if (!heavy) {
      Arrays.fill(pressure, 0, mesh.cellCount(), open.orElse(0) * law.referenceDensity());
      return true;
    }
    double level = open.orElse(-meanPotential());
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      double[] sums = new double[3];
      for (int cell = 0; cell < mesh.cellCount(); cell++) {
        geometry.cell(cell);
        pressure[cell] = pressureAt(level + potential(geometry::centroid));
        double excess = law.excess(pressure[cell]);
        double volume = cell < mesh.ownedCellCount() ? geometry.volume() : 0;
        sums[0] += volume * excess;
        sums[1] +=
            volume
                * (law.referenceDensity() + excess)
                * law.compressibility(pressure[cell], excess);
        sums[2] += volume * Math.abs(excess);
      }
      communicator.sum(sums);
      if (open.isPresent() || !(Math.abs(sums[0]) > 1e-12 * sums[2])) {
        return Double.isFinite(sums[0]);
      }
      // A closed domain holds the mass of the reference state.
      level -= sums[0] / sums[1];
    }
    return true;
  }

  /** Only the part of gravity across the periods has a potential; the rest drives a flow. */
  private void findGravity(List<Field> acceleration) {
    double[] periods = new double[9];
    double[] shift = new double[3];
    for (int face = 0; face < mesh.ownedFaceCount(); face++) {
      if (mesh.neighbour(face) != Mesh.NONE) {
        Arrays.setAll(shift, geometry.face(face)::faceCentroid);
        geometry.side(mesh.neighbour(face), mesh.neighbourSide(face));
        Arrays.setAll(shift, axis -> shift[axis] - geometry.faceCentroid(axis));
        double square = shift[0] * shift[0] + shift[1] * shift[1] + shift[2] * shift[2];
        if (square > 1e-12 * Math.pow(geometry.area(), 2.0 / (mesh.dimension() - 1))) {
          Arrays.setAll(periods, i -> periods[i] + shift[i / 3] * shift[i % 3] / square);
        }
      }
    }
    communicator.sum(periods);
    RealMatrix span = MatrixUtils.createRealMatrix(3, 3);
    IntStream.range(0, 9).forEach(i -> span.setEntry(i / 3, i % 3, periods[i]));
    Arrays.setAll(
        gravity,
        axis -> axis < acceleration.size() ? acceleration.get(axis).constant().orElseThrow() : 0);
    SingularValueDecomposition directions = new SingularValueDecomposition(span);
    for (int k = 0; k < 3 && directions.getSingularValues()[k] > 1e-6; k++) {
      double[] direction = directions.getU().getColumn(k);
      double along = potential(axis -> direction[axis]);
      Arrays.setAll(gravity, axis -> gravity[axis] - along * direction[axis]);
    }
  }

  /** The mean of enthalpy less potential over the pressure boundaries, if there are any. */
  private OptionalDouble levelOfOutlets(Problem problem) {
    double[] sums = new double[2];
    double[] value = new double[1];
    for (Patch patch : problem.patches()) {
      if (patch.condition() instanceof Condition.Pressure open) {
        Field.Evaluator outer = open.pressure().evaluator();
        for (int face : patch.faces()) {
          geometry.face(face);
          outer.evaluate(
              new double[] {geometry.faceCentroid(0)},
              new double[] {geometry.faceCentroid(1)},
              new double[] {geometry.faceCentroid(2)},
              0,
              1,
              value);
          double area = face < mesh.ownedFaceCount() ? geometry.area() : 0;
          sums[0] +=
              area
                  * (law.enthalpy(value[0], law.excess(value[0]))
                      - potential(geometry::faceCentroid));
          sums[1] += area;
        }
      }
    }
    communicator.sum(sums);
    return sums[1] > 0 ? OptionalDouble.of(sums[0] / sums[1]) : OptionalDouble.empty();
  }

  private double meanPotential() {
    double[] sums = new double[2];
    for (int cell = 0; cell < mesh.ownedCellCount(); cell++) {
      geometry.cell(cell);
      sums[0] += geometry.volume() * potential(geometry::centroid);
      sums[1] += geometry.volume();
    }
    communicator.sum(sums);
    return sums[0] / sums[1];
  }

  private double potential(IntToDoubleFunction position) {
    return gravity[0] * position.applyAsDouble(0)
        + gravity[1] * position.applyAsDouble(1)
        + gravity[2] * position.applyAsDouble(2);
  }

  /** Inverts the enthalpy by Newton's method; not a number if the law does not reach it. */
  private double pressureAt(double enthalpy) {
    double pressure = 0;
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      double excess = law.excess(pressure);
      double rise = (law.referenceDensity() + excess) * (enthalpy - law.enthalpy(pressure, excess));
      if (Math.abs(rise) <= 1e-9 * Math.min(Math.abs(pressure), pressure - law.leastPressure())) {
        return pressure + rise;
      }
      pressure = Math.max(pressure + rise, (pressure + law.leastPressure()) / 2);
    }
    return Double.NaN;
  }
}
