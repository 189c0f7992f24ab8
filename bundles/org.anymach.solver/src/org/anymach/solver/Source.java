package org.anymach.solver;

import java.util.List;

/**
 * What pushes the fluid in the bulk.
 *
 * @param force per volume
 * @param acceleration per mass, such as gravity
 */
public record Source(List<Field> force, List<Field> acceleration) {
  public static Source none(int dimension) {
    return new Source(Field.zeros(dimension), Field.zeros(dimension));
  }

  public boolean hasForce() {
    return !force.stream().allMatch(Field::isZero);
  }

  public boolean hasAcceleration() {
    return !acceleration.stream().allMatch(Field::isZero);
  }
}
