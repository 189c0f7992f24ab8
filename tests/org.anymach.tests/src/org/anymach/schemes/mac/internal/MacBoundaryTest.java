package org.anymach.schemes.mac.internal;

import static org.anymach.schemes.mac.internal.BoxCase.inlet;
import static org.anymach.schemes.mac.internal.BoxCase.outlet;
import static org.anymach.schemes.mac.internal.BoxCase.vector;
import static org.anymach.schemes.mac.internal.Checks.assertBelow;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.anymach.solver.Condition;
import org.anymach.solver.Field;
import org.anymach.solver.Measure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MacBoundaryTest {
  @ParameterizedTest
  @CsvSource({"0, 1", "1e-3, 1", "0, 0.05", "0.02, 0.05"})
  void channelStartsFromRestAndReachesPoiseuilleFlow(double mach, double viscosity) {
    List<Field> parabola = List.of(Field.steady((_, y, _, _) -> 6 * y * (1 - y)), Field.ZERO);
    Trial trial =
        new BoxCase(12, 24)
            .size(2, 1)
            .stretch(1, 2)
            .mach(mach)
            .viscosity(viscosity)
            .on("xmin", inlet(parabola))
            .on("xmax", outlet(0))
            .start()
            .run(8, 16);
    assertBelow(0.01, trial.error(parabola), "the error of the channel");
    assertBelow(1e-4, trial.get(Measure.RATE_OF_CHANGE), "the rate of change");
    assertEquals(12 * viscosity, trial.force("ymax")[0], 0.12 * viscosity);
    assertEquals(-24 * viscosity, trial.force("xmin")[0], 0.36 * viscosity);
    assertEquals(24 * viscosity * 0.5, trial.get(Measure.VISCOUS_DISSIPATION), 0.2 * viscosity);
    assertEquals(24 * viscosity * 0.5, trial.get(Measure.BOUNDARY_WORK), 0.4 * viscosity);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5})
  void drivenChannelBalancesItsForceAcrossAnyPeriod(int across) {
    Trial trial =
        new BoxCase(across, 16, across)
            .periodic("xz")
            .viscosity(0.5)
            .force(vector(3, 0, -1))
            .start()
            .run(6, 12);
    assertArrayEquals(new double[] {1.5, 0, -0.5}, trial.force("ymin"), 1e-7);
    assertEquals(trial.get(Measure.SOURCE_WORK), trial.get(Measure.VISCOUS_DISSIPATION), 1e-7);
    assertEquals(0.75, trial.stepper().velocity(trial.box().cell(0, 8, 0), 0), 1e-6);
  }

  @Test
  void pressureDifferenceAcceleratesToBernoullisSpeed() {
    Trial trial =
        new BoxCase(3, 10)
            .on("*", new Condition.Slip())
            .on("ymin", outlet(2))
            .on("ymax", outlet(0))
            .start()
            .run(1, 20);
    assertEquals(2 * Math.tanh(1), trial.stepper().velocity(7, 1), 1e-4);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-3, 0.3})
  void vortexLeavesThroughOutletWithBackflow(double mach) {
    Field.Rule bell =
        (x, y, _, _) -> 16 * Math.exp(-50 * (Math.pow(x - 0.6, 2) + Math.pow(y - 0.5, 2)));
    Trial trial =
        new BoxCase(32, 32)
            .mach(mach)
            .on("*", new Condition.Slip())
            .on("xmin", inlet(vector(0.2, 0)))
            .on("xmax", outlet(0))
            .velocity(
                List.of(
                    Field.steady((x, y, z, t) -> 0.2 - (y - 0.5) * bell.at(x, y, z, t)),
                    Field.steady((x, y, z, t) -> (x - 0.6) * bell.at(x, y, z, t))))
            .start();
    double energy = trial.get(Measure.ENTROPY);
    for (int step = 0; step < 16; step++) {
      assertTrue(trial.step(0.5).get(Measure.ENTROPY) < 1.05 * energy, "step " + step);
    }
    assertEquals(0.02, trial.get(Measure.KINETIC_ENERGY), 0.004);
  }

  @ParameterizedTest
  @CsvSource({"0, 10", "1e-3, 1", "0.1, 0.5", "0.2, 0.01"})
  void fluidAtRestUnderGravityStaysAtRest(double mach, double step) {
    Trial trial = new BoxCase(9, 14).stretch(3, 5).mach(mach).gravity(3, -9.81).start();
    trial.run(20 * step, 20);
    assertBelow(1e-9, trial.max(trial::speed), "the speed at rest");
    double weight = trial.force("ymin")[1] + trial.force("ymax")[1];
    assertEquals(-9.81 * trial.get(Measure.MASS), weight, 1e-3);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.1})
  void openTankStaysAtRest(double mach) {
    Trial trial = new BoxCase(5, 8).mach(mach).gravity(0, -9.81).on("ymax", outlet(2)).start();
    assertBelow(1e-9, trial.run(2, 20).max(trial::speed), "the speed in the tank");
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-2, 1e-6})
  void pumpingIntoClosedBoxRaisesPressureWithMass(double mach) {
    double speed = mach * mach;
    Trial trial =
        new BoxCase(8, 6).mach(mach).on("xmin", inlet(vector(speed, 0))).start().run(2, 8);
    assertEquals(2, trial.integral(trial.stepper()::pressure), 1e-3);
  }

  @Test
  void steadyCavityDoesNotDependOnTheStep() {
    BoxCase cavity =
        new BoxCase(16, 16)
            .stretch(4, 4)
            .viscosity(0.1)
            .on("ymax", new Condition.Wall(vector(1, 0)));
    Trial large = cavity.start().run(6, 6);
    Trial small = cavity.start().run(6, 2000);
    assertTrue(large.get(Measure.VELOCITY_ITERATIONS) > 0);
    assertEquals(0, small.get(Measure.VELOCITY_ITERATIONS));
    assertBelow(1e-9, large.distance(small), "the distance of the steady states");
  }

  @Test
  void creepingCavitySettlesInFewSteps() {
    Trial trial =
        new BoxCase(24, 24).viscosity(1e4).on("ymax", new Condition.Wall(vector(1, 0))).start();
    assertBelow(1e-5, trial.run(1, 40).get(Measure.RATE_OF_CHANGE), "the rate of creeping flow");
    assertEquals(1, trial.get(Measure.NONLINEAR_ITERATIONS));
  }

  /** Botella and Peyret, Computers and Fluids 27 (1998): −0.38857 at Re 1000. */
  @Test
  void cavityMatchesThePublishedExtremum() {
    Trial trial =
        new BoxCase(49, 48)
            .stretch(3, 3)
            .viscosity(1e-3)
            .on("ymax", new Condition.Wall(vector(1, 0)))
            .start()
            .run(60, 60);
    double least =
        trial.max(
            cell -> trial.box().index(cell, 0) == 24 ? -trial.stepper().velocity(cell, 0) : 0);
    assertBelow(0.04, Math.abs(least / 0.38857 - 1), "the error of the cavity");
  }
}
