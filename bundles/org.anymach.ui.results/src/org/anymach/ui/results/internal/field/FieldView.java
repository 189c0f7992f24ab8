package org.anymach.ui.results.internal.field;

import org.anymach.ui.results.internal.widgets.PanelView;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Shows a field of the current run: alone, beside another run's, or less that. */
public final class FieldView extends PanelView {
  @Override
  protected Control fill(Composite parent, IToolBarManager tools) {
    return new FieldPanel(parent, tools).viewer();
  }
}
