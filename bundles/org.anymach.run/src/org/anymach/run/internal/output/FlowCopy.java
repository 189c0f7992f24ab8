package org.anymach.run.internal.output;

import java.util.Arrays;
import org.anymach.algebra.Team;
import org.anymach.mesh.Mesh;
import org.anymach.results.Flow;
import org.anymach.solver.PressureLaw;
import org.anymach.solver.Problem;

/** A flow that stands still while the solver goes on. */
final class FlowCopy implements Flow {
  private final PressureLaw law;
  private final int dimension;
  private final double[] densities;
  private final double[] pressures;
  private final double[] velocities;
  private final int[] boundaryFaces;
  private final double[] boundaryVelocities;

  FlowCopy(Problem problem) {
    Mesh mesh = problem.mesh();
    law = problem.fluid().law();
    dimension = mesh.dimension();
    densities = new double[mesh.cellCount()];
    pressures = new double[mesh.cellCount()];
    velocities = new double[dimension * mesh.cellCount()];
    boundaryFaces =
        problem.patches().stream()
            .flatMapToInt(patch -> Arrays.stream(patch.faces()))
            .sorted()
            .toArray();
    boundaryVelocities = new double[dimension * boundaryFaces.length];
  }

  void copy(Flow flow, Team team) {
    team.run(
        densities.length,
        (_, from, to) -> {
          for (int cell = from; cell < to; cell++) {
            copyCell(flow, cell);
          }
        });
    for (int index = 0; index < boundaryFaces.length; index++) {
      for (int axis = 0; axis < dimension; axis++) {
        boundaryVelocities[dimension * index + axis] =
            flow.boundaryVelocity(boundaryFaces[index], axis);
      }
    }
  }

  private void copyCell(Flow flow, int cell) {
    densities[cell] = flow.density(cell);
    pressures[cell] = flow.pressure(cell);
    for (int axis = 0; axis < dimension; axis++) {
      velocities[dimension * cell + axis] = flow.velocity(cell, axis);
    }
  }

  @Override
  public double density(int cell) {
    return densities[cell];
  }

  @Override
  public double pressure(int cell) {
    return pressures[cell];
  }

  @Override
  public double velocity(int cell, int axis) {
    return velocities[dimension * cell + axis];
  }

  @Override
  public double boundaryVelocity(int face, int axis) {
    return boundaryVelocities[dimension * Arrays.binarySearch(boundaryFaces, face) + axis];
  }

  @Override
  public double soundSpeed(int cell) {
    return LiveFlow.soundSpeed(law, this, cell);
  }
}
