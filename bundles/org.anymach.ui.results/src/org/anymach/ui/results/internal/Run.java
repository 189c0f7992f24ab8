package org.anymach.ui.results.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.anymach.core.InputException;
import org.anymach.model.CaseResource;
import org.anymach.model.Setup;
import org.anymach.results.HistoryReader;
import org.anymach.results.ResultsFolder;
import org.anymach.results.Summary;
import org.anymach.run.RunFolder;
import org.anymach.ui.Failures;

/**
 * A results folder as it was when last looked at.
 *
 * @param setup absent if the case cannot be read, as when its mesh is on another machine
 * @param trouble why the summary or the history cannot be read; empty if they can
 */
public record Run(
    ResultsFolder folder,
    Stamps stamps,
    Optional<Summary> summary,
    Optional<Setup> setup,
    double time,
    String trouble) {

  /** What tells whether a folder must be read again. */
  public record Stamps(
      Stamp summary, Stamp history, Stamp fields, Stamp setup, boolean checkpoint, boolean busy) {
    static Stamps of(ResultsFolder folder) {
      Stamp summary = Stamp.of(folder.summaryFile());
      return new Stamps(
          summary,
          Stamp.of(folder.historyFile()),
          Stamp.of(folder.collectionFile()),
          Stamp.of(folder.caseFile()),
          RunFolder.hasCheckpoint(folder.path()),
          !summary.exists() && RunFolder.isBusy(folder.path()));
    }
  }

  /** Reads what has changed since an earlier look. The history is read only without a summary. */
  static Run read(
      ResultsFolder folder, Stamps stamps, Optional<Run> earlier, HistoryReader history) {
    Optional<Setup> setup =
        earlier
            .filter(run -> run.stamps.setup().equals(stamps.setup()))
            .map(Run::setup)
            .orElseGet(() -> setup(folder));
    try {
      if (stamps.summary().exists()) {
        Summary summary = folder.summary();
        return new Run(folder, stamps, Optional.of(summary), setup, summary.time(), "");
      }
      double[] times =
          stamps.history().exists() ? history.read().column("time").orElseThrow() : new double[0];
      return new Run(
          folder,
          stamps,
          Optional.empty(),
          setup,
          times.length == 0 ? 0 : times[times.length - 1],
          "");
    } catch (InputException refusal) {
      return new Run(
          folder, stamps, Optional.empty(), setup, Double.NaN, Failures.describe(refusal));
    }
  }

  private static Optional<Setup> setup(ResultsFolder folder) {
    try {
      return Optional.of(CaseResource.open(folder.caseFile(), List.of()).setup());
    } catch (InputException _) {
      return Optional.empty();
    }
  }

  public Path path() {
    return folder.path();
  }

  /** The runs of a study are numbered, so they take the study's name too. */
  public String name() {
    boolean numbered = folder.name().matches("run-\\d+");
    return numbered ? path().getParent().getFileName() + "/" + folder.name() : folder.name();
  }

  public String title() {
    return setup.map(Setup::title).filter(title -> !title.isBlank()).orElse(name());
  }

  public boolean isRunning() {
    return stamps.busy();
  }

  /** One word for the user. */
  public String status() {
    if (!trouble.isEmpty()) {
      return "Damaged";
    }
    if (summary.isEmpty()) {
      return isRunning() ? "Running" : stamps.history().exists() ? "Broken off" : "No results";
    }
    return switch (summary.get().status()) {
      case FINISHED -> "Finished";
      case STEADY -> "Steady";
      case CANCELLED -> "Stopped";
      case FAILED -> "Failed";
    };
  }

  /** What the summary says of a failure: its message, cure or position. */
  public Optional<Object> failure(String key) {
    Object failure = summary.map(it -> it.details().getOrDefault("failure", "")).orElse("");
    if (failure instanceof Map<?, ?> map) {
      Object value = map.get(key);
      return value == null ? Optional.empty() : Optional.of(value);
    }
    return Optional.empty();
  }
}
