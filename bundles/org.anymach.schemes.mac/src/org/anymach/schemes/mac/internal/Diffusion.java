package org.anymach.schemes.mac.internal;

import org.anymach.schemes.mac.internal.grid.Bench;
import org.anymach.schemes.mac.internal.grid.Kernels;
import org.anymach.schemes.mac.internal.grid.Sweeper;
import org.anymach.schemes.mac.internal.solve.Chain;
import org.anymach.schemes.mac.internal.solve.Helmholtz;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The implicit part of viscosity. It smooths the stage's change of momentum by (1 − τνΔ)⁻¹, and so
 * leaves a steady state as it is.
 */
final class Diffusion {
  private final Flow flow;
  private final Tractions tractions;
  private final @Nullable Helmholtz[] solvers;
  private final Sweeper.Task changeRow = this::findChange;
  private final Sweeper.Task applyRow = this::applyChange;
  private int component;
  private double duration;

  Diffusion(Flow flow) {
    this.flow = flow;
    tractions = new Tractions(flow);
    solvers = new @Nullable Helmholtz[flow.grid.dimension()];
    for (int axis = 0; axis < solvers.length; axis++) {
      Chain[] chains = flow.sides.velocityChains(axis);
      if (chains[axis].volumes().length > 0) {
        solvers[axis] = new Helmholtz(chains, flow.grid, flow.momentum[axis], flow.sweeper);
      }
    }
  }

  /**
   * Corrects the momentum.
   *
   * @param implicitTime τ, the stage's implicit weight times the substep
   * @param diffusivity ν, at least the greatest kinematic viscosity
   */
  void apply(double implicitTime, double diffusivity, Budget budget) {
    duration = implicitTime;
    double shift = 1 / (implicitTime * diffusivity);
    for (component = 0; component < solvers.length; component++) {
      Helmholtz solver = solvers[component];
      if (solver != null) {
        flow.sweeper.run(flow.grid.faces(component), changeRow);
        solver.solve(shift, shift, Double.NaN);
        flow.sweeper.run(flow.grid.faces(component), applyRow);
        budget.velocitySolves++;
      }
    }
  }

  private void findChange(int j, int k, Bench bench) {
    double[] momentum = flow.momentum[component].at(j, k);
    Kernels.add(
        momentum,
        -flow.fluxScale,
        flow.flux[component].at(j, k),
        flow.grid.faces(component).count(0));
    tractions.addShearChange(momentum, duration, component, j, k);
  }

  private void applyChange(int j, int k, Bench bench) {
    double[] momentum = flow.momentum[component].at(j, k);
    Kernels.add(
        momentum,
        flow.fluxScale,
        flow.flux[component].at(j, k),
        flow.grid.faces(component).count(0));
    flow.impose(momentum, component, true, j, k);
  }
}
