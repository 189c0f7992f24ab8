package org.anymach.cli.internal.verify;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anymach.core.Finding;
import org.anymach.core.InputException;
import org.anymach.core.Progress;
import org.anymach.mesh.Mesh;
import org.anymach.mesh.io.MeshFiles;
import org.anymach.run.Engine;
import org.anymach.run.Figures;
import org.anymach.run.Outcome;
import org.anymach.run.RunListener;
import org.anymach.run.RunRequest;

/** Where one check works: it unpacks cases into a folder, runs them, and passes on comparisons. */
public final class Bench {
  /** Below this many cells, threads only wait for each other. */
  private static final int CELLS_FOR_THREADS = 4000;

  private static final Pattern MESH = Pattern.compile("(?m)^file = \"(.+\\.gz)\"");

  private final Engine engine = Engine.fromClassPath();
  private final Path folder;
  private final Settings settings;
  private final Progress progress;
  private final Consumer<Comparison> comparisons;
  private final List<String> breakdowns = new ArrayList<>();
  private int runs;

  /**
   * How the suite is run.
   *
   * @param full whether at the published sizes
   * @param threads the most that a run may use
   */
  public record Settings(boolean full, int threads) {}

  /** The share of a check that goes with one name, usually that of a scheme. */
  @FunctionalInterface
  interface Part {
    void perform(String name) throws InputException, IOException;
  }

  /** A run did not reach its end, so the rest of its part cannot be made. */
  private static final class Breakdown extends RuntimeException {
    Breakdown(String cause) {
      super(cause);
    }
  }

  /** A bench in an empty folder. */
  public Bench(
      Path folder, Settings settings, Progress progress, Consumer<Comparison> comparisons) {
    this.folder = folder;
    this.settings = settings;
    this.progress = progress;
    this.comparisons = comparisons;
  }

  /** Performs a check, and returns why parts of it broke off. Each of those counts as a miss. */
  public List<String> perform(Check check) throws IOException {
    each(List.of(check.name()), _ -> check.procedure().perform(this));
    return breakdowns;
  }

  /** Performs a part for each name, so that one which breaks off does not hide the others. */
  void each(List<String> names, Part part) throws IOException {
    for (String name : names) {
      try {
        part.perform(name);
      } catch (InputException | Breakdown failure) {
        expect(Comparison.holds(name + ": every run reaches its end", false));
        breakdowns.add(String.valueOf(failure.getMessage()));
      }
    }
  }

  boolean isFull() {
    return settings.full();
  }

  Progress progress() {
    return progress;
  }

  void expect(Comparison comparison) {
    comparisons.accept(comparison);
  }

  /** A file in the bench's folder, where the cases are. */
  Path file(String name) {
    return folder.resolve(name);
  }

  /** Copies a resource into the folder. */
  Path unpack(String resource) throws IOException {
    Path file = file(resource.substring(resource.lastIndexOf('/') + 1));
    try (InputStream content = Bench.class.getResourceAsStream("/validation/" + resource)) {
      Files.copy(
          Objects.requireNonNull(content, resource), file, StandardCopyOption.REPLACE_EXISTING);
    }
    return file;
  }

  /** One of the suite's cases, with its mesh beside it if that is a resource too. */
  Experiment experiment(String name) throws IOException {
    Path file = unpack("cases/" + name + ".flow.toml");
    Matcher mesh = MESH.matcher(Files.readString(file));
    if (mesh.find()) {
      unpack("meshes/" + mesh.group(1));
    }
    return new Experiment(file, List.of());
  }

  Reference reference(String name) throws IOException {
    return Reference.read(unpack("reference/" + name + ".csv"));
  }

  /** Writes a mesh where the cases can name it. */
  Path store(Mesh mesh, String name) throws InputException, IOException {
    MeshFiles.write(mesh, file(name));
    return file(name);
  }

  /** What {@code anymach check} finds. */
  List<Finding> findings(Experiment experiment) {
    return engine.check(experiment.file(), experiment.settings(), progress).findings();
  }

  /** Runs a case that must reach its end. */
  Trial run(Experiment experiment) throws InputException {
    Trial trial = attempt(request(experiment), Long.MAX_VALUE);
    Optional<Finding> failure = trial.outcome().failure();
    if (failure.isPresent()) {
      throw new Breakdown(String.join(" ", experiment.settings()) + "\n" + failure.get());
    }
    return trial;
  }

  /** A request with a results folder of its own. */
  RunRequest request(Experiment experiment) {
    long cells =
        settings.threads() == 1
            ? 0
            : engine
                .check(experiment.file(), experiment.settings(), progress)
                .figures()
                .map(Figures::cells)
                .orElse(0L);
    int threads = cells < CELLS_FOR_THREADS ? 1 : settings.threads();
    return new RunRequest(
        experiment.file(), experiment.settings(), file("run-" + ++runs), threads, false);
  }

  /** Runs to whatever end, but is interrupted after the given step. */
  Trial attempt(RunRequest request, long lastStep) throws InputException {
    Watch watch = new Watch("Run " + runs, lastStep);
    Outcome outcome = engine.run(request, watch);
    progress.checkCancelled();
    return new Trial(outcome, watch.findings);
  }

  private final class Watch implements RunListener {
    private final List<Finding> findings = new ArrayList<>();
    private final String name;
    private final long lastStep;
    private long step;

    Watch(String name, long lastStep) {
      this.name = name;
      this.lastStep = lastStep;
    }

    @Override
    public void report(String task, double fraction) {
      progress.report(name, fraction);
    }

    @Override
    public boolean isCancelled() {
      return step >= lastStep || progress.isCancelled();
    }

    @Override
    public void found(Finding finding) {
      findings.add(finding);
    }

    @Override
    public void stepped(long taken, double time, double end, double secondsLeft) {
      step = taken;
      report(name, time / end);
    }
  }
}
