package org.anymach.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that name a case and change it. */
final class CaseOptions {
  @Parameters(paramLabel = "CASE", description = "The case file, NAME.flow.toml.")
  Path file = Path.of("");

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Change a value of the case, such as parameters.Re=400. May be repeated.")
  List<String> overrides = new ArrayList<>();
}
