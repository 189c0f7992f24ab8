package org.anymach.ui.tests.driver;

import java.util.Optional;
import java.util.stream.Stream;
import org.anymach.ui.Places;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;

/** Drives the workbench's window, and gives bots for its dialogs, editors and views. */
public final class WorkbenchBot extends Bot {
  public WorkbenchBot() {
    super(WorkbenchBot::window);
  }

  /** Waits for the dialog with this title. */
  public Bot shell(String title) {
    Shell shell = Ui.waitFor("the dialog " + title, () -> find(title));
    return new Bot(() -> shell);
  }

  public void waitUntilShellCloses(String title) {
    Ui.waitUntil("the end of the dialog " + title, () -> find(title).isEmpty());
    Ui.run(() -> window().notifyListeners(SWT.Activate, new Event()));
  }

  /** Opens a file as a double click would. */
  public Bot openEditor(IFile file) {
    Ui.run(() -> IDE.openEditor(Places.page(), file));
    return editorByTitle(file.getName());
  }

  /** Waits for the editor with this title and activates it. */
  public Bot editorByTitle(String title) {
    return activate(
        Ui.waitFor(
            "the editor " + title,
            () ->
                Stream.of(Places.page().getEditorReferences())
                    .filter(editor -> editor.getTitle().equals(title))
                    .map(editor -> editor.getPart(true))
                    .findFirst()));
  }

  public IEditorPart activeEditor() {
    return Ui.get(() -> Places.page().getActiveEditor());
  }

  /** Shows the view and activates it. */
  public Bot viewById(String id) {
    return activate(Ui.get(() -> Places.page().showView(id)));
  }

  public void activatePerspective(String id) {
    Ui.run(() -> PlatformUI.getWorkbench().showPerspective(id, Places.page().getWorkbenchWindow()));
  }

  /** Chooses an item of the menu bar, as in {@code clickMenu("Edit", "Undo")}. */
  public void clickMenu(String... path) {
    Menus.click(() -> window().getMenuBar(), path);
  }

  /** Saves the active editor through the File menu, and waits until it is clean. */
  public void save() {
    clickMenu("File", "Save");
    Ui.waitUntil("the editor to be saved", () -> !activeEditor().isDirty());
  }

  static Shell window() {
    return Places.page().getWorkbenchWindow().getShell();
  }

  private static Bot activate(IWorkbenchPart part) {
    Composite parent =
        Ui.get(
            () -> {
              Places.page().activate(part);
              return part.getSite().getService(Composite.class);
            });
    return new Bot(() -> parent);
  }

  private static Optional<Shell> find(String title) {
    return Stream.of(Ui.display().getShells())
        .filter(shell -> shell.isVisible() && shell.getText().equals(title))
        .findFirst();
  }
}
