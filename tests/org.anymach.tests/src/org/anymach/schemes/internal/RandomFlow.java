package org.anymach.schemes.internal;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.anymach.mesh.Mesh;
import org.anymach.solver.Field;
import org.anymach.solver.Stepper;
import org.anymach.testing.Meshes;

/** Smooth random data in a unit box, for property tests. */
final class RandomFlow {
  private RandomFlow() {}

  static Mesh mesh(Meshes kind, long seed) {
    return kind.jittered(kind.dimension() == 2 ? 6 : 3, seed);
  }

  /** The mean distance between the cell velocities of two runs. */
  static double distance(Stepper first, Stepper second, Mesh mesh) {
    return IntStream.range(0, 3 * mesh.cellCount())
            .mapToDouble(
                i -> Math.abs(first.velocity(i / 3, i % 3) - second.velocity(i / 3, i % 3)))
            .sum()
        / mesh.cellCount();
  }

  /** A few random waves, within ±amplitude. */
  static Field waves(Random random, double amplitude) {
    double[] k = random.doubles(12, -7, 7).toArray();
    return Field.steady(
        (x, y, z, _) -> {
          double sum = 0;
          for (int i = 0; i < k.length; i += 4) {
            sum += Math.sin(k[i] * x + k[i + 1] * y + k[i + 2] * z + k[i + 3]);
          }
          return amplitude * sum / 3;
        });
  }

  static List<Field> anyVelocity(Random random, int dimension) {
    return Stream.generate(() -> waves(random, 1)).limit(dimension).toList();
  }

  /** Divergence-free, and tangent to the box. Being cubic, it has exact face means. */
  static List<Field> eddy(Random random, int dimension) {
    double a = 2 + 2 * random.nextDouble();
    double b = dimension == 2 ? 0 : 4 * random.nextDouble() - 2;
    return List.of(
            Field.steady((x, y, _, _) -> a * x * (1 - x) * (1 - 2 * y)),
            Field.steady((x, y, z, _) -> y * (1 - y) * (b * (1 - 2 * z) - a * (1 - 2 * x))),
            Field.steady((_, y, z, _) -> -b * z * (1 - z) * (1 - 2 * y)))
        .subList(0, dimension);
  }
}
