package org.anymach.ui.results.internal.widgets;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.part.ViewPart;

/** A view whose content is one object, so that the content's fields can be final. */
public abstract class PanelView extends ViewPart {
  private Optional<Control> focus = Optional.empty();

  /** Fills the view and its tool bar, and returns the control that takes the keyboard. */
  protected abstract Control fill(Composite parent, IToolBarManager tools);

  @Override
  @NonNullByDefault({})
  public final void createPartControl(Composite parent) {
    focus = Optional.of(fill(parent, getViewSite().getActionBars().getToolBarManager()));
  }

  @Override
  public final void setFocus() {
    focus.ifPresent(Control::setFocus);
  }
}
