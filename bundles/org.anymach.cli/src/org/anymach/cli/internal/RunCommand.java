package org.anymach.cli.internal;

import java.nio.file.Path;
import org.anymach.core.InputException;
import org.anymach.run.Engine;
import org.anymach.run.Outcome;
import org.anymach.run.RunRequest;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code anymach run}. */
@Command(name = "run", description = "Run a case.", sortOptions = false)
final class RunCommand extends Subcommand {
  private static final int MOST_THREADS = 4096;

  @Mixin private CaseOptions input = new CaseOptions();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The results folder. Default: NAME.results beside the case.")
  private @Nullable Path folder;

  @Option(names = "--threads", paramLabel = "N", description = "Default: one for each core.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(names = "--resume", description = "Go on from the checkpoint in the results folder.")
  private boolean resume;

  @Override
  protected int execute() throws InputException {
    RunReport report = new RunReport(terminal(), progress());
    Outcome outcome = Engine.fromClassPath().run(request(), report);
    report.ended(outcome);
    return switch (outcome.summary().status()) {
      case FINISHED, STEADY -> ExitStatus.DONE;
      case CANCELLED -> ExitStatus.INTERRUPTED;
      case FAILED -> ExitStatus.FAILED;
    };
  }

  private RunRequest request() {
    RunRequest usual = RunRequest.of(input.file);

    if (threads < 1 || threads > MOST_THREADS) {
      throw misuse("--threads must be from 1 to " + MOST_THREADS + ", not " + threads);
    }
    Path out = folder;
    return new RunRequest(
        input.file, input.overrides, out == null ? usual.folder() : out, threads, resume);
  }
}
