package org.anymach.schemes.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.anymach.mesh.Mesh;
import org.anymach.mesh.Motion;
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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What every staggered scheme promises to the time loop, and the starts that users make. */
class StepperTest {
  static Stream<String> schemes() {
    return Stream.of("pressure-correction", "implicit", "semi-implicit", "second-order");
  }

  private static Trial channel(double soundSpeed) {
    Trial trial =
        new Trial(Meshes.MIXED.jittered(10, 1))
            .law(new PowerLaw(1, soundSpeed, 1.4))
            .viscosity(0.01, 0)
            .tolerance(1e-8);
    return trial
        .on("xmin", new Condition.Velocity(trial.vector(1, 0, 0), Level.REFERENCE))
        .on("xmax", new Condition.Pressure(Field.ZERO));
  }

  private static double[] contents(State state) {
    return state.parts().stream().flatMapToDouble(part -> Arrays.stream(part.values())).toArray();
  }

  @ParameterizedTest
  @MethodSource("schemes")
  void aStepAllocatesNothing(String scheme) throws StepFailure {
    Stepper stepper =
        channel(1e3)
            .force(List.of(Field.of((x, _, _, time) -> x * time), Field.ZERO))
            .run(scheme, 0.05, 10);
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long least = Long.MAX_VALUE;
    for (int count = 0; count < 5; count++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      Trial.advance(stepper, 0.005);
      stepper.flowStep();
      stepper.stableStep();
      least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
    }
    assertEquals(0, least);
  }

  @ParameterizedTest
  @MethodSource("schemes")
  void aFailedStepLeavesNoTrace(String scheme) throws StepFailure {
    Trial trial =
        channel(30)
            .force(List.of(Field.of((_, _, _, time) -> time > 1 ? Double.NaN : 1), Field.ZERO));
    Stepper stepper = trial.run(scheme, 0.01, 2);
    assertThrows(StepFailure.class, () -> stepper.advance(2));
    Trial.advance(stepper, 0.005);
    assertArrayEquals(contents(trial.run(scheme, 0.015, 3).state()), contents(stepper.state()));
  }

  /** Solved backwards, the first mass balance would give a negative density behind the inlet. */
  @ParameterizedTest
  @ValueSource(strings = {"pressure-correction", "implicit", "second-order"})
  void startsFromRestWithTheInletOpenAtALargeStep(String scheme) throws StepFailure {
    for (double soundSpeed : new double[] {5, 1e3, Double.POSITIVE_INFINITY}) {
      Stepper stepper = channel(soundSpeed).on("*", new Condition.Slip()).run(scheme, 30, 60);
      assertEquals(0, stepper.velocityErrors(List.of(Field.of(1), Field.ZERO)).euclidean(), 1e-3);
    }
  }

  @ParameterizedTest
  @MethodSource("schemes")
  void wallsBearTheWeightOfAFluidAtRest(String scheme) throws StepFailure {
    for (double soundSpeed : new double[] {4, Double.POSITIVE_INFINITY}) {
      Mesh mesh = Meshes.TRIANGLE.jittered(8, 4);
      Trial trial = new Trial(mesh).law(new PowerLaw(2, soundSpeed, 1.4)).viscosity(1e-4, 0);
      Stepper stepper = trial.acceleration(trial.vector(0, -9.81, 0)).run(scheme, 0.1, 10);
      assertEquals(0, stepper.velocityErrors(Field.zeros(2)).euclidean(), 1e-11);
      double[] force = new double[3];
      stepper.force(
          mesh.boundaries().stream().flatMapToInt(side -> Arrays.stream(side.faces())).toArray(),
          force);
      assertArrayEquals(new double[] {0, -2 * 9.81, 0}, force, soundSpeed > 4 ? 1e-10 : 1e-2);
    }
  }

  /** Cells a thousand times narrower than others hide from a norm, and see huge steps. */
  @ParameterizedTest
  @ValueSource(strings = {"pressure-correction", "second-order"})
  void staysCalmOnAStronglyGradedMesh(String scheme) throws StepFailure {
    Mesh mesh =
        Motion.move(
            Meshes.TRIANGLE.plain(16),
            point -> Arrays.setAll(point, axis -> Math.expm1(7 * point[axis]) / Math.expm1(7)));
    Trial trial = new Trial(mesh).law(new PowerLaw(1, 10, 1.4)).viscosity(0.05, 0).tolerance(1e-6);
    Stepper stepper =
        trial
            .on("xmin", new Condition.Velocity(trial.vector(0.3, 0, 0), Level.REFERENCE))
            .on("xmax", new Condition.Pressure(Field.ZERO))
            .run(scheme, 10, 40);
    assertTrue(stepper.state().get(Measure.LEAST_DENSITY) > 0.9);
    assertTrue(stepper.state().get(Measure.MACH) < 0.1);
  }

  /** The bound that the paper prints is twice ours. */
  @Test
  void theSemiImplicitBoundIsNeeded() throws StepFailure {
    assertTrue(entropyAfter(1) < 1);
    assertTrue(entropyAfter(2) > 10);
  }

  private static double entropyAfter(double multiple) throws StepFailure {
    Stepper stepper =
        new Trial(Meshes.QUAD.plain(8))
            .viscosity(1, 0)
            .velocity(RandomFlow.eddy(new Random(1), 2))
            .start("semi-implicit");
    double step = multiple * stepper.stableStep();
    stepper.begin(step);
    assertEquals(
        multiple > 1,
        stepper.advice(step).stream().anyMatch(advice -> advice.key().equals("time.step")));
    assertTrue(
        stepper.facts(step).get("Mach-independent step bound") <= 1.1 * stepper.stableStep());
    double first = stepper.state().get(Measure.ENTROPY);
    for (int count = 0; count < 30 && stepper.state().get(Measure.ENTROPY) < 100 * first; count++) {
      Trial.advance(stepper, step);
    }
    return stepper.state().get(Measure.ENTROPY) / first;
  }

  @ParameterizedTest
  @EnumSource
  void secondOrderEntropyFallsAtMachZero(Meshes kind) throws StepFailure {
    for (double step : new double[] {0.03, 3}) {
      Stepper stepper =
          new Trial(RandomFlow.mesh(kind, 1))
              .viscosity(kind.ordinal() % 3 * 0.02, kind.ordinal() % 3 * -0.015)
              .on("*", new Condition.Slip())
              .velocity(RandomFlow.eddy(new Random(2), kind.dimension()))
              .start("second-order");
      stepper.begin(step);
      for (int count = 0; count < 12; count++) {
        double before = stepper.state().get(Measure.ENTROPY);
        Trial.advance(stepper, step);
        assertTrue(
            stepper.state().get(Measure.ENTROPY)
                < before - stepper.state().get(Measure.VISCOUS_DISSIPATION) / 4);
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void secondOrderKeepsMassAndPositivityInViolentFlow(Meshes kind) throws StepFailure {
    Trial trial =
        new Trial(RandomFlow.mesh(kind, 1))
            .law(new PowerLaw(1, 1, 1.4))
            .tolerance(1e-6)
            .velocity(RandomFlow.anyVelocity(new Random(3), kind.dimension()))
            .density(Field.steady((x, y, _, _) -> x + y < 0.8 ? 3 : 0.01));
    double mass = trial.run("second-order", 1e-9, 1).state().get(Measure.MASS);
    State state = trial.run("second-order", 0.5, 10).state();
    assertEquals(mass, state.get(Measure.MASS), 1e-14 * mass);
    assertTrue(state.get(Measure.LEAST_DENSITY) > 0);
  }
}
