package org.anymach.ui;

import java.io.IOException;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.anymach.core.InputException;
import org.anymach.core.Progress;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;

/**
 * Slow work for one widget, in a job that the user can cancel. Only the latest request counts: a
 * new one cancels its predecessor, and so does the widget's disposal. Call it on the UI thread,
 * where the results arrive too.
 */
public final class Background {
  /** The family of all jobs whose end tests wait for. */
  public static final Object FAMILY = new Object();

  /** Work that must not touch widgets. */
  @FunctionalInterface
  public interface Work<T> {
    T call(Progress progress) throws InputException, IOException, CoreException;
  }

  private final Widget owner;
  private final Display display;
  private @Nullable Job latest;
  private boolean listed = true;

  public Background(Widget owner) {
    this.owner = owner;
    display = owner.getDisplay();
    owner.addListener(SWT.Dispose, _ -> cancel());
  }

  /** Keeps the jobs out of the Progress view, for work that is brief and frequent. */
  public Background unlisted() {
    listed = false;
    return this;
  }

  /**
   * Starts the work.
   *
   * @param failed hears, in words for the user, why there is no result
   */
  public <T> void start(String title, Work<T> work, Consumer<T> done, Consumer<String> failed) {
    start(title, 0, work, done, failed);
  }

  /** Starts the work after a pause, so that quick typing asks for it only once. */
  public <T> void start(
      String title, int delayMillis, Work<T> work, Consumer<T> done, Consumer<String> failed) {
    cancel();
    Job job =
        new Job(title) {
          @Override
          protected IStatus run(@Nullable IProgressMonitor monitor) {
            try {
              T result = work.call(progress(monitor));
              deliver(this, () -> done.accept(result));
            } catch (CancellationException | OperationCanceledException _) {
              deliver(this, () -> failed.accept(title + " was cancelled."));
            } catch (InputException | IOException | CoreException | OutOfMemoryError failure) {
              deliver(this, () -> failed.accept(Failures.describe(failure)));
            } catch (RuntimeException fault) {
              Failures.log(fault);
              deliver(this, () -> failed.accept(Failures.describe(fault)));
            }
            return Status.OK_STATUS;
          }

          @Override
          public boolean belongsTo(@Nullable Object family) {
            return family == FAMILY;
          }
        };
    latest = job;
    job.setSystem(!listed);
    job.schedule(delayMillis);
  }

  /** Drops the current request; none of its listeners will be called. */
  public void cancel() {
    Job job = latest;
    latest = null;
    if (job != null) {
      job.cancel();
    }
  }

  /** Lets the engine report to a progress monitor of Eclipse. */
  public static Progress progress(@Nullable IProgressMonitor monitor) {
    int ticks = 1000;
    SubMonitor bar = SubMonitor.convert(monitor, ticks);
    return new Progress() {
      private int shown;
      private String shownTask = "";

      @Override
      public synchronized void report(String task, double fraction) {
        int reached = (int) (ticks * fraction);
        if (reached != shown || !task.equals(shownTask)) {
          shownTask = task;
          bar.subTask(task);
          bar.worked(Math.max(0, reached - shown));
          bar.setWorkRemaining(ticks - reached);
          shown = reached;
        }
      }

      @Override
      public boolean isCancelled() {
        return bar.isCanceled();
      }
    };
  }

  private void deliver(Job job, Runnable delivery) {
    if (!display.isDisposed()) {
      display.asyncExec(
          () -> {
            if (job == latest && !owner.isDisposed()) {
              latest = null;
              delivery.run();
            }
          });
    }
  }
}
