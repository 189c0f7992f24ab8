package org.anymach.schemes.mac.internal;

import static org.anymach.schemes.mac.internal.Checks.assertBelow;
import static org.anymach.schemes.mac.internal.Checks.assertOrder;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.anymach.solver.Condition;
import org.anymach.solver.Field;
import org.anymach.solver.Level;
import org.anymach.solver.Measure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MacOrderTest {
  @ParameterizedTest
  @CsvSource({"2, 0.5", "2, 1e-3", "2, 0", "3, 0.5", "3, 1e-3", "3, 0"})
  void isOfSecondOrderInSpace(int dimension, double mach) {
    var exact = new Manufactured(dimension, mach, 0.01);
    int cells = dimension == 2 ? 32 : 12;
    Trial coarse = exact.on(cells).periodic("xyz").start().run(0.04, 2);
    Trial fine = exact.on(2 * cells).periodic("xyz").start().run(0.04, 4);
    String name = dimension + "D, Mach " + mach;
    assertOrder(1.9, coarse.error(exact.velocity()), fine.error(exact.velocity()), name);
  }

  @ParameterizedTest
  @CsvSource({"0.5, 0.01", "1e-3, 0.01", "0, 0.01", "1e-3, 3", "0, 3"})
  void isOfSecondOrderOnStretchedCellsWithImposedVelocities(double mach, double viscosity) {
    var exact = new Manufactured(2, mach, viscosity);
    var side =
        new Condition.Velocity(exact.velocity(), new Level.Pressure(Field.of(exact::pressure)));
    Trial coarse = exact.on(24).stretch(3, 2).on("*", side).start().run(0.1, 16);
    Trial fine = exact.on(48).stretch(3, 2).on("*", side).start().run(0.1, 32);
    String name = "Mach " + mach + ", viscosity " + viscosity;
    assertOrder(1.8, coarse.error(exact.velocity()), fine.error(exact.velocity()), name);
  }

  @ParameterizedTest
  @CsvSource({
    "2, 0.5, 0.01",
    "2, 1e-3, 0.01",
    "2, 0, 0.01",
    "2, 1e-3, 2",
    "2, 0, 2",
    "3, 0.5, 0.01",
    "3, 1e-3, 0.01",
    "3, 0, 0.01"
  })
  void isOfSecondOrderInTime(int dimension, double mach, double viscosity) {
    BoxCase box =
        new Manufactured(dimension, mach, viscosity)
            .on(viscosity > 1 ? 32 : dimension == 2 ? 16 : 8)
            .periodic("xyz");
    int steps = mach > 0.1 ? 16 : viscosity > 1 ? 8 : 4;
    List<Trial> runs =
        IntStream.of(1, 2, 4).mapToObj(n -> box.start().run(0.1, n * steps)).toList();
    assertEquals(1, runs.getFirst().get(Measure.NONLINEAR_ITERATIONS), "substeps");
    assertEquals(viscosity > 1, runs.getLast().get(Measure.VELOCITY_ITERATIONS) > 0);
    String name = "time, " + dimension + "D, Mach " + mach + ", viscosity " + viscosity;
    assertOrder(1.9, runs.get(0).distance(runs.get(1)), runs.get(1).distance(runs.get(2)), name);
  }

  @Test
  void givesPressureOfSecondOrderInTimeAtMachZero() {
    BoxCase box = new Manufactured(2, 0, 0.01).on(16).periodic("xy");
    List<Trial> runs = IntStream.of(8, 16, 32).mapToObj(n -> box.start().run(0.2, n)).toList();
    double[] gaps = new double[2];
    for (int index = 0; index < gaps.length; index++) {
      Trial coarse = runs.get(index);
      Trial fine = runs.get(index + 1);
      gaps[index] =
          fine.spread(cell -> fine.stepper().pressure(cell) - coarse.stepper().pressure(cell));
    }
    assertOrder(1.9, gaps[0], gaps[1], "the pressure in time");
  }

  @ParameterizedTest
  @CsvSource({"1, 0.02", "1e2, 0.01", "1e4, 0.01", "1e8, 0.01"})
  void carriesTheInviscidVortex(double level, double limit) {
    Trial trial = new Vortex(level).on(160).start().run(0.8, 80);
    assertBelow(limit, trial.error(Vortex.VELOCITY), "the vortex's error at level " + level);
  }

  @Test
  void losesNothingToCancellationAtAnyMachNumber() {
    var moderate = new Vortex(1e6);
    Trial reference = moderate.on(48).start().run(0.8, 25);
    double pressureError = reference.pressureError(moderate::pressure) / moderate.density();
    for (double level : new double[] {1e10, 1e16, 1e30}) {
      var vortex = new Vortex(level);
      Trial trial = vortex.on(48).start().run(0.8, 25);
      assertBelow(1e-4, trial.distance(reference), "the distance to Mach 0.001");
      assertEquals(pressureError, trial.pressureError(vortex::pressure) / vortex.density(), 1e-3);
      assertBelow(
          1,
          trial.max(cell -> Math.abs(trial.stepper().pressure(cell))) / vortex.density(),
          "the pressure");
      assertEquals(3, trial.get(Measure.PRESSURE_ITERATIONS));
    }
  }
}
