package org.anymach.schemes.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.anymach.mesh.Mesh;
import org.anymach.solver.PowerLaw;
import org.anymach.solver.StepFailure;
import org.anymach.solver.Stepper;
import org.anymach.testing.Meshes;
import org.anymach.testing.Trial;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The paper's three theorems: as the Mach number falls, each scheme tends to its limit scheme. */
class LowMachTest {
  static Stream<Arguments> cases() {
    return Stream.of("pressure-correction", "implicit", "semi-implicit", "second-order")
        .flatMap(
            scheme ->
                Stream.of(Meshes.MIXED, Meshes.PYRAMID).map(kind -> Arguments.of(scheme, kind)));
  }

  private static Stepper run(String scheme, Mesh mesh, double mach) throws StepFailure {
    return new Trial(mesh)
        .law(new PowerLaw(1, 1 / mach, 1.4))
        .viscosity(0.01, 0)
        .velocity(RandomFlow.eddy(new Random(1), mesh.dimension()))
        .tolerance(1e-14)
        .run(scheme, 0.05, 5);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void distanceToTheLimitFallsAsMachSquared(String scheme, Meshes kind) throws StepFailure {
    Mesh mesh = RandomFlow.mesh(kind, 2);
    Stepper limit = run(scheme, mesh, 0);
    double[] coarse = distances(run(scheme, mesh, 1e-3), limit, mesh);
    double[] fine = distances(run(scheme, mesh, 1e-4), limit, mesh);
    double[] finest = distances(run(scheme, mesh, 1e-8), limit, mesh);

    for (int i = 0; i < coarse.length; i++) {
      assertEquals(2, Math.log10(coarse[i] / fine[i]), 0.05);
      assertTrue(finest[i] < 1e-12);
    }
  }

  /** Of the velocity, the pressure and the density. */
  private static double[] distances(Stepper run, Stepper limit, Mesh mesh) {
    return new double[] {
      RandomFlow.distance(run, limit, mesh),
      IntStream.range(0, mesh.cellCount())
          .mapToDouble(cell -> Math.abs(run.pressure(cell) - limit.pressure(cell)))
          .max()
          .orElseThrow(),
      IntStream.range(0, mesh.cellCount())
          .mapToDouble(cell -> Math.abs(run.density(cell) - 1))
          .max()
          .orElseThrow()
    };
  }
}
