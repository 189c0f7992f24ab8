package org.anymach.cli.internal;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** A request to stop, as Ctrl-C makes it, and the wait that lets a command save its work. */
public final class Interruption {
  /** How long a command that has nothing to save gets to notice the request. */
  private static final long GRACE_MILLISECONDS = 1000;

  private final CountDownLatch ended = new CountDownLatch(1);
  private volatile boolean requested;
  private volatile boolean protectedWork;
  private volatile int status = ExitStatus.INTERRUPTED;

  /** Turns the signals that end the process into a request. */
  public void catchSignals() {
    Runtime.getRuntime().addShutdownHook(new Thread(this::awaitEnd, "interruption"));
  }

  public void request() {
    requested = true;
  }

  public boolean isRequested() {
    return requested;
  }

  /** From now on, the process lives until the command has ended. */
  public void protect() {
    protectedWork = true;
  }

  /** The command has ended, so the process may. */
  public void end(int exitStatus) {
    status = exitStatus;
    ended.countDown();
  }

  private void awaitEnd() {
    if (ended.getCount() == 0) {
      return;
    }
    request();
    try {
      if (!ended.await(GRACE_MILLISECONDS, TimeUnit.MILLISECONDS) && protectedWork) {
        ended.await();
      }
    } catch (InterruptedException _) {
      Thread.currentThread().interrupt();
    }
    Runtime.getRuntime().halt(status);
  }
}
