package org.anymach.schemes.mac.internal;

import static org.anymach.schemes.mac.internal.BoxCase.inlet;
import static org.anymach.schemes.mac.internal.BoxCase.outlet;
import static org.anymach.schemes.mac.internal.BoxCase.vector;
import static org.anymach.schemes.mac.internal.Checks.assertBelow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.anymach.mesh.Box;
import org.anymach.solver.Condition;
import org.anymach.solver.Field;
import org.anymach.solver.Measure;
import org.anymach.solver.PowerLaw;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MacWavesTest {
  /** A quarter period past whole periods, a standing wave's amplitude is its phase error. */
  @ParameterizedTest
  @CsvSource({"64, 128, true", "256, 48, false"})
  void soundHasItsSpeed(int cells, int steps, boolean explicit) {
    Trial trial =
        new BoxCase(2, cells)
            .periodic("xy")
            .law(new PowerLaw(1000, 1500, 7.15))
            .pressure(Field.steady((_, y, _, _) -> Math.cos(2 * Math.PI * y)))
            .start()
            .run(1.25 / 1500, steps);
    double amplitude =
        trial.integral(
            cell ->
                2 * trial.stepper().pressure(cell) * Math.cos(2 * Math.PI * trial.centre(cell, 1)));
    assertBelow(0.005, Math.abs(amplitude) / (2.5 * Math.PI), "the error of the speed of sound");
    assertEquals(0.5 / (2 * 1000 * 1500.0 * 1500), trial.get(Measure.ENTROPY), 1e-12);
    assertEquals(explicit, trial.get(Measure.PRESSURE_ITERATIONS) == 0);
  }

  /** The limits are half the errors of pressure correction with a viscosity of c·h/2. */
  @ParameterizedTest
  @CsvSource({"100, 0.040", "400, 0.014"})
  void capturesTheDamBreak(int cells, double limit) {
    var dam = new DamBreak(3, 1);
    Trial trial = dam.on(cells).start().run(0.15, 10);
    assertBelow(limit, dam.error(trial), "the dam break's error");
    assertBelow(0.02, dam.overshoot(trial), "the overshoot");
    assertEquals(8, trial.get(Measure.MASS), 1e-13);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-3, 1e-6})
  void staysPositiveOnShallowBed(double shallow) {
    var dam = new DamBreak(1, shallow);
    Trial trial = dam.on(200).start().run(0.15, 1);
    assertBelow(0.01, dam.error(trial), "the error on a shallow bed");
    assertEquals(shallow, trial.get(Measure.LEAST_DENSITY), 0.02 * shallow);
  }

  @Test
  void roundDamBreakKeepsItsSymmetryAndLosesEntropy() {
    Trial trial =
        new BoxCase(40, 40)
            .span(-1, 1)
            .law(new PowerLaw(1, Math.sqrt(2), 2))
            .on("*", new Condition.Slip())
            .density(Field.steady((x, y, _, _) -> Math.hypot(x, y) < 0.4 ? 5 : 0.005))
            .start();
    double mass = trial.get(Measure.MASS);
    for (int step = 0; step < 40; step++) {
      double entropy = trial.get(Measure.ENTROPY);
      assertTrue(trial.step(0.02).get(Measure.ENTROPY) < entropy, "step " + step);
    }
    assertEquals(mass, trial.get(Measure.MASS), 1e-13);
    Box box = trial.box();
    double asymmetry =
        trial.max(
            cell ->
                trial.stepper().density(cell)
                    - trial
                        .stepper()
                        .density(box.cell(39 - box.index(cell, 1), box.index(cell, 0), 0)));
    assertBelow(1e-9, asymmetry, "the asymmetry");
  }

  @Test
  void waterHammerHasJoukowskysSurgeAndItsPeriod() {
    Trial trial =
        new BoxCase(200, 1)
            .size(100, 1)
            .law(new PowerLaw(1000, 1500, 7.15))
            .on("*", new Condition.Slip())
            .on("xmin", outlet(0))
            .velocity(vector(1, 0))
            .start();
    double crossing = 100.0 / 1500;
    double greatest = 0;
    for (int step = 1; step <= 500; step++) {
      double surge = trial.step(crossing / 100).force("xmax")[0] / 1.5e6;
      greatest = step > 5 ? Math.max(greatest, surge) : 0;
      if (step % 200 >= 10 && step % 200 <= 190) {
        assertEquals(step / 200 == 1 ? -1 : 1, surge, 0.02, "step " + step);
      }
    }
    assertBelow(1.02, greatest, "the greatest surge");
  }

  @Test
  void supersonicOutflowIgnoresTheOutlet() {
    Trial trial =
        new BoxCase(8, 20)
            .mach(1)
            .on("*", new Condition.Slip())
            .on("ymax", inlet(vector(0, -2)))
            .on("ymin", outlet(-0.3))
            .velocity(vector(0, -2))
            .start()
            .run(1, 5);
    assertBelow(1e-12, trial.error(vector(0, -2)), "the disturbance");
    assertEquals(0, trial.force("ymin")[1], 1e-12);
  }
}
