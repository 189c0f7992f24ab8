package org.anymach.ui.results.internal.widgets;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.StatusDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** A dialog with a form, a line that says what is wrong with it, and a button that acts on it. */
public final class FormDialog extends StatusDialog {
  /** The controls of a dialog. */
  public interface Content {
    /** Why the dialog cannot go ahead, or a warning; {@link Status#OK_STATUS} if all is well. */
    IStatus check();

    /** Acts on the form, just before it closes. */
    void accept();
  }

  private final String verb;
  private final Function<Form, Content> builder;
  private Optional<Content> content = Optional.empty();

  public FormDialog(Shell parent, String title, String verb, Function<Form, Content> builder) {
    super(parent);
    this.verb = verb;
    this.builder = builder;
    setTitle(title);
    setHelpAvailable(false);
  }

  /** The path that a user typed, if it is one and is absolute. */
  public static Optional<Path> pathIn(Text text) {
    try {
      return Optional.of(Path.of(text.getText().strip())).filter(Path::isAbsolute);
    } catch (InvalidPathException _) {
      return Optional.empty();
    }
  }

  @Override
  @NonNullByDefault({})
  protected Control createDialogArea(Composite parent) {
    Form form = Form.in(parent, 14, this::check);
    GridDataFactory.fillDefaults().grab(true, true).hint(620, SWT.DEFAULT).applyTo(form.parent());
    content = Optional.of(builder.apply(form));
    return form.parent();
  }

  @Override
  @NonNullByDefault({})
  protected void createButtonsForButtonBar(Composite parent) {
    super.createButtonsForButtonBar(parent);
    getButton(IDialogConstants.OK_ID).setText(verb);
  }

  @Override
  public void create() {
    super.create();
    check();
  }

  private void check() {
    // The usual status for all being well would show the word OK.
    content
        .map(Content::check)
        .map(status -> status.isOK() ? new Status(IStatus.OK, FormDialog.class, "") : status)
        .ifPresent(this::updateStatus);
  }

  @Override
  protected void okPressed() {
    content.ifPresent(Content::accept);
    super.okPressed();
  }
}
