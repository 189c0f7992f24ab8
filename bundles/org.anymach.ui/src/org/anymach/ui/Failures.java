package org.anymach.ui;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.stream.Collectors;
import org.anymach.core.Finding;
import org.anymach.core.InputException;
import org.anymach.core.Location;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;

/**
 * Tells of things that went wrong. What the user can mend, such as bad input, is shown and never
 * logged; the error log is for faults in the program.
 */
public final class Failures {
  private Failures() {}

  /** The place, cause and cure, with no stack trace. */
  public static String describe(Throwable failure) {
    return switch (failure) {
      case InputException refusal ->
          refusal.findings().stream()
              .filter(Finding::isError)
              .map(Failures::describe)
              .collect(Collectors.joining("\n"));
      case CoreException core -> core.getStatus().getMessage();
      case NoSuchFileException missing -> missing.getFile() + " does not exist.";
      case AccessDeniedException denied -> "Access to " + denied.getFile() + " is denied.";
      case IOException io -> "A file cannot be read or written: " + io.getMessage();
      case OutOfMemoryError _ ->
          "The workbench has too little memory. Close some editors, or start it with a larger -Xmx.";
      default -> "Anymach has a fault, which the error log describes: " + failure;
    };
  }

  /** One line: the file's name, the line, the cause and the cure. */
  public static String describe(Finding finding) {
    Location where = finding.location();
    String line = where.line() > 0 ? ", line " + where.line() : "";
    return (where.file().getFileName() + line + ": " + finding.cause() + ". " + finding.cure())
        .strip();
  }

  /** Opens a dialog with the description. Call it from any thread. */
  public static void show(String title, Throwable failure) {
    show(title, describe(failure));
  }

  /** Opens a dialog with the message. Call it from any thread. */
  public static void show(String title, String message) {
    IWorkbench workbench = PlatformUI.getWorkbench();
    workbench
        .getDisplay()
        .asyncExec(
            () ->
                MessageDialog.openError(
                    workbench.getModalDialogShellProvider().getShell(), title, message));
  }

  /** Records a fault in the program. */
  public static void log(Throwable fault) {
    ILog.of(Failures.class).error(String.valueOf(fault.getMessage()), fault);
  }
}
