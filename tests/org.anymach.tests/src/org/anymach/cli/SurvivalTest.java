package org.anymach.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.anymach.results.ResultsFolder;
import org.anymach.results.Summary;
import org.anymach.run.RunFolder;
import org.anymach.run.Trial;
import org.anymach.testing.Invocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What only a real process can suffer: signals, a full disk, and another locale. */
@Timeout(300)
class SurvivalTest {
  private static final String CASE =
      Trial.CHANNEL.replace("step = 0.03", "cfl = 0.5").replace("end = 0.6", "end = 10000")
          + "[output]\nevery = 0.25\n";

  @TempDir Path folder;

  private long rows() throws IOException {
    Path history = folder.resolve("broken/history.csv");
    try {
      return Files.readString(history).lines().count();
    } catch (NoSuchFileException _) {
      return 0;
    }
  }

  /** Resumes to an output time beyond all that was computed, and compares with an unbroken run. */
  private void assertResumesAsIfUnbroken(Trial trial) throws Exception {
    double[] times =
        new ResultsFolder(folder.resolve("broken")).history().read().column("time").orElseThrow();
    String end = "time.end=" + (Math.ceil(times[times.length - 1]) + 1);
    assertEquals(Summary.Status.FINISHED, trial.resume("broken", end).summary().status());
    trial.run("whole", end);
    Trial.assertSameResults(folder.resolve("whole"), folder.resolve("broken"));
  }

  @Test
  void twentyKillsChangeNoBit() throws Exception {
    Trial trial = Trial.of(folder, CASE);
    Random random = new Random(20);
    for (int kill = 0; kill < 20; kill++) {
      // The first runs die before any checkpoint; the later ones spend most of their time on them.
      String pause =
          "output.checkpoint_every=" + (kill < 2 ? 600 : random.nextDouble(0.0001, 0.01));
      long enough = rows() + random.nextInt(1, 8);
      try (Child child =
          Child.start(
              folder,
              Child.java(),
              "run",
              trial.file(),
              "--out",
              "broken",
              "--resume",
              "--set",
              pause)) {
        child.await(
            () ->
                child.output().contains("cells, scheme") && (enough % 3 == 0 || rows() >= enough));
        Thread.sleep(Duration.ofNanos(random.nextInt(20_000_000)));
        assertTrue(child.process().isAlive(), child::output);
      }
    }
    assertTrue(RunFolder.hasCheckpoint(folder.resolve("broken")));
    assertResumesAsIfUnbroken(trial);
  }

  @ParameterizedTest
  @ValueSource(strings = {"INT", "TERM"})
  void aSignalStopsTheRunWithACheckpoint(String signal) throws Exception {
    Trial trial = Trial.of(folder, CASE);
    // A test that was started in the background would pass on that SIGINT is to be ignored.
    List<String> command = new ArrayList<>(List.of("env", "--default-signal=INT"));
    command.addAll(Child.java());
    try (Child child = Child.start(folder, command, "run", trial.file(), "--out", "broken")) {
      child.await(
          () ->
              child.output().matches("(?s).*step \\d+, time \\S+ of 10000 \\(\\d+%\\), .+ left.*"));
      Invocation second = Invocation.of("run", trial.file(), "--out", folder.resolve("broken"));
      assertEquals(2, second.status());
      assertTrue(second.err().contains("another run"), second.err());
      Child.start(folder, List.of("bash", "-c"), "kill -" + signal + " " + child.process().pid())
          .assertExit(0);
      child.assertExit(130);
    }
    Summary summary = new ResultsFolder(folder.resolve("broken")).summary();
    assertEquals(Summary.Status.CANCELLED, summary.status());
    assertEquals(summary.steps() + 2, rows());
    assertResumesAsIfUnbroken(trial);
  }

  @Test
  void aFullDiskLeavesEarlierResultsWhole() throws Exception {
    Trial trial = Trial.of(folder, CASE);
    trial.run("broken", "time.end=0.5");
    List<String> command = new ArrayList<>(List.of("bash", "-c", "ulimit -f 64; exec \"$@\"", "-"));
    command.addAll(Child.java());
    try (Child child =
        Child.start(folder, command, "run", trial.file(), "--out", "broken", "--resume")) {
      child.assertExit(3);
      assertTrue(
          child.output().contains("broken: error: the results cannot be written"), child.output());
    }
    ResultsFolder results = new ResultsFolder(folder.resolve("broken"));
    assertEquals(Summary.Status.FAILED, results.summary().status());
    assertEquals(72, results.fields().last().field("pressure").length);
    assertResumesAsIfUnbroken(trial);
  }

  @ParameterizedTest
  @CsvSource({"de, DE", "fr, FR", "tr, TR"})
  void everyLocaleGivesTheSameFiles(String language, String country) throws Exception {
    String text =
        Trial.CHANNEL
            .replace("6]", "6]\nshape = \"triangle\"")
            .replace("pressure-correction", "implicit");
    Trial trial = Trial.of(folder, text);
    Invocation english = Invocation.of("run", trial.file(), "--out", folder.resolve("english"));
    List<String> java = Child.java("-Duser.language=" + language, "-Duser.country=" + country);
    try (Child child = Child.start(folder, java, "run", trial.file(), "--out", "local")) {
      child.assertExit(0);
      String force =
          english.out().lines().filter(line -> line.contains("force")).findFirst().orElseThrow();
      assertTrue(child.output().contains(force), child.output());
    }
    Trial.assertSameResults(folder.resolve("english"), folder.resolve("local"));
    assertEquals(summaryButSeconds("english"), summaryButSeconds("local"));
  }

  private String summaryButSeconds(String run) throws IOException {
    return Files.readString(folder.resolve(run).resolve("summary.json"))
        .replaceFirst("\"seconds\": [\\d.]+", "");
  }
}
