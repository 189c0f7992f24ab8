package org.anymach.run;

import java.nio.file.Path;
import java.util.List;

/**
 * What to run, and how.
 *
 * @param overrides each {@code KEY=VALUE}, as for {@code --set}
 * @param folder where the results go
 * @param resume whether to go on from the folder's checkpoint
 */
public record RunRequest(
    Path caseFile, List<String> overrides, Path folder, int threads, boolean resume) {

  public RunRequest {
    overrides = List.copyOf(overrides);
  }

  /** A new run of the case as it is, on all cores, into {@code NAME.results} beside it. */
  public static RunRequest of(Path caseFile) {
    String name = String.valueOf(caseFile.getFileName()).replaceFirst("(?i)(\\.flow)?\\.toml$", "");
    int cores = Runtime.getRuntime().availableProcessors();
    return new RunRequest(
        caseFile, List.of(), caseFile.resolveSibling(name + ".results"), cores, false);
  }

  public RunRequest withOverrides(List<String> newOverrides) {
    return new RunRequest(caseFile, newOverrides, folder, threads, resume);
  }

  public RunRequest withFolder(Path newFolder) {
    return new RunRequest(caseFile, overrides, newFolder, threads, resume);
  }

  public RunRequest withThreads(int newThreads) {
    return new RunRequest(caseFile, overrides, folder, newThreads, resume);
  }

  public RunRequest resuming() {
    return new RunRequest(caseFile, overrides, folder, threads, true);
  }
}
