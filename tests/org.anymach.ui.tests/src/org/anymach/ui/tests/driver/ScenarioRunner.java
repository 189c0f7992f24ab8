package org.anymach.ui.tests.driver;

import java.io.PrintWriter;
import java.util.stream.Stream;
import org.anymach.ui.Failures;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;
import org.junit.platform.engine.TestEngine;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;

/**
 * Runs tests in a workbench that the build's harness did not start, such as an installed product.
 * The property {@code anymach.scenarios} lists them as CLASS or CLASS#METHOD; the workbench then
 * closes, and its output ends with the line that {@link #PASSED} starts or with the failures.
 */
public final class ScenarioRunner implements IStartup {
  public static final String PASSED = "All scenarios passed";

  @Override
  public void earlyStartup() {
    String scenarios = System.getProperty("anymach.scenarios");
    if (scenarios != null) {
      Thread.ofPlatform().name("Scenarios").start(() -> runAndClose(scenarios.split(",")));
    }
  }

  private static void runAndClose(String[] scenarios) {
    try {
      TestExecutionSummary summary = run(scenarios);
      summary.printFailuresTo(new PrintWriter(System.out, true), 30);
      if (summary.getTotalFailureCount() == 0 && summary.getTestsSucceededCount() > 0) {
        System.out.println(PASSED + ": " + summary.getTestsSucceededCount());
      }
    } catch (ReflectiveOperationException missing) {
      Failures.log(missing);
    } finally {
      Ui.display().asyncExec(() -> PlatformUI.getWorkbench().close());
    }
  }

  private static TestExecutionSummary run(String[] scenarios) throws ReflectiveOperationException {
    LauncherDiscoveryRequestBuilder request = LauncherDiscoveryRequestBuilder.request();
    for (String scenario : scenarios) {
      String[] parts = scenario.split("#");
      Class<?> type = Class.forName(parts[0]);
      request.selectors(
          parts.length == 1
              ? DiscoverySelectors.selectClass(type)
              : DiscoverySelectors.selectMethod(
                  type,
                  Stream.of(type.getDeclaredMethods())
                      .filter(method -> method.getName().equals(parts[1]))
                      .findFirst()
                      .orElseThrow(() -> new NoSuchMethodException(scenario))));
    }
    // Under OSGi JUnit cannot find its engine by itself.
    Class<?> jupiter =
        Platform.getBundle("junit-jupiter-engine")
            .loadClass("org.junit.jupiter.engine.JupiterTestEngine");
    Launcher launcher =
        LauncherFactory.create(
            LauncherConfig.builder()
                .enableTestEngineAutoRegistration(false)
                .addTestEngines((TestEngine) jupiter.getConstructor().newInstance())
                .build());
    var listener = new SummaryGeneratingListener();
    launcher.execute(request.build(), listener);
    return listener.getSummary();
  }
}
