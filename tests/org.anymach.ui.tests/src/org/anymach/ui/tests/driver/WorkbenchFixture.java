package org.anymach.ui.tests.driver;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.anymach.ui.Places;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.intro.IIntroManager;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/**
 * Gives each test a window of 1280 by 800 in the Modelling perspective, with one empty project. An
 * error in the workbench's log fails the test.
 */
public abstract class WorkbenchFixture {
  protected final WorkbenchBot bot = new WorkbenchBot();
  protected final IProject project =
      ResourcesPlugin.getWorkspace().getRoot().getProject("Études de cas");

  private final List<IStatus> errors = new CopyOnWriteArrayList<>();
  private final ILogListener log =
      (status, _) -> {
        if (status.matches(IStatus.ERROR)) {
          errors.add(status);
        }
      };

  /** A file of the checkout, such as an example. */
  public static Path checkout(String path) {
    return Path.of(System.getProperty("anymach.checkout")).resolve(path).normalize();
  }

  @BeforeEach
  void prepareWorkbench() throws CoreException {
    Platform.addLogListener(log);
    project.create(null);
    project.open(null);
    Ui.run(
        () -> {
          IIntroManager intro = PlatformUI.getWorkbench().getIntroManager();
          intro.closeIntro(intro.getIntro());
          WorkbenchBot.window().setBounds(0, 0, 1280, 800);
          WorkbenchBot.window().forceActive();
          WorkbenchBot.window().notifyListeners(SWT.Activate, new Event());
        });
    bot.activatePerspective("org.anymach.ui.modelling.perspective");
    Ui.run(() -> Places.page().hideView(Places.page().findViewReference("org.anymach.ui.start")));
  }

  @AfterEach
  void tidyWorkbench() throws CoreException {
    try {
      closeDialogs();
      Ui.run(() -> Places.page().closeAllEditors(false));
      Ui.waitForJobs();
      for (IProject each : project.getWorkspace().getRoot().getProjects()) {
        each.delete(true, true, null);
      }
      Ui.waitForJobs();
    } finally {
      Platform.removeLogListener(log);
    }
    if (!errors.isEmpty()) {
      throw new AssertionError("The workbench logged " + errors, errors.getFirst().getException());
    }
  }

  /** Where the project lies on disk. */
  protected Path folder() {
    return project.getLocation().toPath();
  }

  /** Writes a file into the project. */
  protected IFile create(String name, String text) throws IOException, CoreException {
    Files.createDirectories(folder().resolve(name).getParent());
    Files.writeString(folder().resolve(name), text);
    project.refreshLocal(IResource.DEPTH_INFINITE, null);
    return project.getFile(name);
  }

  /** Copies a file into the project. */
  protected IFile copy(Path source) throws IOException, CoreException {
    String name = source.getFileName().toString();
    Files.write(folder().resolve(name), Files.readAllBytes(source));
    project.refreshLocal(IResource.DEPTH_INFINITE, null);
    return project.getFile(name);
  }

  private static void closeDialogs() {
    for (Shell shell : Ui.get(() -> List.of(Ui.display().getShells()).reversed())) {
      Ui.post(
          () -> {
            if (!shell.isDisposed() && shell.getData() instanceof Dialog) {
              shell.close();
            }
          });
    }
  }
}
