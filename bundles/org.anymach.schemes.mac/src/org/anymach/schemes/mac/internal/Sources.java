package org.anymach.schemes.mac.internal;

import java.util.Arrays;
import java.util.List;
import org.anymach.schemes.mac.internal.grid.Bench;
import org.anymach.schemes.mac.internal.grid.Grid;
import org.anymach.schemes.mac.internal.grid.Kernels;
import org.anymach.schemes.mac.internal.grid.Layout;
import org.anymach.schemes.mac.internal.grid.Rows;
import org.anymach.schemes.mac.internal.grid.Sweeper;
import org.anymach.solver.Field;
import org.anymach.solver.PressureLaw;
import org.anymach.solver.Source;
import org.eclipse.jdt.annotation.Nullable;

/** The force per volume on the faces: the given force, plus density times acceleration. */
final class Sources {
  /** One component of a field, which takes no memory if it is constant. */
  private final class Term {
    private final Layout layout;
    private final Field field;
    private final Sampler[] samplers;
    private final double[] constant;
    private final Sweeper.Task sampleRow = this::sample;
    private @Nullable Rows values;
    private double largest;

    Term(int component, List<Field> vector) {
      layout = grid.faces(component);
      field = vector.get(grid.axis(component).source());
      constant = new double[layout.rowLength()];
      Arrays.fill(constant, field.constant().orElse(0));
      largest = Math.abs(constant[0]);
      samplers = new Sampler[field.constant().isPresent() ? 0 : flow.sweeper.team().size()];
      Arrays.setAll(samplers, _ -> Sampler.atNodes(grid, layout, field));
      if (samplers.length > 0) {
        values = new Rows(layout);
        sampleAll();
      }
    }

    double[] at(int j, int k) {
      Rows stored = values;
      return stored == null ? constant : stored.at(j, k);
    }

    boolean isZero() {
      return values == null && constant[0] == 0;
    }

    void update() {
      if (field.variesInTime()) {
        sampleAll();
      }
    }

    private void sampleAll() {
      flow.sweeper.run(layout, sampleRow);
      largest = flow.sweeper.max(0);
      // A formula that a parameter switches off need not be kept, nor added.
      if (largest == 0 && !field.variesInTime()) {
        values = null;
      }
    }

    private void sample(int j, int k, Bench bench) {
      samplers[bench.thread()].sample(at(j, k), j, k, time);
      bench.raise(0, Kernels.largest(at(j, k), layout.count(0)));
    }
  }

  private final Flow flow;
  private final Grid grid;
  private final Term[] forces;
  private final Term[] accelerations;
  private final @Nullable Rows[] offsets;
  private double time;

  Sources(Flow flow, Source source) {
    this.flow = flow;
    grid = flow.grid;
    forces = new Term[grid.dimension()];
    accelerations = new Term[grid.dimension()];
    offsets = new @Nullable Rows[grid.dimension()];
    for (int component = 0; component < forces.length; component++) {
      forces[component] = new Term(component, source.force());
      accelerations[component] = new Term(component, source.acceleration());
    }
  }

  boolean push(int component) {
    return !forces[component].isZero() || !accelerations[component].isZero();
  }

  void moveTo(double newTime) {
    time = newTime;
    for (int component = 0; component < forces.length; component++) {
      forces[component].update();
      accelerations[component].update();
    }
  }

  /**
   * Declares the present pressure hydrostatic. Its gradient and the weight on the faces differ by
   * an error of second order, which is taken out from now on, so that the fluid can stay at rest.
   */
  void balanceWeight() {
    for (int axis = 0; axis < forces.length; axis++) {
      int component = axis;
      double gravity = accelerations[component].constant[0];
      if (gravity != 0) {
        var offset = new Rows(grid.faces(component));
        flow.sweeper.run(
            offset.layout(),
            (j, k, bench) -> {
              double[] excess = flow.faceExcess(component, j, k, bench);
              for (int i = 0; i < offset.layout().count(0); i++) {
                double weight = (flow.referenceDensity + excess[i]) * gravity;
                offset.at(j, k)[i] = imbalance(component, gravity, weight, i, j, k);
              }
            });
        offsets[component] = offset;
      }
    }
  }

  /** The pressure gradient less the weight, on a face where the enthalpy is hydrostatic; else 0. */
  private double imbalance(int axis, double gravity, double weight, int i, int j, int k) {
    Layout layout = grid.faces(axis);
    int node = Grid.index(axis, i, j, k);
    double below = flow.pressure.get(i, j, k, axis, -1);
    double above = flow.pressure.get(i, j, k);
    for (Side side : flow.sides.all) {
      if (side.axis == axis && side.isOpen() && side.end(layout) == node) {
        double outer = side.value(side.now().pressure, i, j, k);
        below = side.sign < 0 ? outer : below;
        above = side.sign > 0 ? outer : above;
      }
    }
    PressureLaw law = flow.law;
    double rise = law.enthalpy(above, law.excess(above)) - law.enthalpy(below, law.excess(below));
    double span = layout.line(axis).volumes()[node];
    return Math.abs(rise / (gravity * span) - 1) < 1e-4 ? (above - below) / span - weight : 0;
  }

  /** The force on a row of faces, in the bench's row 1. */
  double[] force(int component, int j, int k, Bench bench) {
    int count = grid.faces(component).count(0);
    double[] force = bench.row(1);
    System.arraycopy(forces[component].at(j, k), 0, force, 0, count);
    if (!accelerations[component].isZero()) {
      addWeight(force, component, j, k, bench);
    }
    Rows offset = offsets[component];
    if (offset != null) {
      Kernels.add(force, 1, offset.at(j, k), count);
    }
    return force;
  }

  /** The force on one face, for a given density. */
  double force(int component, double density, int i, int j, int k) {
    return forces[component].at(j, k)[i] + density * accelerations[component].at(j, k)[i];
  }

  /** The largest component of the acceleration. */
  double gravity() {
    double gravity = 0;
    for (Term term : accelerations) {
      gravity = Math.max(gravity, term.largest);
    }
    return gravity;
  }

  private void addWeight(double[] sum, int component, int j, int k, Bench bench) {
    double[] excess = flow.faceExcess(component, j, k, bench);
    double[] acceleration = accelerations[component].at(j, k);
    double base = flow.referenceDensity;
    for (int i = 0, count = grid.faces(component).count(0); i < count; i++) {
      sum[i] += (base + excess[i]) * acceleration[i];
    }
  }
}
