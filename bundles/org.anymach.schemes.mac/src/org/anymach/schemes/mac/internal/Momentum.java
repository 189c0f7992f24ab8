package org.anymach.schemes.mac.internal;

import org.anymach.schemes.mac.internal.grid.Bench;
import org.anymach.schemes.mac.internal.grid.Grid;
import org.anymach.schemes.mac.internal.grid.Kernels;
import org.anymach.schemes.mac.internal.grid.Layout;
import org.anymach.schemes.mac.internal.grid.Rows;
import org.anymach.schemes.mac.internal.grid.Sweeper;

/**
 * Takes the momentum through a stage, with all terms as they are at its start. What implicit terms
 * change during the stage is left to {@link Diffusion} and {@link Correction}.
 */
final class Momentum {
  private static final int DISSIPATION = 0;
  private static final int SOURCE_POWER = 1;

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
  private int component;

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
    if (hasStress()) {
      flow.sweeper.run(grid.cells(), divergenceRow);
      budget.dissipation += duration * flow.sweeper.sum(DISSIPATION);
    }
    for (component = 0; component < grid.dimension(); component++) {
      if (treatment == Treatment.EXPLICIT) {
        flow.sweeper.run(grid.cells(), stressRow);
      }
      flow.sweeper.run(grid.faces(component), momentumRow);
      budget.dissipation += duration * flow.sweeper.sum(DISSIPATION);
      budget.sourceWork += duration * flow.sweeper.sum(SOURCE_POWER);
    }
  }

  private boolean hasStress() {
    return treatment == Treatment.EXPLICIT || flow.bulkViscosity > 0;
  }

  private void findDivergence(int j, int k, Bench bench) {
    double[] row = bench.zeros(0);
    grid.addDivergence(row, 1, flow.velocity, j, k, bench);
    System.arraycopy(row, 0, divergence.at(j, k), 0, row.length);
    if (stage.quadrature() > 0 && flow.bulkViscosity > 0) {
      bench.add(DISSIPATION, flow.bulkViscosity * grid.cells().integral(row, row, j, k));
    }
  }

  private void findStress(int j, int k, Bench bench) {
    double[] stress = flow.work.at(j, k);
    int count = grid.cells().count(0);
    Kernels.combine(
        stress, 1, flow.pressure.at(j, k), -flow.bulkViscosity, divergence.at(j, k), count);
    waves.addViscousPressure(stress, divergence, component, j, k, bench);
  }

  private void advanceRow(int j, int k, Bench bench) {
    Layout layout = grid.faces(component);
    int count = layout.count(0);
    double[] momentum = flow.momentum[component].at(j, k);
    double[] tendency = bench.zeros(0);
    convection.add(tendency, component, j, k, bench);
    if (sources.push(component)) {
      double[] force = sources.force(component, j, k, bench);
      Kernels.add(tendency, 1, force, count);
      if (stage.quadrature() > 0) {
        bench.add(SOURCE_POWER, layout.integral(force, flow.velocity[component].at(j, k), j, k));
      }
    }
    double span = stage.span() * substep;
    if (treatment == Treatment.IMPLICIT_SOUND_AND_VISCOSITY) {
      addViscosity(momentum, span, j, k, bench);
    } else {
      addViscosity(tendency, 1, j, k, bench);
    }
    if (treatment == Treatment.EXPLICIT) {
      grid.addGradient(tendency, -1, flow.work, component, j, k, bench);
      tractions.addOpenGradient(tendency, -1, flow.work, 1, 0, component, j, k);
    } else {
      double late = stage.implicit() / stage.span();
      grid.addGradient(momentum, -span, flow.pressure, component, j, k, bench);
      tractions.addOpenGradient(momentum, -span, flow.pressure, 1 - late, late, component, j, k);
    }
    double[] stale = staleTendency[component].at(j, k);
    Kernels.add(momentum, stage.fresh() * substep, tendency, count);
    if (stage.stale() != 0) {
      Kernels.add(momentum, stage.stale() * substep, stale, count);
    }
    if (stage.end() < 1) {
      System.arraycopy(tendency, 0, stale, 0, count);
    }
    flow.impose(momentum, component, true, j, k);
  }

  private void addViscosity(double[] sum, double scale, int j, int k, Bench bench) {
    if (flow.viscosity > 0) {
      Layout layout = grid.faces(component);
      double[] stress = bench.zeros(1);
      grid.addLaplacian(stress, flow.viscosity, flow.velocity[component], j, k, bench);
      if (stage.quadrature() > 0) {
        bench.add(DISSIPATION, -layout.integral(stress, flow.velocity[component].at(j, k), j, k));
      }
      bench.add(DISSIPATION, tractions.addShear(stress, component, j, k));
      Kernels.add(sum, scale, stress, layout.count(0));
    }
    if (flow.bulkViscosity > 0 && treatment != Treatment.EXPLICIT) {
      grid.addGradient(sum, scale * flow.bulkViscosity, divergence, component, j, k, bench);
      tractions.addOpenGradient(sum, scale * flow.bulkViscosity, divergence, 0, 0, component, j, k);
    }
  }
}
