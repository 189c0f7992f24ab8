package org.anymach.ui.modelling.internal.editor.domain;

import org.eclipse.gef.commands.Command;

/**
 * A GEF command that changes the model. It needs no undo of its own: {@link CaseCommands} makes it
 * a step in the history of the case.
 */
final class Change extends Command {
  private final Runnable change;

  Change(String label, Runnable change) {
    super(label);
    this.change = change;
  }

  @Override
  public void execute() {
    change.run();
  }
}
