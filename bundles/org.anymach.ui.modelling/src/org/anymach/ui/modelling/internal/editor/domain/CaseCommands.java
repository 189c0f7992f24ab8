package org.anymach.ui.modelling.internal.editor.domain;

import java.util.Objects;
import org.anymach.ui.modelling.internal.editor.state.OpenCase;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Hands GEF's commands to the one history that all pages share. */
@NonNullByDefault({})
final class CaseCommands extends CommandStack {
  private final OpenCase open;

  CaseCommands(OpenCase open) {
    this.open = open;
  }

  @Override
  public void execute(Command command) {
    if (command != null && command.canExecute()) {
      open.edit(Objects.toString(command.getLabel(), "Change"), command::execute);
    }
  }
}
