package org.anymach.ui.modelling.internal.wizards;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.ui.IImportWizard;

/** Brings a mesh into a project, and begins a case on it. */
public final class ImportMeshWizard extends FileWizard implements IImportWizard {
  public ImportMeshWizard() {
    super("Import Mesh");
  }

  @Override
  public void addPages() {
    addPage(new ImportMeshPage(selected()));
  }

  @Override
  Optional<Path> make() {
    return ((ImportMeshPage) getStartingPage()).finish();
  }
}
