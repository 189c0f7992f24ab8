package org.anymach.schemes.mac.internal;

import org.anymach.schemes.mac.internal.grid.Grid;
import org.anymach.schemes.mac.internal.grid.Layout;
import org.anymach.schemes.mac.internal.grid.Rows;

/** Velocity, stress and power on the sides. A boundary face goes by the indices of its cell. */
final class Loads {
  private final Flow flow;
  private final Grid grid;
  private final Sources sources;
  private final Tractions tractions;

  Loads(Flow flow, Sources sources) {
    this.flow = flow;
    this.sources = sources;
    grid = flow.grid;
    tractions = new Tractions(flow);
  }

  double velocity(Side side, int component, int i, int j, int k) {
    Rows inner = flow.velocity[component];
    if (component == side.axis) {
      return inner.get(i, j, k, component, side.sign > 0 ? 1 : 0);
    }
    if (side.grips()) {
      Rows given = side.now().velocity[component];
      return mean(given, component, side.item(i), side.axis == 1 ? 0 : j, side.axis == 2 ? 0 : k);
    }
    return mean(inner, component, i, j, k);
  }

  /** The force per area that the fluid exerts, from the fluxes of the momentum balance. */
  double stress(Side side, int component, int i, int j, int k) {
    if (component == side.axis) {
      return side.sign * normalStress(side, i, j, k);
    }
    if (!side.grips() || flow.viscosity == 0) {
      return 0;
    }
    double slip =
        mean(flow.velocity[component], component, i, j, k) - velocity(side, component, i, j, k);
    return 2 * flow.viscosity * slip * side.perWidth;
  }

  /** The work in unit time of the sides that fluid may cross, with the energy that flows in. */
  double power() {
    Layout cells = grid.cells();
    double power = 0;
    for (Side side : flow.sides.all) {
      Layout plane = side.now().pressure.layout();
      int end = side.end(cells);
      for (int row = 0, rows = side.isPermeable() ? plane.rowCount() : 0; row < rows; row++) {
        int j = side.axis == 1 ? end : row % plane.count(1);
        int k = side.axis == 2 ? end : row / plane.count(1);
        for (int i = side.from(end), to = side.to(end, cells); i < to; i++) {
          power -= side.area(cells, i, j, k) * energyFlux(side, i, j, k);
        }
      }
    }
    return flow.sweeper.communicator().sum(power);
  }

  private double energyFlux(Side side, int i, int j, int k) {
    double work = 0;
    double square = 0;
    for (int component = 0; component < grid.dimension(); component++) {
      double speed = velocity(side, component, i, j, k);
      work += speed == 0 ? 0 : speed * stress(side, component, i, j, k);
      square += speed * speed;
    }
    double outward = side.sign * velocity(side, side.axis, i, j, k);
    if (outward == 0) {
      return work;
    }
    boolean leaves = outward > 0;
    double pressure =
        leaves ? flow.pressure.get(i, j, k) : side.value(side.now().pressure, i, j, k);
    double excess = leaves ? flow.excess.get(i, j, k) : side.value(side.now().excess, i, j, k);
    double kinetic = leaves || !side.isOpen() ? (flow.referenceDensity + excess) * square / 2 : 0;
    return work + outward * (kinetic + flow.law.elasticEnergy(pressure, excess));
  }

  private double normalStress(Side side, int i, int j, int k) {
    int axis = side.axis;
    if (side.isOpen()
        && !tractions.leavesSupersonic(
            side, onFace(side, 0, i), onFace(side, 1, j), onFace(side, 2, k))) {
      return side.value(side.now().pressure, i, j, k);
    }
    Layout cells = grid.cells();
    int end = side.end(cells);
    double pressure = flow.pressure.get(i, j, k);
    double slope;
    if (side.isPermeable()) {
      double conductance = cells.line(axis).conductance(side.sign < 0 ? 1 : end);
      slope = conductance * (pressure - flow.pressure.get(i, j, k, axis, -side.sign));
    } else {
      double density = flow.referenceDensity + flow.excess.get(i, j, k);
      slope =
          side.sign
              * sources.force(
                  axis, density, onFace(side, 0, i), onFace(side, 1, j), onFace(side, 2, k));
    }
    double stress = pressure + slope * cells.line(axis).volumes()[end] / 2;
    for (int along = 0;
        flow.viscosity + flow.bulkViscosity > 0 && along < grid.dimension();
        along++) {
      Rows speeds = flow.velocity[along];
      double width = cells.line(along).volumes()[Grid.index(along, i, j, k)];
      double strain = (speeds.get(i, j, k, along, 1) - speeds.get(i, j, k)) / width;
      stress -= (flow.bulkViscosity + (along == axis ? flow.viscosity : 0)) * strain;
    }
    return stress;
  }

  /** The boundary face's index along an axis, given its cell's. */
  private static int onFace(Side side, int axis, int index) {
    return side.axis == axis && side.sign > 0 ? index + 1 : index;
  }

  private static double mean(Rows values, int axis, int i, int j, int k) {
    return (values.get(i, j, k) + values.get(i, j, k, axis, 1)) / 2;
  }
}
