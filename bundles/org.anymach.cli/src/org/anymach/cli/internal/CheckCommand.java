package org.anymach.cli.internal;

import org.anymach.run.Assessment;
import org.anymach.run.Engine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code anymach check}. */
@Command(name = "check", description = "Check a case and its mesh, and print its size and numbers.")
final class CheckCommand extends Subcommand {
  @Mixin private CaseOptions input = new CaseOptions();

  @Override
  protected int execute() {
    Assessment assessment = Engine.fromClassPath().check(input.file, input.overrides, progress());
    print(assessment.findings());
    if (assessment.hasErrors()) {
      return ExitStatus.BAD_INPUT;
    }
    assessment.figures().ifPresent(figures -> Columns.print(figures.lines(), out()));
    out().println(input.file + " is ready to run.");
    return ExitStatus.DONE;
  }
}
