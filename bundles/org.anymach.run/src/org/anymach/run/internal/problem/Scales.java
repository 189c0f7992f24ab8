package org.anymach.run.internal.problem;

import java.util.stream.IntStream;
import org.anymach.algebra.Communicator;
import org.anymach.algebra.Team;
import org.anymach.mesh.Bounds;
import org.anymach.mesh.Geometry;
import org.anymach.mesh.Mesh;
import org.anymach.solver.Stepper;

/** The speed and lengths that the dimensionless numbers of a flow are based on. */
public final class Scales {
  private Scales() {}

  /** The greatest speed in a cell. */
  public static double speed(Mesh mesh, Stepper stepper, Team team, Communicator communicator) {
    int dimension = mesh.dimension();
    Team.Reduction greatestSquare =
        (_, from, to) -> {
          double greatest = 0;
          for (int cell = from; cell < to; cell++) {
            double square = 0;
            for (int axis = 0; axis < dimension; axis++) {
              double component = stepper.velocity(cell, axis);
              square += component * component;
            }
            greatest = Math.max(greatest, square);
          }
          return greatest;
        };
    return Math.sqrt(communicator.max(team.max(mesh.ownedCellCount(), greatestSquare)));
  }

  /** The least extent of the domain along an axis. */
  public static double width(Mesh mesh) {
    return IntStream.range(0, mesh.dimension())
        .mapToDouble(Bounds.of(mesh)::extent)
        .min()
        .orElseThrow();
  }

  /** About the thickness of the thinnest cell: its volume over its largest side. */
  public static double thinnestCell(Mesh mesh, Communicator communicator) {
    Geometry geometry = new Geometry(mesh);
    double inverse = 0;
    for (int cell : Sample.someCells(mesh)) {
      double volume = geometry.cell(cell).volume();
      for (int side = 0; side < mesh.shape(cell).sideCount(); side++) {
        inverse = Math.max(inverse, geometry.side(cell, side).area() / volume);
      }
    }
    return 1 / communicator.max(inverse);
  }
}
