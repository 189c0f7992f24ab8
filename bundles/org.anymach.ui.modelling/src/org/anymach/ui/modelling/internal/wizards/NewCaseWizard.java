package org.anymach.ui.modelling.internal.wizards;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.ui.INewWizard;

/** Makes a case: blank, on a box, from a mesh or from an example. */
public final class NewCaseWizard extends FileWizard implements INewWizard {
  public NewCaseWizard() {
    super("New Case");
  }

  @Override
  public void addPages() {
    addPage(new NewCasePage(selected()));
  }

  @Override
  Optional<Path> make() {
    return ((NewCasePage) getStartingPage()).finish();
  }
}
