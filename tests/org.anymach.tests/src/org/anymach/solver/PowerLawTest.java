package org.anymach.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.apache.commons.math3.dfp.Dfp;
import org.apache.commons.math3.dfp.DfpField;
import org.apache.commons.math3.dfp.DfpMath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The law against its closed forms in sixty digits, from tiny to large strains. */
class PowerLawTest {
  private static final DfpField DIGITS = new DfpField(60);

  @ParameterizedTest
  @ValueSource(doubles = {1, 1.0001, 1.4, 2, 7.15})
  void losesNoDigits(double gamma) {
    PowerLaw law = new PowerLaw(2, 30, gamma);
    Dfp modulus = DIGITS.newDfp(1800);
    Dfp exponent = DIGITS.newDfp(gamma);
    for (double strain : new double[] {1e-16, -1e-9, 1.3e-4, -9e-4, 1.1e-3, 0.03, -0.4, 5}) {
      Dfp ratio = DIGITS.newDfp(strain).add(1);
      Dfp pressure =
          modulus
              .divide(exponent)
              .multiply(DfpMath.exp(exponent.multiply(DfpMath.log(ratio))).subtract(1));
      Dfp energy =
          gamma == 1
              ? modulus.multiply(ratio.multiply(DfpMath.log(ratio)).subtract(ratio).add(1))
              : pressure.subtract(modulus.multiply(strain)).divide(exponent.subtract(1));
      double exact = pressure.toDouble();
      assertEquals(exact, law.pressure(2 * strain), 1e-14 * Math.abs(exact));
      assertEquals(2 * strain, law.excess(exact), 1e-14 * Math.abs(strain));
      assertEquals(
          energy.toDouble(), law.elasticEnergy(exact, 2 * strain), 1e-11 * energy.toDouble());
      assertEquals(
          1, law.compressibility(exact, 2 * strain) * 900 * Math.pow(1 + strain, gamma - 1), 1e-13);
    }
  }

  @Test
  void theIncompressibleFluidStoresNothing() {
    PressureLaw law = PowerLaw.incompressible(3);
    assertTrue(law.isIncompressible());
    assertEquals(0, law.excess(1e9), 0);
    assertEquals(0, law.elasticEnergy(1e9, 0), 0);
    assertEquals(2, law.enthalpy(6, 0), 0);
  }
}
