package org.anymach.ui.tests.launch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.anymach.core.InputException;
import org.anymach.results.ResultsFolder;
import org.anymach.results.Summary;
import org.anymach.ui.launch.Launches;
import org.anymach.ui.tests.driver.Ui;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchManager;

/** What the launch tests ask of the solvers that the workbench has started. */
public final class Solvers {
  private Solvers() {}

  /** Waits until the run in a folder has ended, and gives its summary. */
  public static Summary waitForEnd(Path folder) throws InputException {
    Path summary = folder.resolve("summary.json");
    Ui.waitUntil("the run to end", () -> Files.exists(summary) && !Launches.isRunning(folder));
    return new ResultsFolder(folder).summary();
  }

  /** Waits until the run in a folder has taken more than some steps. */
  public static void waitForSteps(Path folder, long steps) {
    Ui.waitUntil("step " + (steps + 1), () -> steps(folder) > steps);
  }

  /** The number of steps in a folder's history. */
  public static long steps(Path folder) throws IOException {
    Path history = folder.resolve("history.csv");
    return Files.exists(history) ? Files.readAllLines(history).size() - 2 : 0;
  }

  /** Stops what a test has left running, and forgets all launches. */
  public static void clear() throws CoreException {
    ILaunchManager launches = DebugPlugin.getDefault().getLaunchManager();
    for (ILaunch launch : launches.getLaunches()) {
      launch.terminate();
      Ui.waitUntil("the solver to end", launch::isTerminated);
      launches.removeLaunch(launch);
    }
    // The end of a run opens its results, which must not fall into the next test.
    Ui.waitUntil(
        "the runs' jobs to end", () -> Job.getJobManager().find(Launches.FAMILY).length == 0);
    Ui.waitForJobs();
  }
}
