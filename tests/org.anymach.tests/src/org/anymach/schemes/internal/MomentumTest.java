package org.anymach.schemes.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.Random;
import java.util.stream.IntStream;
import org.anymach.algebra.Communicator;
import org.anymach.algebra.MatrixRows;
import org.anymach.algebra.Space;
import org.anymach.algebra.Team;
import org.anymach.mesh.Box;
import org.anymach.mesh.Mesh;
import org.anymach.solver.Condition;
import org.anymach.solver.Field;
import org.anymach.solver.Sampler;
import org.anymach.solver.State;
import org.anymach.testing.Meshes;
import org.anymach.testing.Trial;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The operator that is applied without a matrix, against the formulas for its entries. */
class MomentumTest {
  private final Random random = new Random(11);

  private double[] noise(int length, double least) {
    return random.doubles(length, least, 1).toArray();
  }

  /** Open all round, so that no face is pinned, and with random fluxes. */
  private Operators posed(Mesh mesh, double shear, double second, Team team) {
    Trial trial = new Trial(mesh).viscosity(shear, second);
    mesh.boundaries().forEach(side -> trial.on(side.name(), new Condition.Pressure(Field.ZERO)));
    Operators operators = new Operators(trial.problem(), team, Communicator.SINGLE);
    Flow flow = operators.next;
    System.arraycopy(noise(flow.flux.length, -1), 0, flow.flux, 0, flow.flux.length);
    operators.mass.span(flow.excess, flow, 0.1);
    operators.momentum.pose(Momentum.Convection.CENTRED);
    return operators;
  }

  private static double[] image(Operators operators, double[] field) {
    double[] image = operators.grid.newVector();
    Arrays.fill(image, Double.NaN);
    operators.momentum.apply(field, image);
    return image;
  }

  private void penalise(Operators operators) {
    operators.momentum.penalty.scaleBy(new Random(3).doubles(operators.grid.cells).toArray());
    operators.momentum.penalty.update();
  }

  private void assertRowsAreTheOperator(Mesh mesh) {
    Operators operators = posed(mesh, 0.7, -0.7, new Team(1));
    Grid grid = operators.grid;
    operators.viscosity.raiseBy(noise(grid.cells, 0), noise(grid.cells, 0));
    MomentumRows rows =
        new MomentumRows(
            grid, operators.momentum, new Coefficients(grid, operators.momentum, new State(mesh)));
    double[] field = noise(grid.faces * grid.dimension, -1);
    double[] expected = grid.newVector();
    int[] columns = new int[MatrixRows.LONGEST];
    double[] values = new double[MatrixRows.LONGEST];
    for (int at = 0; at < expected.length; at++) {
      int count = rows.row(at / grid.dimension, columns, values);
      assertEquals(count, Arrays.stream(columns, 0, count).distinct().count());
      for (int entry = 0; entry < count; entry++) {
        expected[at] +=
            values[entry] * field[columns[entry] * grid.dimension + at % grid.dimension];
      }
    }
    assertArrayEquals(expected, image(operators, field), 1e-12);
  }

  @ParameterizedTest
  @EnumSource
  void theRowsOfThePreconditionerAreThoseOfTheOperator(Meshes kind) {
    assertRowsAreTheOperator(RandomFlow.mesh(kind, 3));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void soTheyAreAcrossAShortPeriod(int cells) {
    double[][] ticks = {{0, 1, 2, 3}, IntStream.rangeClosed(0, cells).asDoubleStream().toArray()};
    assertRowsAreTheOperator(new Box(ticks, new boolean[] {false, true}).mesh());
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"QUAD", "HEX"})
  void theJumpPenaltyIsSymmetricPositiveAndSparesLinearFields(Meshes kind) {
    Operators operators = posed(kind.plain(3), 0, 0, new Team(1));
    Grid grid = operators.grid;
    operators.momentum.poseViscous();
    penalise(operators);
    Space space = new Space(grid.team, grid.faceHalo, grid.dimension);
    double[] first = noise(grid.faces * grid.dimension, -1);
    double[] second = noise(first.length, -1);
    double energy = space.dot(first, image(operators, first));
    assertTrue(energy > 0.1);
    assertEquals(
        space.dot(second, image(operators, first)),
        space.dot(first, image(operators, second)),
        1e-13 * energy);
    Field linear = Field.steady((x, y, z, _) -> 1 + x - 2 * y + 3 * z);
    Sampler.of(
            grid.mesh,
            grid.team,
            Sampler.Site.FACE_MEAN,
            Collections.nCopies(grid.dimension, linear))
        .sample(0, first);
    assertArrayEquals(grid.newVector(), image(operators, first), 1e-13);
  }

  @ParameterizedTest
  @EnumSource
  void anyTeamAndTheRimAloneGiveTheSameBits(Meshes kind) {
    Mesh mesh = kind.jittered(kind.dimension() == 2 ? 48 : 11, 1);
    try (Team team = new Team(3)) {
      random.setSeed(1);
      Operators alone = posed(mesh, 0.7, -0.2, new Team(1));
      random.setSeed(1);
      Operators shared = posed(mesh, 0.7, -0.2, team);
      penalise(alone);
      penalise(shared);
      int dimension = kind.dimension();
      double[] field = noise(alone.grid.faces * dimension, -1);
      double[] expected = image(alone, field);
      assertArrayEquals(expected, image(shared, field));
      double[] onRim = expected.clone();
      for (int face : shared.grid.rim) {
        Arrays.fill(onRim, face * dimension, (face + 1) * dimension, Double.NaN);
      }
      shared.momentum.applyOnRim(field, onRim);
      assertArrayEquals(expected, onRim);
    }
  }
}
