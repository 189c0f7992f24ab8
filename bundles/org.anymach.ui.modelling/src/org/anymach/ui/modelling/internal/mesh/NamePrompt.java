package org.anymach.ui.modelling.internal.mesh;

import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.dialogs.IInputValidator;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;

/** A dialog that asks for a name, and says why it will not do while the user types. */
final class NamePrompt {
  private NamePrompt() {}

  /** The name without blanks around it, unless the user cancels. */
  static Optional<String> ask(
      Shell parent,
      String title,
      String question,
      String initial,
      Function<String, Optional<String>> objections) {
    IInputValidator validator =
        typed -> {
          Optional<String> objection = objections.apply(typed.strip());
          return objection.isPresent() ? objection.get() : null;
        };
    var dialog = new InputDialog(parent, title, question, initial, validator);
    return dialog.open() == Window.OK ? Optional.of(dialog.getValue().strip()) : Optional.empty();
  }
}
