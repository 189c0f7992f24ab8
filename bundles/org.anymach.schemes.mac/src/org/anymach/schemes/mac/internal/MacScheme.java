package org.anymach.schemes.mac.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.anymach.algebra.Communicator;
import org.anymach.algebra.Team;
import org.anymach.mesh.Box;
import org.anymach.mesh.Shape;
import org.anymach.schemes.mac.internal.grid.Grid;
import org.anymach.schemes.mac.internal.solve.Chain;
import org.anymach.schemes.mac.internal.solve.Helmholtz;
import org.anymach.solver.Condition;
import org.anymach.solver.Patch;
import org.anymach.solver.Problem;
import org.anymach.solver.Scheme;
import org.anymach.solver.Stepper;

/** The marker-and-cell scheme, for boxes of quadrangles or hexahedra. */
public final class MacScheme implements Scheme {
  /** Beyond this many terms for each cell, transforms take too long to set up and to apply. */
  private static final int GREATEST_TRANSFORM_COST = 2048;

  @Override
  public String name() {
    return "mac";
  }

  @Override
  public String summary() {
    return "The fastest and most accurate on boxes of quadrangles or hexahedra, at any Mach number.";
  }

  @Override
  public Optional<String> objection(Problem problem) {
    if (problem.mesh().box().isEmpty()) {
      return Optional.of("it needs a whole mesh.box of quadrangles or hexahedra, on one rank");
    }
    Box box = problem.mesh().box().orElseThrow();
    if (conditions(problem, box).isEmpty()) {
      return Optional.of("it needs one condition on each side of the box");
    }
    var grid = new Grid(box.ticks(), box.periodic());
    Chain[] chains = new Chain[3];
    Arrays.setAll(chains, axis -> Chain.ofCells(grid.axis(axis), false, false));
    if (Helmholtz.cost(chains) > GREATEST_TRANSFORM_COST) {
      return Optional.of(
          "its transforms are too slow with thousands of cells along an axis that is stretched,"
              + " or whose number of cells has a large prime factor");
    }
    return Optional.empty();
  }

  @Override
  public int merit(Problem problem) {
    return 20;
  }

  /** Five arrays for each velocity component and one for its source, and ten on the cells. */
  @Override
  public long memory(Shape shape, long cells) {
    return Double.BYTES * (6L * shape.dimension() + 10) * cells;
  }

  @Override
  public Stepper start(Problem problem, Team team, Communicator communicator) {
    if (communicator.size() > 1) {
      throw new IllegalArgumentException("The mac scheme runs on one rank");
    }
    Box box = problem.mesh().box().orElseThrow();
    var grid = new Grid(box.ticks(), box.periodic());
    var sides = new Sides(grid, conditions(problem, box).orElseThrow(), problem.fluid().law());
    return new MacStepper(problem, box, sides, grid, team, communicator);
  }

  /** For each axis, the conditions at its low and high ends; none if it is periodic. */
  private static Optional<List<List<Condition>>> conditions(Problem problem, Box box) {
    int[] patchOfSide = new int[2 * box.dimension()];
    Arrays.fill(patchOfSide, -1);
    List<Patch> patches = problem.patches();
    for (int patch = 0; patch < patches.size(); patch++) {
      for (int face : patches.get(patch).faces()) {
        int side = side(box, problem.mesh().owner(face), face);
        if (patchOfSide[side] >= 0 && patchOfSide[side] != patch) {
          return Optional.empty();
        }
        patchOfSide[side] = patch;
      }
    }
    List<List<Condition>> conditions = new ArrayList<>();
    for (int axis = 0; axis < box.dimension(); axis++) {
      conditions.add(
          box.periodic()[axis]
              ? List.of()
              : List.of(
                  patches.get(patchOfSide[2 * axis]).condition(),
                  patches.get(patchOfSide[2 * axis + 1]).condition()));
    }
    return Optional.of(conditions);
  }

  /** Twice the axis of a boundary face, plus one at the high end. */
  private static int side(Box box, int cell, int face) {
    int dimension = box.dimension();
    if (face < dimension * box.cellCount()) {
      return 2 * (face % dimension) + 1;
    }
    int axis = 0;
    while (box.face(axis, box.index(cell, 0), box.index(cell, 1), box.index(cell, 2)) != face) {
      axis++;
    }
    return 2 * axis;
  }
}
