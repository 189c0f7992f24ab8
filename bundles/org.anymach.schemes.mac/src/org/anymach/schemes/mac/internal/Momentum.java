package org.anymach.schemes.mac.internal;

import org.anymach.schemes.mac.internal.grid.Bench;
import org.anymach.schemes.mac.internal.grid.Grid;
import org.anymach.schemes.mac.internal.grid.Kernels;
import org.anymach.schemes.mac.internal.grid.Layout;
import org.anymach.schemes.mac.internal.grid.Metric;
import org.anymach.schemes.mac.internal.grid.Rows;
import org.anymach.schemes.mac.internal.grid.Sweeper;

/**
 * Takes the momentum through a stage, with all terms as they are at its start. What implicit terms
 * change during the stage is left to {@link Diffusion} and {@link Correction}.
 */
final class Momentum {
  /** The totals of a sweep, which are powers. */
  static final int DISSIPATION = 0;

  static final int WALL_POWER = 1;
  private static final int SOURCE_POWER = 2;

  private final Flow flow;
  private final Grid grid;
  private final Waves waves;
  private final Sources sources;
  private final Convection convection;
  private final Tractions tractions;
  private final Rows[] staleTendency;
  private final Rows divergence;
  private final Sweeper.Task divergenceRow = this::findDivergence;
  private final Sweeper.Task stressRow = this::findStress;
  private final Sweeper.Task momentumRow = this::advanceRow;
  private Stage stage = Stage.EULER[0];
  private Treatment treatment = Treatment.EXPLICIT;
  private double substep;
  private int swept;

  Momentum(Flow flow, Waves waves, Sources sources) {
    this.flow = flow;
    this.waves = waves;
    this.sources = sources;
    grid = flow.grid;
    convection = new Convection(flow, waves.roughness);
    tractions = new Tractions(flow);
    staleTendency = grid.onFaces();
    divergence = flow.compressibleOnly();
  }

  void advance(Stage newStage, Treatment newTreatment, double newSubstep, Budget budget) {
    stage = newStage;
    treatment = newTreatment;
    substep = newSubstep;
    double duration = stage.quadrature() * substep;
    convection.limit(treatment == Treatment.EXPLICIT);
    if (flow.compressible) {
      flow.ghosts.update(flow.flux);
    }
    if (hasStress()) {
      flow.sweeper.run(grid.cells(), divergenceRow);
      flow.ghosts.update(divergence);
      budget.dissipation += duration * flow.sweeper.sum(DISSIPATION);
    }
    for (swept = 0; swept < grid.dimension(); swept++) {
      if (treatment == Treatment.EXPLICIT) {
        // With shocks each component has a stress of its own.
        flow.sweeper.run(grid.cells(), stressRow);
        flow.ghosts.update(flow.work);
      }
      flow.sweeper.run(grid.faces(swept), momentumRow);
      budget.dissipation += duration * flow.sweeper.sum(DISSIPATION);
      budget.boundaryWork += duration * flow.sweeper.sum(WALL_POWER);
      budget.sourceWork += duration * flow.sweeper.sum(SOURCE_POWER);
    }
  }

  private boolean hasStress() {
    return treatment == Treatment.EXPLICIT || flow.bulkViscosity > 0;
  }

  private void findDivergence(int j, int k, Bench bench) {
    double[] row = divergence.at(j, k);
    grid.divergence(row, 1, flow.velocity, j, k);
    if (stage.quadrature() > 0 && flow.bulkViscosity > 0) {
      bench.integrate(DISSIPATION, flow.bulkViscosity, grid.cells(), row, row, j, k);
    }
  }

  private void findStress(int j, int k, Bench bench) {
    double[] stress = flow.work.at(j, k);
    int count = grid.cells().count(0);
    Kernels.combine(
        stress, 1, flow.pressure.at(j, k), -flow.bulkViscosity, divergence.at(j, k), count);
    waves.addViscousPressure(stress, divergence, swept, j, k, bench);
  }

  private void advanceRow(int j, int k, Bench bench) {
    int component = swept;
    int count = grid.faces(component).count(0);
    boolean diffuse = treatment == Treatment.IMPLICIT_SOUND_AND_VISCOSITY;
    double[] tendency = diffuse ? bench.zeros(0) : viscousForce(component, j, k, bench);
    convection.add(tendency, component, j, k, bench);
    if (sources.push(component)) {
      addSources(tendency, component, j, k, bench);
    }
    if (treatment == Treatment.EXPLICIT) {
      grid.addGradient(tendency, -1, flow.work, component, j, k, bench);
      tractions.addOpenGradient(tendency, -1, flow.work, 1, 0, component, j, k);
    }
    double[] momentum = flow.momentum[component].at(j, k);
    update(momentum, tendency, component, j, k, bench);
    double span = stage.span() * substep;
    if (diffuse) {
      Kernels.add(momentum, span, viscousForce(component, j, k, bench), count);
    }
    if (treatment != Treatment.EXPLICIT) {
      double late = stage.implicit() / stage.span();
      tractions.addOpenGradient(momentum, -span, flow.pressure, 1 - late, late, component, j, k);
    }
    flow.impose(momentum, component, true, j, k);
  }

  /** Adds the tendencies and, with implicit sound, the pressure's force. Keeps the fresh one. */
  private void update(
      double[] momentum, double[] tendency, int component, int j, int k, Bench bench) {
    Layout layout = grid.faces(component);
    Metric metric = layout.perVolume(component);
    double span = treatment == Treatment.EXPLICIT ? 0 : stage.span() * substep;
    double[] stale = staleTendency[component].at(j, k);
    Kernels.advance(
        momentum,
        flow.fluxScale,
        flow.compressible ? momentum : flow.flux[component].at(j, k),
        stage.fresh() * substep,
        tendency,
        stage.stale() * substep,
        stage.stale() == 0 ? tendency : stale,
        stage.end() < 1 ? stale : tendency,
        flow.pressure.shifted(j, k, component, 0, bench.upper()),
        flow.pressure.shifted(j, k, component, -1, bench.lower()),
        metric.row(),
        -span * metric.factor(j, k),
        layout.span());
  }

  private void addSources(double[] tendency, int component, int j, int k, Bench bench) {
    Layout layout = grid.faces(component);
    double[] force = sources.force(component, j, k, bench);
    Kernels.add(tendency, 1, force, layout.count(0));
    if (stage.quadrature() > 0) {
      bench.integrate(SOURCE_POWER, 1, layout, force, flow.velocity[component].at(j, k), j, k);
    }
  }

  /** In the bench's row 0. With shocks, the stress of the divergence goes with the pressure. */
  private double[] viscousForce(int component, int j, int k, Bench bench) {
    double[] force = flow.viscosity > 0 ? bench.row(0) : bench.zeros(0);
    if (flow.viscosity > 0) {
      Rows velocity = flow.velocity[component];
      grid.laplacian(force, flow.viscosity, velocity, j, k, bench);
      if (stage.quadrature() > 0) {
        bench.integrate(DISSIPATION, -1, velocity.layout(), force, velocity.at(j, k), j, k);
      }
      tractions.addShear(force, component, j, k, bench);
    }
    if (flow.bulkViscosity > 0 && treatment != Treatment.EXPLICIT) {
      grid.addGradient(force, flow.bulkViscosity, divergence, component, j, k, bench);
      tractions.addOpenGradient(force, flow.bulkViscosity, divergence, 0, 0, component, j, k);
    }
    return force;
  }
}
