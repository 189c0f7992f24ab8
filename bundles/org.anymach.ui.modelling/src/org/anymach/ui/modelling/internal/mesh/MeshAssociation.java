package org.anymach.ui.modelling.internal.mesh;

import java.nio.file.Path;
import org.anymach.ui.Places;
import org.anymach.ui.Services;
import org.eclipse.core.runtime.content.IContentType;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IEditorDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IEditorAssociationOverride;

/** Offers the mesh editor for a file that has no editor by its name, but that a reader takes. */
@NonNullByDefault({})
public final class MeshAssociation implements IEditorAssociationOverride {
  @Override
  public IEditorDescriptor overrideDefaultEditor(
      IEditorInput input, IContentType type, IEditorDescriptor usual) {
    if (usual == null && Places.pathOf(input).filter(MeshAssociation::isMesh).isPresent()) {
      return PlatformUI.getWorkbench().getEditorRegistry().findEditor(MeshEditor.ID);
    }
    return usual;
  }

  @Override
  public IEditorDescriptor overrideDefaultEditor(
      String name, IContentType type, IEditorDescriptor usual) {
    return usual;
  }

  @Override
  public IEditorDescriptor[] overrideEditors(
      IEditorInput input, IContentType type, IEditorDescriptor[] usual) {
    return usual;
  }

  @Override
  public IEditorDescriptor[] overrideEditors(
      String name, IContentType type, IEditorDescriptor[] usual) {
    return usual;
  }

  /** Whether a reader takes the file, by its first bytes. */
  public static boolean isMesh(Path file) {
    return Services.meshFiles().readerOf(file).isPresent();
  }
}
