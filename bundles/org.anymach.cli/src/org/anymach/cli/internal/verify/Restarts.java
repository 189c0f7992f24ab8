package org.anymach.cli.internal.verify;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.anymach.cli.Main;
import org.anymach.core.InputException;
import org.anymach.core.Progress;
import org.anymach.results.ResultsFolder;
import org.anymach.run.RunRequest;

/** How and when a run writes, stops and goes on must not change its flow. */
final class Restarts {
  private static final long POLL_MILLISECONDS = 2;

  private Restarts() {}

  static void outputTimes(Bench bench) throws IOException {
    bench.each(
        Schemes.USUAL,
        scheme -> {
          Experiment channel = bench.experiment("channel").scheme(scheme);
          Trial even = bench.run(channel.with("output.every", 1.0));
          Trial odd = bench.run(channel.with("output.every", 0.3001));
          double shortest = Math.min(shortestStep(even), shortestStep(odd));
          bench.expect(
              Comparison.above(scheme + ": shortest step over time.step", shortest / 0.1, 0.5));
          // Steps land on the output times, so they differ a little, and so does the error in time.
          double force = even.last("floor.x");
          double timeError = bench.run(channel.with("time.step", 0.025)).last("floor.x") - force;
          bench.expect(
              Comparison.atMost(
                  scheme + ": change in force over time error",
                  Math.abs((odd.last("floor.x") - force) / timeError),
                  0.1));
        });
  }

  static void stopped(Bench bench) throws IOException {
    bench.each(
        Schemes.ALL,
        scheme -> {
          Experiment channel =
              bench.experiment("channel").scheme(scheme).with("time.cfl", 0.5).with("time.end", 1);
          RunRequest request = bench.request(channel);
          Trial whole = bench.run(channel);
          long half = bench.attempt(request, 10).summary().steps();
          Trial resumed = bench.attempt(request.resuming(), Long.MAX_VALUE);
          boolean same = half > 0 && half < whole.summary().steps() && isSame(whole, resumed);
          bench.expect(Comparison.holds(scheme + ": same history and fields", same));
        });
  }

  static void killed(Bench bench) throws InputException, IOException {
    int wanted = bench.isFull() ? 20 : 3;
    Experiment channel =
        bench
            .experiment("channel")
            .with("mesh.box.shape", "triangle")
            .with("time.cfl", 0.5)
            .with("time.end", 2 * wanted)
            .with("output.every", 0.5)
            .with("output.checkpoint_every", 0.02);
    Trial whole = bench.run(channel);
    RunRequest request = bench.request(channel).resuming();
    long share = Files.size(whole.results().historyFile()) / (wanted + 2);
    Random random = new Random(1);
    int kills = 0;
    for (int i = 0; i < wanted; i++) {
      kills +=
          killAt(request, i * share + random.nextLong(share / 2, share), bench.progress()) ? 1 : 0;
    }
    Trial resumed = bench.attempt(request, Long.MAX_VALUE);
    bench.expect(Comparison.above("processes killed in mid-run", kills, wanted - 1));
    bench.expect(Comparison.holds("same history and fields", isSame(whole, resumed)));
  }

  /** Runs in another process until the history has some size, and tells if it was alive then. */
  private static boolean killAt(RunRequest request, long size, Progress progress)
      throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "run",
                request.caseFile().toString(),
                "--out",
                request.folder().toString(),
                "--threads=1",
                "--resume"));
    request.overrides().forEach(setting -> command.add("--set=" + setting));
    Path history = new ResultsFolder(request.folder()).historyFile();
    Process process =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      while (history.toFile().length() < size
          && !process.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
        progress.checkCancelled();
      }
      return process.isAlive();
    } catch (InterruptedException _) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } finally {
      process.destroyForcibly().onExit().join();
    }
  }

  private static boolean isSame(Trial one, Trial other) throws InputException, IOException {
    return Files.mismatch(one.results().historyFile(), other.results().historyFile()) < 0
        && one.velocityDistance(other) == 0
        && Arrays.equals(one.fields().field("pressure"), other.fields().field("pressure"));
  }

  private static double shortestStep(Trial trial) throws InputException {
    return Arrays.stream(trial.history("dt")).skip(1).min().orElse(Double.NaN);
  }
}
