package org.anymach.cli.internal;

import org.anymach.core.Progress;

/** Shows progress: a bar that is redrawn on a screen, and ever sparser lines in a log. */
public final class ProgressLine implements Progress {
  private static final long SECOND = 1_000_000_000;
  private static final int BAR = 16;
  private static final int WIDTH = 79;

  /** A program that follows the log, such as the workbench, asks for a line every few seconds. */
  private static final long LONGEST_PAUSE =
      Math.max(1, Integer.getInteger("anymach.progress", 60)) * SECOND;

  private final Terminal terminal;
  private final long start = System.nanoTime();
  private long due;
  private int shown;

  ProgressLine(Terminal terminal) {
    this.terminal = terminal;
    due = start + (terminal.interactive() ? SECOND / 4 : SECOND);
  }

  @Override
  public void report(String task, double fraction) {
    if (isDue()) {
      show(task + " (" + percent(fraction) + ")", fraction);
    }
  }

  @Override
  public boolean isCancelled() {
    return terminal.interruption().isRequested();
  }

  /** Whether it is time to {@link #show} something. */
  public synchronized boolean isDue() {
    return System.nanoTime() - due >= 0;
  }

  /** Shows the text at once. */
  public synchronized void show(String text, double fraction) {
    long now = System.nanoTime();
    if (terminal.interactive()) {
      int filled = Math.clamp((long) (fraction * BAR), 0, BAR);
      String line = "[" + "#".repeat(filled) + ".".repeat(BAR - filled) + "] " + text;
      draw(line.substring(0, Math.min(line.length(), WIDTH)));
      due = now + SECOND / 10;
    } else {
      terminal.err().println(text);
      due = now + Math.clamp((now - start) / 4, SECOND, LONGEST_PAUSE);
    }
    terminal.err().flush();
  }

  /** Takes the bar off the screen, so that something else can be printed. */
  public synchronized void clear() {
    if (shown > 0) {
      draw("");
      terminal.err().append('\r').flush();
    }
  }

  static String percent(double fraction) {
    return Math.clamp((long) (100 * fraction), 0, 100) + "%";
  }

  private void draw(String line) {
    terminal.err().print("\r" + line + " ".repeat(Math.max(0, shown - line.length())));
    shown = line.length();
  }
}
