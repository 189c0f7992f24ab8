package org.anymach.cli.internal;

/** What the process tells its caller. */
public final class ExitStatus {
  public static final int DONE = 0;

  /** A fault in Anymach itself. */
  public static final int DEFECT = 1;

  /** Nothing was run. */
  public static final int BAD_INPUT = 2;

  /** The solver failed, or its results could not be written. */
  public static final int FAILED = 3;

  public static final int INTERRUPTED = 130;

  private ExitStatus() {}
}
