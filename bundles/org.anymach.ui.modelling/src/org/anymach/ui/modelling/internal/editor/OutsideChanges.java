package org.anymach.ui.modelling.internal.editor;

import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.ide.ResourceUtil;

/**
 * Keeps an editor in step with its file when others change, move or delete it. Unsaved edits are
 * never dropped without asking, and a reload can be undone.
 */
final class OutsideChanges {
  private final CaseEditor editor;
  private boolean asking;

  OutsideChanges(CaseEditor editor) {
    this.editor = editor;
  }

  /** Listens to the workspace, and looks at the disk whenever the user comes back. */
  void watch(Control owner) {
    Display display = owner.getDisplay();
    Consumer<Runnable> later =
        action ->
            display.asyncExec(
                () -> {
                  if (!owner.isDisposed()) {
                    action.run();
                  }
                });
    IResourceChangeListener resources = event -> notice(event.getDelta(), later);
    Listener window = _ -> later.accept(this::compare);
    IPartListener2 parts =
        new IPartListener2() {
          @Override
          @NonNullByDefault({})
          public void partActivated(IWorkbenchPartReference part) {
            if (part.getPart(false) == editor) {
              later.accept(OutsideChanges.this::compare);
            }
          }
        };
    Shell shell = owner.getShell();
    IWorkbenchPage page = editor.getSite().getPage();
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(resources, IResourceChangeEvent.POST_CHANGE);
    shell.addListener(SWT.Activate, window);
    page.addPartListener(parts);
    owner.addListener(
        SWT.Dispose,
        _ -> {
          ResourcesPlugin.getWorkspace().removeResourceChangeListener(resources);
          shell.removeListener(SWT.Activate, window);
          page.removePartListener(parts);
        });
  }

  private void notice(IResourceDelta root, Consumer<Runnable> later) {
    IFile file = ResourceUtil.getFile(editor.getEditorInput());
    IResourceDelta delta = file == null ? null : root.findMember(file.getFullPath());
    if (delta == null) {
      return;
    }
    IPath destination = delta.getMovedToPath();
    if (destination != null) {
      later.accept(
          () -> editor.follow(ResourcesPlugin.getWorkspace().getRoot().getFile(destination)));
    } else if (delta.getKind() == IResourceDelta.REMOVED) {
      later.accept(this::closeIfClean);
    } else if ((delta.getFlags() & IResourceDelta.CONTENT) != 0) {
      later.accept(this::compare);
    }
  }

  private void closeIfClean() {
    if (!editor.isDirty()) {
      editor.close(false);
    }
  }

  private void compare() {
    if (asking) {
      return;
    }
    editor
        .store()
        .newerContent()
        .ifPresent(
            now -> {
              boolean reload = !editor.isDirty() || confirmReload();
              editor.store().acknowledge(now);
              if (reload) {
                editor.openCase().load("Reload", now.content());
              }
              editor.updateDirtiness();
            });
    editor.openCase().recheck();
  }

  private boolean confirmReload() {
    asking = true;
    try {
      String message =
          editor.getTitle() + " has been changed outside this editor, which has unsaved edits.";
      return MessageDialog.open(
              MessageDialog.QUESTION,
              editor.getSite().getShell(),
              "Case Changed on Disk",
              message,
              SWT.NONE,
              "&Keep My Edits",
              "&Reload")
          == 1;
    } finally {
      asking = false;
    }
  }
}
