package org.anymach.ui.internal.launch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.anymach.ui.Places;
import org.anymach.ui.launch.Launches;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.debug.ui.ILaunchShortcut;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.handlers.HandlerUtil;

/** Run, Resume, Stop and Run Configurations, for the case that the user is working on. */
@NonNullByDefault({})
public final class RunCommands extends AbstractHandler implements ILaunchShortcut {
  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    Shell shell = HandlerUtil.getActiveShell(event);
    Optional<Path> caseFile =
        caseIn(HandlerUtil.getCurrentSelection(event))
            .or(() -> caseIn(Places.page().getActiveEditor()))
            .or(RunCommands::lastLaunched);
    String command = event.getCommand().getId();
    if (command.endsWith(".stop")) {
      stop(caseFile);
    } else if (caseFile.isEmpty()) {
      MessageDialog.openInformation(
          shell, "No Case to Run", "Open a case first, or select one in the Project Explorer.");
    } else if (command.endsWith(".resume")) {
      Launches.resumeCase(caseFile.get());
    } else if (command.endsWith(".configure")) {
      configure(shell, caseFile.get());
    } else {
      Launches.run(caseFile.get());
    }
    return null;
  }

  @Override
  public void launch(ISelection selection, String mode) {
    caseIn(selection).ifPresent(Launches::run);
  }

  @Override
  public void launch(IEditorPart editor, String mode) {
    caseIn(editor).ifPresent(Launches::run);
  }

  /** Stops the case's own run if it has one, and else the latest. */
  private static void stop(Optional<Path> caseFile) {
    List<Order> orders = SolverProcess.live().map(SolverProcess::order).toList().reversed();
    orders.stream()
        .min(Comparator.comparing(order -> !caseFile.equals(Optional.of(order.caseFile()))))
        .ifPresent(order -> Launches.stop(order.results()));
  }

  private static void configure(Shell shell, Path caseFile) throws ExecutionException {
    try {
      DebugUITools.openLaunchConfigurationDialogOnGroup(
          shell,
          new StructuredSelection(Configurations.of(caseFile)),
          IDebugUIConstants.ID_RUN_LAUNCH_GROUP);
    } catch (CoreException failure) {
      throw new ExecutionException("The launch configuration cannot be read", failure);
    }
  }

  private static Optional<Path> caseIn(ISelection selection) {
    return selection instanceof IStructuredSelection chosen
            && chosen.getFirstElement() instanceof IFile file
        ? Places.pathOf(file).filter(RunCommands::isCase)
        : Optional.empty();
  }

  private static Optional<Path> caseIn(IEditorPart editor) {
    return editor == null
        ? Optional.empty()
        : Places.pathOf(editor.getEditorInput()).filter(RunCommands::isCase);
  }

  private static Optional<Path> lastLaunched() {
    return SolverProcess.latest().map(process -> process.order().caseFile()).filter(Files::exists);
  }

  private static boolean isCase(Path file) {
    return file.toString().endsWith(".flow.toml");
  }
}
