package org.anymach.schemes.internal;

import java.util.Arrays;
import org.anymach.algebra.Team;

/**
 * The dissipation that the second-order scheme adds to the momentum balance. Each term is
 * symmetric, never negative, and scaled by ρ V, where V is the fastest speed that matters in the
 * cell.
 *
 * <ul>
 *   <li>The pressure acts on normal components only, which excites spurious modes. On cells that
 *       have quadratic modes, a viscosity acts on those alone; other cells have the {@link
 *       JumpPenalty}.
 *   <li>Where the {@link Reconstruction} senses a shock in compressive flow, a plain viscosity
 *       acts.
 * </ul>
 */
final class Penalty {
  /** The modes' viscosity, over ρ V h. */
  private static final double MODES = 0.4;

  /** The viscosity in a shock, over ρ V h. */
  private static final double SHOCK = 0.23;

  /** The same on slanted cells, which are narrower and whose upwinding dissipates less. */
  private static final double SLANTED_SHOCK = 0.45;

  /**
   * A spurious mode goes as h over the penalty, so second order needs a penalty that grows as 1/h.
   * It is 1 with this many cells across the domain.
   */
  private static final double COARSE = 16;

  /**
   * It stops growing here, where the modes are below the other errors and only the cost would rise.
   */
  private static final double STRONGEST = 3;

  /** The fluid's own viscosity μ does the work of a penalty with ρ V h of this many μ. */
  private static final double NATURAL = 3;

  /** A penalty needs to act no faster than over this many cells in a step. */
  private static final double STIFFEST = 12;

  /** A shock that is sensed this faintly is not worth assembling. */
  private static final double NEGLIGIBLE = 1e-6;

  /** Sound counts if it takes this many steps to cross the domain, and fades out below. */
  private static final double RESOLVED = 20;

  private final Operators operators;
  private final Grid grid;
  private final double[] sensor;
  private final double[] width;
  private final double extent;

  /** ρ V, raised on fine meshes and lowered where viscosity helps. */
  private final double[] impedance;

  private final double[] shockViscosity;
  private final double[] modeViscosity;
  private final Team.Task scaling = this::scaling;
  private final Team.Sums energies = this::energies;
  private final double[] totals = new double[2];
  private double[] velocity = {};

  private double step;
  private double signalSpeed;

  Penalty(Operators operators, double[] sensor) {
    this.operators = operators;
    grid = operators.grid;
    this.sensor = sensor;
    width = new double[grid.cells];
    Arrays.setAll(width, grid::width);
    extent = grid.extent();
    impedance = operators.scratch.vector(3);
    shockViscosity = new double[grid.cells];
    modeViscosity = new double[operators.viscosity.modes > 0 ? grid.cells : 0];
    operators.viscosity.raiseBy(shockViscosity, modeViscosity);
    operators.momentum.penalty.scaleBy(impedance);
  }

  /** Sets the strength of the terms, for about this velocity. */
  void update(double[] estimate, double size) {
    velocity = estimate;
    step = size;
    grid.sums(grid.ownedFaces, energies, totals);
    signalSpeed = totals[0] == 0 ? 0 : extent / 4 * Math.sqrt(totals[0] / totals[1]);
    grid.team.run(grid.cells, scaling);
    operators.momentum.penalty.update();
  }

  /** The squared norms of the acceleration that the pressure gives, and of the velocity. */
  private void energies(int thread, int from, int to, double[] sums) {
    double[] pressure = operators.next.pressure;
    for (int face = from; face < to; face++) {
      double mass = operators.mass.newer[face];
      if (FaceKind.feelsPressure(grid.kind[face])) {
        double jump =
            pressure[grid.beyond[face]] - pressure[grid.owner[face]] - operators.forcing.head(face);
        sums[0] += jump * jump * grid.dot(grid.area, grid.area, face) / mass;
      }
      sums[1] += mass * grid.dot(velocity, velocity, face);
    }
  }

  /**
   * V is the flow's speed plus that of a signal: sound where the step resolves it, and otherwise
   * what lets the modes follow the flow's acceleration. A signal crosses at most two cells in a
   * step.
   */
  private void scaling(int thread, int from, int to) {
    double[] slope = operators.correction.balance.slope;
    for (int cell = from; cell < to; cell++) {
      double density = operators.law.referenceDensity() + operators.next.excess[cell];
      double sound = 1 / Math.sqrt(slope[cell]);
      double resolved = 2 - RESOLVED * sound * step / extent;
      double signal = resolved > 0 ? Math.max(resolved * sound, signalSpeed) : signalSpeed;
      double size = width[cell];
      double speed =
          Math.sqrt(grid.squaredSpeed(velocity, cell))
              + Math.min(Math.min(signal, sound), 2 * size / step);
      double raised =
          Math.min(Math.min(extent / (COARSE * size), STRONGEST) * speed, STIFFEST * size / step);
      impedance[cell] = Math.max(0, density * raised - NATURAL * operators.viscosity.shear / size);
      double shock =
          sensor[cell] == 0
              ? 0
              : sensor[cell] * operators.viscosity.compressiveShare(thread, velocity, cell);
      shockViscosity[cell] =
          shock < NEGLIGIBLE
              ? 0
              : (grid.isSlanted(cell) ? SLANTED_SHOCK : SHOCK) * density * speed * size * shock;
      if (modeViscosity.length > 0) {
        modeViscosity[cell] = MODES * impedance[cell] * size;
      }
    }
  }
}
