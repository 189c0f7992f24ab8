package org.anymach.schemes.mac.internal;

import java.util.Arrays;
import org.anymach.schemes.mac.internal.grid.Grid;
import org.anymach.schemes.mac.internal.grid.Kernels;
import org.anymach.schemes.mac.internal.grid.Layout;
import org.anymach.solver.Field;
import org.anymach.solver.InitialPressure;
import org.anymach.solver.Level;
import org.anymach.solver.Problem;

/** Sets up the flow at time 0. */
final class Start {
  private static final double IMPULSE = 0.05;

  private final Problem problem;
  private final Flow flow;
  private final Grid grid;
  private final Sources sources;

  Start(Problem problem, Flow flow, Sources sources) {
    this.problem = problem;
    this.flow = flow;
    this.sources = sources;
    grid = flow.grid;
  }

  /** Fills the flow, with the help of an array on the mesh's cells. */
  void fill(Numbering numbering, double[] scratch) {
    Level level = problem.initial().level().orElse(Level.REFERENCE);
    if (level.field().constant().isPresent()) {
      InitialPressure.fill(scratch, problem, flow.sweeper.team(), flow.sweeper.communicator());
      flow.sweeper.run(
          grid.cells(),
          (j, k, _) -> numbering.copyCells(flow.pressure.at(j, k), j, k, scratch, false));
    } else {
      sampleLevel(level);
    }
    if (flow.compressible) {
      flow.sweeper.run(grid.cells(), (j, k, _) -> flow.applyLaw(flow.excess, j, k));
    } else if (flow.sides.isClosed()) {
      removeMeanPressure();
    }
    flow.shareCells();
    if (flow.compressible) {
      sources.balanceWeight();
    }
    for (int component = 0; component < grid.dimension(); component++) {
      fillVelocity(component);
    }
    flow.ghosts.update(flow.velocity);
  }

  /** One over the time in which pressure and sources would carry the fluid across a cell. */
  double accelerationRate() {
    var tractions = new Tractions(flow);
    double square = 0;
    for (int axis = 0; axis < grid.dimension(); axis++) {
      int component = axis;
      Layout layout = grid.faces(component);
      flow.sweeper.run(
          layout,
          (j, k, bench) -> {
            double[] force = sources.force(component, j, k, bench);
            grid.addGradient(force, -1, flow.pressure, component, j, k, bench);
            tractions.addOpenGradient(force, -1, flow.pressure, 1, 0, component, j, k);
            for (Side side : flow.sides.all) {
              int end = side.end(layout);
              if (side.axis == component && !side.isOpen() && side.meets(end, j, k)) {
                Arrays.fill(force, side.from(end), side.to(end, layout), 0);
              }
            }
            double[] excess = flow.faceExcess(component, j, k, bench);
            Kernels.divide(force, force, flow.referenceDensity, excess, layout.count(0));
            bench.raise(0, Kernels.largest(force, layout.count(0)));
          });
      square = Math.max(square, flow.sweeper.max(0) / grid.axis(component).leastWidth());
    }
    return Math.sqrt(square);
  }

  /** Whether the velocity is far from solenoidal, as when an inlet opens on a fluid at rest. */
  boolean isImpulsive(double flowRate) {
    flow.sweeper.run(
        grid.cells(),
        (j, k, bench) -> {
          double[] divergence = bench.zeros(0);
          grid.addDivergence(divergence, 1, flow.velocity, j, k);
          bench.raise(0, Kernels.largest(divergence, grid.cells().count(0)));
        });
    return flow.sweeper.max(0) > IMPULSE * flowRate;
  }

  private void sampleLevel(Level level) {
    Layout cells = grid.cells();
    Sampler[] samplers = new Sampler[flow.sweeper.team().size()];
    Arrays.setAll(samplers, _ -> Sampler.atNodes(grid, cells, level.field()));
    flow.sweeper.run(
        cells,
        (j, k, bench) -> {
          double[] pressure = flow.pressure.at(j, k);

          samplers[bench.thread()].sample(pressure, j, k, 0);
          for (int i = 0; i < cells.count(0); i++) {
            pressure[i] = level.pressure(pressure[i], flow.law);
          }
        });
  }

  private void removeMeanPressure() {
    Layout cells = grid.cells();
    flow.sweeper.run(
        cells, (j, k, bench) -> bench.integrate(0, cells, flow.pressure.at(j, k), j, k));
    double[] mean = new double[cells.count(0)];
    Arrays.fill(mean, flow.sweeper.sum(0) / grid.volume());
    flow.sweeper.run(
        cells, (j, k, _) -> Kernels.add(flow.pressure.at(j, k), -1, mean, mean.length));
  }

  private void fillVelocity(int component) {
    Layout layout = grid.faces(component);
    Field field = problem.initial().velocity().get(grid.axis(component).source());
    Sampler[] samplers = new Sampler[flow.sweeper.team().size()];
    Arrays.setAll(samplers, _ -> Sampler.overFaces(grid, layout, field, component));
    flow.sweeper.run(
        layout,
        (j, k, bench) -> {
          samplers[bench.thread()].sample(flow.velocity[component].at(j, k), j, k, 0);
          flow.findMomentum(component, j, k, bench);
        });
  }
}
