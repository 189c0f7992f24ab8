package org.anymach.ui.results.internal.charts;

import org.anymach.ui.results.internal.widgets.PanelView;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Plots the viewer's field along a line, with other runs, the exact solution and measurements. */
public final class LinesView extends PanelView {
  @Override
  protected Control fill(Composite parent, IToolBarManager tools) {
    return new LinesPanel(parent, tools).chart();
  }
}
