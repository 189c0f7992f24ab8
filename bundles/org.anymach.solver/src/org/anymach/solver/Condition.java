package org.anymach.solver;

import java.util.List;

/** What holds on a boundary. Periodic boundaries are not here: the mesh has joined them. */
public sealed interface Condition {
  /** Nothing passes, and the fluid moves with the tangential part of the velocity. */
  record Wall(List<Field> velocity) implements Condition {}

  /** Nothing passes, and the wall exerts no tangential stress. */
  record Slip() implements Condition {}

  /** The velocity is imposed, and what flows in has the given level. */
  record Velocity(List<Field> velocity, Level inflow) implements Condition {}

  /** The pressure is imposed, except on flow that leaves faster than a wave can come back. */
  record Pressure(Field pressure) implements Condition {}
}
