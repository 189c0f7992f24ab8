package org.anymach.schemes.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.anymach.solver.Condition;
import org.anymach.solver.Field;
import org.anymach.solver.Level;
import org.anymach.solver.Measure;
import org.anymach.solver.PowerLaw;
import org.anymach.solver.State;
import org.anymach.solver.StepFailure;
import org.anymach.solver.Stepper;
import org.anymach.testing.Meshes;
import org.anymach.testing.Trial;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The paper's a priori estimates, on seeded random data. */
class EntropyTest {
  private static final List<String> SCHEMES =
      List.of("pressure-correction", "implicit", "semi-implicit");
  private static final double[] MACHS = {1, 1e-1, 1e-3, 1e-8, 0};
  private static final double[] GAMMAS = {1, 1.4, 2, 3, 7.15};

  static Stream<Arguments> cases() {
    return SCHEMES.stream()
        .flatMap(scheme -> Arrays.stream(Meshes.values()).map(kind -> Arguments.of(scheme, kind)));
  }

  static Stream<Arguments> unconditional() {
    return cases().filter(arguments -> !arguments.get()[0].equals("semi-implicit"));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void entropyFallsByItsBudget(String scheme, Meshes kind) throws StepFailure {
    checkAll(scheme, kind, 0.5);
  }

  @ParameterizedTest
  @MethodSource("unconditional")
  void entropyFallsAtCfl20(String scheme, Meshes kind) throws StepFailure {
    checkAll(scheme, kind, 20);
  }

  private static void checkAll(String scheme, Meshes kind, double cfl) throws StepFailure {
    Random random = new Random(kind.ordinal() + Long.getLong("anymach.seed", 1) * 100);
    for (double mach : MACHS) {
      for (boolean well : new boolean[] {true, false}) {
        if (!well && mach < 1 && scheme.equals("pressure-correction")) {
          continue;
        }
        Trial trial = prepared(kind, random, mach, well, well || !scheme.equals("implicit"));
        Stepper stepper = trial.start(scheme);
        // Ill-prepared data leave a pressure level of order 1/Mach, whose round-off shows.
        double tolerance = 1e-10 + (well || mach == 0 ? 0 : 1e-14 / mach);
        check(stepper, cfl, tolerance, "Mach " + mach + (well ? ", well" : ", ill") + " prepared");
      }
    }
  }

  /**
   * Pressure correction needs a well-prepared density, and only the implicit scheme is proven for a
   * velocity with a divergence.
   */
  private static Trial prepared(
      Meshes kind, Random random, double mach, boolean well, boolean solenoidal) {
    double viscosity = random.nextBoolean() ? 0 : Math.pow(10, -1 - 2 * random.nextDouble());
    Trial trial =
        new Trial(RandomFlow.mesh(kind, random.nextLong()))
            .law(new PowerLaw(1, 1 / mach, GAMMAS[random.nextInt(GAMMAS.length)]))
            .viscosity(viscosity, viscosity * random.nextDouble(-1, 1));
    trial.velocity(
        solenoidal
            ? RandomFlow.eddy(random, kind.dimension())
            : RandomFlow.anyVelocity(random, kind.dimension()));
    trial.on("ymax", new Condition.Slip());
    return well || mach == 0
        ? trial.pressure(RandomFlow.waves(random, 0.1))
        : trial.density(plusOne(RandomFlow.waves(random, 0.3 * mach)));
  }

  private static Field plusOne(Field field) {
    Field.Evaluator evaluator = field.evaluator();
    return Field.steady(
        (x, y, z, time) -> {
          double[] value = new double[1];
          evaluator.evaluate(new double[] {x}, new double[] {y}, new double[] {z}, time, 1, value);
          return 1 + value[0];
        });
  }

  private static void check(Stepper stepper, double cfl, double tolerance, String label)
      throws StepFailure {
    State state = stepper.state();
    stepper.begin(1);
    double step = Math.min(cfl / state.get(Measure.CFL), stepper.stableStep());
    stepper.begin(step);
    double mass = state.get(Measure.MASS);
    double scale = state.get(Measure.ENTROPY);
    for (int count = 0; count < 4; count++) {
      double before = state.get(Measure.ENTROPY);
      step = Math.min(step, stepper.stableStep());
      Trial.advance(stepper, step);
      assertTrue(state.get(Measure.LEAST_DENSITY) > 0, label);
      assertEquals(mass, state.get(Measure.MASS), 1e-14 * mass, label);
      assertTrue(state.get(Measure.ENTROPY) <= before + 1e-11 * scale, label);
      assertTrue(state.get(Measure.VISCOUS_DISSIPATION) >= 0, label);
      assertTrue(state.get(Measure.NUMERICAL_DISSIPATION) >= -1e-11 * scale, label);
      assertEquals(0, state.get(Measure.BOUNDARY_WORK), 1e-11 * scale, label);
      assertEquals(change(state), state.get(Measure.ENTROPY) - before, tolerance * scale, label);
    }
  }

  static double change(State state) {
    return state.get(Measure.BOUNDARY_WORK)
        + state.get(Measure.SOURCE_WORK)
        + state.get(Measure.STEP_CHANGE_WORK)
        - state.get(Measure.VISCOUS_DISSIPATION)
        - state.get(Measure.NUMERICAL_DISSIPATION);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void budgetClosesWithEveryBoundarySourceAndChangeOfStep(String scheme, Meshes kind)
      throws StepFailure {
    Random random = new Random(kind.ordinal());
    for (double soundSpeed : new double[] {3, Double.POSITIVE_INFINITY}) {
      Trial trial =
          new Trial(RandomFlow.mesh(kind, 1))
              .law(new PowerLaw(1.3, soundSpeed, 1.4))
              .viscosity(0.01, 0.005);
      List<Field> inflow = new ArrayList<>(trial.vector(0, 0.2, 0.1));
      inflow.set(0, Field.of((_, y, _, time) -> y - 0.2 + time));
      trial
          .on("xmin", new Condition.Velocity(inflow, new Level.Pressure(Field.of(0.5))))
          .on("xmax", new Condition.Pressure(RandomFlow.waves(random, 1)))
          .on("ymax", new Condition.Wall(trial.vector(1, 0, 0.5)))
          .on("ymin", new Condition.Slip());
      trial
          .velocity(RandomFlow.anyVelocity(random, kind.dimension()))
          .force(RandomFlow.anyVelocity(random, kind.dimension()))
          .acceleration(trial.vector(0.3, -1, 0));
      Stepper stepper = trial.start(scheme);
      stepper.begin(0.005);
      for (double step : new double[] {0.005, 0.005, 0.008, 0.003}) {
        double before = stepper.state().get(Measure.ENTROPY);
        Trial.advance(stepper, step);
        assertEquals(change(stepper.state()), stepper.state().get(Measure.ENTROPY) - before, 1e-10);
      }
    }
  }
}
