package org.anymach.ui.tests.driver;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.anymach.ui.Background;
import org.anymach.ui.Failures;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** Takes a test's thread to the UI thread and back. */
public final class Ui {
  private static final Duration PATIENCE =
      Duration.ofSeconds(Long.getLong("anymach.patience", 120));

  /** Something to do on the UI thread. */
  @FunctionalInterface
  public interface Action {
    void run() throws Exception;
  }

  private Ui() {}

  public static Display display() {
    return PlatformUI.getWorkbench().getDisplay();
  }

  /** Computes a value on the UI thread. */
  public static <T> T get(Callable<T> question) {
    var task = new FutureTask<>(question);
    if (Display.getCurrent() == null) {
      display().asyncExec(task);
    } else {
      task.run();
    }
    try {
      return task.get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
    } catch (java.util.concurrent.ExecutionException failure) {
      throw new AssertionError(String.valueOf(failure.getCause()), failure.getCause());
    } catch (InterruptedException | TimeoutException failure) {
      throw new AssertionError("The UI thread does not answer", failure);
    }
  }

  /** Acts on the UI thread and waits for the end. */
  public static void run(Action action) {
    get(
        () -> {
          action.run();
          return true;
        });
  }

  /** Acts on the UI thread, and waits until the action ends or has opened a dialog. */
  public static void post(Action action) {
    display()
        .asyncExec(
            () -> {
              try {
                action.run();
              } catch (Exception failure) {
                Failures.log(failure);
              }
            });
    run(() -> {});
  }

  /** Waits until a condition, which is evaluated on the UI thread, holds. */
  public static void waitUntil(String what, Callable<Boolean> condition) {
    waitFor(what, () -> condition.call() ? Optional.of(true) : Optional.empty());
  }

  /** Waits until a search, which runs on the UI thread, finds something. */
  public static <T> T waitFor(String what, Callable<Optional<T>> search) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (true) {
      Optional<T> found = get(search);
      if (found.isPresent()) {
        return found.get();
      }
      if (System.nanoTime() > deadline) {
        throw new AssertionError("Waited in vain for " + what + "; see " + Screen.save("failure"));
      }
      LockSupport.parkNanos(Duration.ofMillis(25).toNanos());
    }
  }

  /** Waits until no background work is left and its results have reached the widgets. */
  public static void waitForJobs() {
    // A result that arrives may start further work, so one idle moment proves nothing.
    var idleLooks = new AtomicInteger();
    waitUntil(
        "background jobs to end",
        () -> {
          boolean idle = Job.getJobManager().find(Background.FAMILY).length == 0;
          return idleLooks.updateAndGet(count -> idle ? count + 1 : 0) > 2;
        });
  }
}
