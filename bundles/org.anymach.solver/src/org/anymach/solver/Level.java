package org.anymach.solver;

/** The thermodynamic state, given by either of the two quantities that the pressure law links. */
public sealed interface Level {
  /** The reference state. */
  Level REFERENCE = new Pressure(Field.ZERO);

  Field field();

  /** The gauge pressure that a value of the field stands for. */
  double pressure(double value, PressureLaw law);

  /** A gauge pressure. */
  record Pressure(Field field) implements Level {
    @Override
    public double pressure(double value, PressureLaw law) {
      return value;
    }
  }

  /** A density, which only a compressible fluid can be given. */
  record Density(Field field) implements Level {
    @Override
    public double pressure(double value, PressureLaw law) {
      return law.pressure(value - law.referenceDensity());
    }
  }
}
