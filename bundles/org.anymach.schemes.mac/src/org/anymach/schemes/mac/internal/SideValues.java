package org.anymach.schemes.mac.internal;

import java.util.List;
import org.anymach.schemes.mac.internal.grid.Grid;
import org.anymach.schemes.mac.internal.grid.Layout;
import org.anymach.schemes.mac.internal.grid.Rows;
import org.anymach.solver.Condition;
import org.anymach.solver.Field;
import org.anymach.solver.Level;
import org.anymach.solver.PressureLaw;

/** What a condition gives on one side of the box at one time. */
final class SideValues {
  /** Each component, where its own faces meet the side. */
  final Rows[] velocity;

  /** The imposed pressure, or that of the inflow. */
  final Rows pressure;

  /** The density excess at that pressure. */
  final Rows excess;

  private final PressureLaw law;
  private final Level level;
  private final Sampler levelSampler;
  private final Sampler[] samplers;
  private final boolean varies;

  SideValues(Grid grid, int axis, boolean high, Condition condition, PressureLaw law) {
    this.law = law;
    List<Field> fields =
        switch (condition) {
          case Condition.Wall wall -> wall.velocity();
          case Condition.Velocity imposed -> imposed.velocity();
          default -> Field.zeros(grid.dimension());
        };
    level =
        switch (condition) {
          case Condition.Velocity imposed -> imposed.inflow();
          case Condition.Pressure imposed -> new Level.Pressure(imposed.pressure());
          default -> Level.REFERENCE;
        };
    velocity = new Rows[grid.dimension()];
    samplers = new Sampler[grid.dimension()];
    boolean inTime = level.field().variesInTime();
    for (int component = 0; component < grid.dimension(); component++) {
      Layout plane = grid.plane(grid.faces(component), axis, high);
      Field field = fields.get(grid.axis(component).source());
      velocity[component] = new Rows(plane);
      if (component == axis) {
        field = condition instanceof Condition.Wall ? Field.ZERO : field;
        samplers[component] = Sampler.overFaces(grid, plane, field, axis);
      } else {
        samplers[component] = Sampler.atNodes(grid, plane, field);
      }
      inTime |= field.variesInTime();
    }
    varies = inTime;
    Layout plane = velocity[axis].layout();
    pressure = new Rows(plane);
    excess = new Rows(plane);
    levelSampler = Sampler.atNodes(grid, plane, level.field());
    evaluate(0);
  }

  boolean variesInTime() {
    return varies;
  }

  void evaluate(double time) {
    for (int component = 0; component < velocity.length; component++) {
      samplers[component].fill(velocity[component], time);
    }
    levelSampler.fill(pressure, time);
    Layout plane = pressure.layout();
    for (int row = 0; row < plane.rowCount(); row++) {
      double[] pressures = pressure.at(row % plane.count(1), row / plane.count(1));
      double[] excesses = excess.at(row % plane.count(1), row / plane.count(1));
      for (int i = 0; i < plane.count(0); i++) {
        pressures[i] = level.pressure(pressures[i], law);
        excesses[i] = law.excess(pressures[i]);
      }
    }
  }
}
