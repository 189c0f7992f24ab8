package org.anymach.run;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.anymach.core.Progress;
import org.anymach.core.Table;
import org.anymach.mesh.Box;
import org.anymach.mesh.Mesh;
import org.anymach.mesh.Motion;
import org.anymach.mesh.io.MeshFiles;
import org.anymach.results.ResultsFolder;
import org.anymach.results.Summary;
import org.anymach.testing.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultsTest {
  private static final String AT_REST =
      """
      format = 1
      [mesh.box]
      from = [0, 0]
      to = [2, 1]
      cells = [4, 4]
      [boundary."*"]
      type = "wall"
      [scheme]
      name = "pressure-correction"
      [time]
      end = 0.2
      step = 0.1
      [exact]
      velocity = [3, "20 * t"]
      pressure = "7 + x"
      """;

  @TempDir Path folder;

  @Test
  void theHistoryEndsWithWhatTheSummarySays() throws Exception {
    Outcome outcome = Trial.of(folder, Trial.CHANNEL).run("out");
    ResultsFolder results = new ResultsFolder(outcome.folder());
    Table history = results.history().read();
    assertEquals(
        List.of("step", "time", "dt", "mass", "kinetic_energy", "entropy"),
        history.names().subList(0, 6));
    assertEquals(21, history.rowCount());
    Summary summary = results.summary();
    Summary.Probe probe = summary.probes().get("middle");
    assertEquals(72, summary.cells());
    assertEquals(probe.pressure(), Trial.history(outcome, "middle.pressure")[20]);
    assertEquals(probe.velocity().getFirst(), Trial.history(outcome, "middle.velocity_x")[20]);
    assertEquals(summary.forces().get("floor").get(1), Trial.history(outcome, "floor.y")[20]);
    assertEquals(
        probe.pressure(), results.line("across").column("pressure").orElseThrow()[2], 1e-12);
  }

  @Test
  void errorsAreIntegralsWithTheLevelRemovedOnlyWhereItIsFree() throws Exception {
    Trial trial = Trial.of(folder, AT_REST);
    Map<String, Double> closed = trial.run("out").summary().errors();
    assertEquals(2 * 5, closed.get("velocity_l1"), 1e-12);
    assertEquals(2 * 7, closed.get("velocity_l1_components"), 1e-12);
    assertEquals(1, closed.get("pressure_l1"), 1e-12);
    for (String change : List.of("boundary.xmax.type=pressure", "fluid.sound_speed=10")) {
      assertEquals(16, trial.run("out", change).summary().errors().get("pressure_l1"), 1e-12);
    }
  }

  @Test
  void forcesDoNotDependOnTheOutputInterval() throws Exception {
    Trial trial = Trial.of(folder, Trial.CHANNEL);
    double[] plain =
        Trial.history(
            trial.run("out", "time.step=0.1", "time.end=3", "output.every=1.0"), "floor.x");
    double[] odd =
        Trial.history(
            trial.run("out", "time.step=0.1", "time.end=3", "output.every=0.3001"), "floor.x");
    assertArrayEquals(plain, odd, 0.01 * Arrays.stream(plain).skip(5).max().orElseThrow());
  }

  @Test
  void fieldsWrittenBesideTheSolverAreThoseOfTheirStep() throws Exception {
    Trial trial = Trial.of(folder, Trial.CHANNEL);
    RunRequest request =
        trial.request("out", "mesh.box.cells=[64, 32]", "time.end=0.12", "output.every=0.03");
    Outcome outcome = Engine.fromClassPath().run(request.withThreads(2), RunListener.SILENT);
    var series = new ResultsFolder(outcome.folder()).fields();
    double[] mass = Trial.history(outcome, "mass");
    assertEquals(5, series.frames().size());
    for (int step = 0; step < mass.length; step++) {
      double[] density = series.read(series.frames().get(step), Progress.NONE).field("density");
      assertEquals(mass[step], 2 * Arrays.stream(density).average().orElseThrow(), 1e-12);
    }
  }

  @Test
  void noFieldsAreWrittenIfNoneAreWanted() throws Exception {
    Path out = Trial.of(folder, Trial.CHANNEL).run("out", "output.fields=false").folder();
    assertEquals(
        List.of(),
        Trial.contents(out).keySet().stream().filter(name -> name.startsWith("fields")).toList());
  }

  @Test
  void periodicBoundariesOfAFileActLikeThoseOfABox() throws Exception {
    MeshFiles.write(
        Box.of(new double[2], new double[] {2000, 1000}, 4, 4).mesh(),
        folder.resolve("millimetres.msh"));
    Trial trial =
        Trial.of(
            folder,
            AT_REST + "[source]\nforce = [\"1 + sin(pi * x)\", 0]\n[fluid]\nviscosity = 0.1\n");
    Outcome box = trial.run("box", "mesh.box.periodic=[\"x\"]", "scheme.tolerance=1e-12");
    Outcome file =
        trial.run(
            "file",
            "mesh.file=millimetres.msh",
            "mesh.scale=0.001",
            "scheme.tolerance=1e-12",
            "boundary.xmin.type=periodic",
            "boundary.xmin.to=xmax");
    assertTrue(Trial.history(box, "kinetic_energy")[2] > 0.01);
    assertArrayEquals(
        Trial.history(box, "kinetic_energy"), Trial.history(file, "kinetic_energy"), 1e-10);
  }

  @Test
  void aFluidAtRestIsNotSteadyWhileItsWallIsYetToMove() throws Exception {
    Outcome outcome =
        Trial.of(folder, AT_REST)
            .run(
                "out",
                "fluid.viscosity=1",
                "boundary.ymax.type=wall",
                "boundary.ymax.velocity=[\"if(t > 1, 1, 0)\", 0]",
                "time.end=50",
                "time.steady=1e-3");
    assertEquals(Summary.Status.STEADY, outcome.summary().status());
    assertTrue(outcome.summary().time() > 1.2);
  }

  @Test
  void aStartFromRestKeepsToTheCflNumberInCellsFarFromTheInlet() throws Exception {
    Mesh box = Box.of(new double[2], new double[] {1, 1}, 12, 3).mesh();
    MeshFiles.write(
        Motion.move(box, node -> node[0] = 2 * node[0] * (2 - node[0])),
        folder.resolve("graded.msh"));
    Outcome outcome =
        Trial.of(folder, Trial.CHANNEL)
            .run(
                "out",
                "mesh.file=graded.msh",
                "fluid.sound_speed=inf",
                "time.cfl=1",
                "time.end=0.2");
    double[] cfl = Trial.history(outcome, "cfl");
    assertEquals(1, Arrays.stream(cfl).max().orElseThrow(), 0.25, Arrays.toString(cfl));
  }

  @Test
  void aRealMeshRunsFromRestAtReynolds100() throws Exception {
    Path mesh = Checkout.shared("meshes/gmsh22_inc_cylinder_order2.msh");
    String text =
        """
        format = 1
        [fluid]
        viscosity = 0.01
        [boundary.inlet]
        type = "velocity"
        velocity = [1, 0]
        [boundary.outlet]
        type = "pressure"
        [boundary.wall]
        type = "wall"
        [time]
        end = 4
        step = 0.1
        [[force]]
        name = "cylinder"
        on = ["wall"]
        """;
    Outcome outcome = Trial.of(folder, text).run("out", "mesh.file='" + mesh.toRealPath() + "'");
    assertEquals(Optional.empty(), outcome.failure());
    // Before shedding sets in, the drag coefficient is a little below its later mean of 1.35.
    assertEquals(1.3, 2 * outcome.summary().forces().get("cylinder").getFirst(), 0.25);
    assertEquals(3427, new ResultsFolder(outcome.folder()).fields().last().field("speed").length);
  }
}
