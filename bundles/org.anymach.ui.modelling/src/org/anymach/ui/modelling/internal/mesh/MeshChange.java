package org.anymach.ui.modelling.internal.mesh;

import java.util.function.Consumer;
import org.anymach.mesh.Mesh;
import org.eclipse.core.commands.operations.AbstractOperation;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** An edit in the undo history. Meshes are immutable and share their cells, so it keeps both. */
@NonNullByDefault({})
final class MeshChange extends AbstractOperation {
  private final Mesh before;
  private final Mesh after;
  private final Consumer<Mesh> editor;

  MeshChange(String label, Mesh before, Mesh after, Consumer<Mesh> editor) {
    super(label);
    this.before = before;
    this.after = after;
    this.editor = editor;
  }

  @Override
  public IStatus execute(IProgressMonitor monitor, IAdaptable context) {
    editor.accept(after);
    return Status.OK_STATUS;
  }

  @Override
  public IStatus redo(IProgressMonitor monitor, IAdaptable context) {
    return execute(monitor, context);
  }

  @Override
  public IStatus undo(IProgressMonitor monitor, IAdaptable context) {
    editor.accept(before);
    return Status.OK_STATUS;
  }
}
