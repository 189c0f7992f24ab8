package org.anymach.results.sampling;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.anymach.core.InputException;
import org.anymach.mesh.Mesh;
import org.anymach.mesh.Motion;
import org.anymach.mesh.Ordering;
import org.anymach.testing.AnalyticFlow;
import org.anymach.testing.Meshes;
import org.junit.jupiter.api.Test;

class DifferenceTest {
  private static double[] subtract(AnalyticFlow one, AnalyticFlow other) throws InputException {
    return new Difference(one.mesh(), other.mesh())
        .of(one.snapshot(), other.snapshot())
        .field("pressure");
  }

  @Test
  void oneMeshInTwoOrdersCancelsExactly() throws InputException {
    Mesh mesh = Meshes.MIXED.jittered(9, 1);
    AnalyticFlow rough = new AnalyticFlow(mesh, p -> Math.sin(99 * p[0] * p[1]));
    AnalyticFlow reordered = new AnalyticFlow(Ordering.local(mesh), rough.pressureAt());
    assertArrayEquals(new double[mesh.cellCount()], subtract(rough, reordered));
  }

  @Test
  void otherMeshesAreInterpolatedWhereTheyReach() throws InputException {
    AnalyticFlow one = new AnalyticFlow(Meshes.QUAD.plain(8), p -> 3 * p[0] + p[1]);
    AnalyticFlow other =
        new AnalyticFlow(Motion.scale(Meshes.TRIANGLE.jittered(5, 2), 0.5), p -> p[1]);
    double[] difference = subtract(one, other);
    for (int cell = 0; cell < difference.length; cell++) {
      double[] at = one.centroid(cell);
      assertEquals(at[0] < 0.5 && at[1] < 0.5 ? 3 * at[0] : Double.NaN, difference[cell], 1e-12);
    }
  }
}
