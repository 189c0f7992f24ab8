package org.anymach.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import picocli.CommandLine.Unmatched;

/** The help of {@code anymach workbench}. The launcher script starts the workbench itself. */
@Command(
    name = "workbench",
    description = "Open the workbench.",
    customSynopsis = "anymach workbench [-h] [-data FOLDER] [ECLIPSE_OPTION...]",
    footer = {"", "-data names the workspace, the folder that holds your projects."})
final class WorkbenchCommand implements Callable<Integer> {
  @Unmatched List<String> optionsOfEclipse = new ArrayList<>();
  @Spec private CommandSpec spec = CommandSpec.create();

  @Override
  public Integer call() {
    throw new ParameterException(
        spec.commandLine(),
        "only the anymach script opens the workbench, and workbench must be its first argument");
  }
}
