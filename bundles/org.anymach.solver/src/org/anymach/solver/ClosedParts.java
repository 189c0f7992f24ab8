package org.anymach.solver;

import java.util.Arrays;
import org.anymach.algebra.Communicator;
import org.anymach.mesh.Mesh;
import org.anymach.mesh.Parts;

/** The connected parts of a domain that have no pressure boundary, numbered alike on all ranks. */
public final class ClosedParts {
  /** Stands for any part that has a pressure boundary. */
  public static final int OPEN = -1;

  private final Parts parts;
  private final int[] numbers;
  private int count;

  public ClosedParts(Problem problem, Communicator communicator) {
    Mesh mesh = problem.mesh();
    parts = Parts.of(mesh);
    double[] openings = new double[parts.count()];
    for (Patch patch : problem.patches()) {
      if (patch.condition() instanceof Condition.Pressure) {
        Arrays.stream(patch.faces()).forEach(face -> openings[parts.part(mesh.owner(face))]++);
      }
    }
    communicator.sum(openings);
    numbers = new int[openings.length];
    for (int part = 0; part < numbers.length; part++) {
      numbers[part] = openings[part] > 0 ? OPEN : count++;
    }
  }

  public int count() {
    return count;
  }

  /** The number of the cell's part, or {@link #OPEN}. */
  public int of(int cell) {
    return numbers[numbers.length == 1 ? 0 : parts.part(cell)];
  }
}
