package org.anymach.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.anymach.core.InputException;
import org.anymach.mesh.Box;
import org.anymach.mesh.Mesh;
import org.anymach.mesh.Shape;
import org.anymach.mesh.io.MeshFiles;
import org.anymach.results.ResultsFolder;
import org.anymach.results.Summary;
import org.anymach.solver.Scheme;
import org.anymach.testing.Invocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ResumeTest {
  @TempDir Path folder;

  /** Cancels a run once it has taken so many steps. */
  private static RunListener stoppingAt(long lastStep) {
    return new RunListener() {
      private long steps;

      @Override
      public void report(String task, double fraction) {}

      @Override
      public void stepped(long step, double time, double end, double secondsLeft) {
        steps = step;
      }

      @Override
      public boolean isCancelled() {
        return steps >= lastStep;
      }
    };
  }

  static Stream<String> schemes() {
    return Engine.fromClassPath().schemes().stream().map(Scheme::name);
  }

  @ParameterizedTest
  @MethodSource("schemes")
  void tenAndTenStepsAreTwenty(String scheme) throws Exception {
    Trial trial = Trial.of(folder, Trial.CHANNEL.replace("pressure-correction", scheme));
    trial.run("whole", "time.step=0.003", "time.end=0.06");
    assertEquals(10, trial.run("halves", "time.step=0.003", "time.end=0.03").summary().steps());
    assertEquals(20, trial.resume("halves", "time.step=0.003", "time.end=0.06").summary().steps());
    Map<String, String> whole = Trial.contents(folder.resolve("whole"));
    Map<String, String> halves = Trial.contents(folder.resolve("halves"));
    assertEquals(whole.get("history.csv"), halves.get("history.csv"));
    assertTrue(whole.get("fields/step-000020.vtu").equals(halves.get("fields/step-000020.vtu")));
  }

  @ParameterizedTest
  @MethodSource("schemes")
  void adaptiveStepsGoOnToALaterEnd(String scheme) throws Exception {
    Trial trial = Trial.of(folder, Trial.CHANNEL.replace("pressure-correction", scheme));
    trial.run("whole", "time.cfl=0.3", "output.every=0.1");
    trial.run("halves", "time.cfl=0.3", "output.every=0.1", "time.end=0.3");
    trial.resume("halves", "time.cfl=0.3", "output.every=0.1");
    Trial.assertSameResults(folder.resolve("whole"), folder.resolve("halves"));
  }

  @Test
  void aCancelledRunOnAnOrderedMeshGoesOnAsIfUnbroken() throws Exception {
    Mesh box = Box.of(new double[2], new double[] {2, 1}, 48, 24).mesh(Shape.TRIANGLE);
    MeshFiles.write(box, folder.resolve("channel.msh"));
    Trial trial = Trial.of(folder, Trial.CHANNEL);
    String[] changes = {"mesh.file=channel.msh", "time.cfl=2", "time.end=0.3", "output.every=0.1"};
    trial.run("whole", changes);
    Outcome stopped = Engine.fromClassPath().run(trial.request("broken", changes), stoppingAt(3));
    assertEquals(Summary.Status.CANCELLED, stopped.summary().status());
    assertEquals(3, stopped.summary().steps());
    assertEquals(
        stopped.summary().time(), new ResultsFolder(stopped.folder()).fields().last().time());

    // The copy of the case in the results folder finds the mesh too.
    Path copy = new ResultsFolder(stopped.folder()).caseFile();
    Engine.fromClassPath()
        .run(RunRequest.of(copy).withFolder(stopped.folder()).resuming(), RunListener.SILENT);
    Trial.assertSameResults(folder.resolve("whole"), folder.resolve("broken"));
  }

  @Test
  void clearsAwayAFieldFileThatAKillCutShort() throws Exception {
    Trial trial = Trial.of(folder, Trial.CHANNEL);
    Path out = Engine.fromClassPath().run(trial.request("out"), stoppingAt(3)).folder();
    Path partial = out.resolve("fields/.step-000003.vtu.1f.partial");
    Files.move(out.resolve("fields/step-000003.vtu"), partial);
    trial.resume("out");
    assertFalse(Files.exists(partial));
  }

  @Test
  void withoutACheckpointItStartsAnew() throws Exception {
    Trial trial = Trial.of(folder, Trial.CHANNEL);
    trial.run("whole");
    trial.resume("fresh");
    Trial.assertSameResults(folder.resolve("whole"), folder.resolve("fresh"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "mesh.box.to=[2, 1.001] | checkpoint.bin: error: the mesh has changed",
        "fluid.sound_speed=30 | the fluid has changed",
        "scheme.name=implicit | of the scheme pressure-correction, not implicit",
        "time.end=0.1 | the checkpoint is at time 0.6",
        "probe.middle.name=centre | other columns"
      })
  void refusesAnotherCaseAndChangesNothing(String change, String message) throws Exception {
    Trial trial = Trial.of(folder, Trial.CHANNEL);
    trial.run("out");
    assertRefused(trial, message, change);
  }

  @Test
  void refusesADamagedOrMissingCheckpoint() throws Exception {
    Trial trial = Trial.of(folder, Trial.CHANNEL);
    Path file = trial.run("out").folder().resolve("checkpoint.bin");
    byte[] whole = Files.readAllBytes(file);
    for (int place : new int[] {0, 21, 40, whole.length / 2, whole.length - 1}) {
      byte[] flipped = whole.clone();
      flipped[place] ^= 1;
      for (byte[] damaged : List.of(flipped, Arrays.copyOf(whole, place))) {
        Files.write(file, damaged);
        assertRefused(trial, "checkpoint.bin: error: the checkpoint is damaged", "time.end=1");
      }
    }
    Files.delete(file);
    assertRefused(trial, "the checkpoint of this run is missing", "time.end=1");
  }

  @Test
  void refusesALaterFormat() throws Exception {
    Trial trial = Trial.of(folder, Trial.CHANNEL);
    Path file = trial.run("out").folder().resolve("checkpoint.bin");
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file));
    bytes.putInt("Anymach checkpoint\n".length(), 2);
    CRC32C checksum = new CRC32C();
    checksum.update(bytes.array(), 0, bytes.limit() - 4);
    Files.write(file, bytes.putInt(bytes.limit() - 4, (int) checksum.getValue()).array());
    assertRefused(trial, "has format 2", "time.end=1");
  }

  @Test
  void warnsOfAForgottenOverride() throws Exception {
    Path file = Trial.of(folder, Trial.CHANNEL).file();
    Invocation.of("run", file, "--set", "fluid.viscosity=0.07", "--set", "time.end=0.3");
    String warned = Invocation.of("run", file, "--resume").err();
    assertTrue(warned.contains("when it had viscosity = 0.07\n"), warned);
    String quiet = Invocation.of("run", file, "--resume", "--set", "time.end=0.9").err();
    assertFalse(quiet.contains("has changed"), quiet);
  }

  private void assertRefused(Trial trial, String message, String change) throws IOException {
    Map<String, String> before = Trial.contents(folder);
    String refusal =
        assertThrows(InputException.class, () -> trial.resume("out", change)).getMessage();
    assertTrue(refusal.contains(message), refusal);
    assertTrue(before.equals(Trial.contents(folder)), "the folder has changed");
  }
}
