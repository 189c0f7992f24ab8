package org.anymach.ui.results.internal.charts;

import org.anymach.ui.results.internal.widgets.ChartCanvas;
import org.anymach.ui.results.internal.widgets.Form;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;

/** Lays out a chart with a form on its right, in line with the field viewer's. */
final class Sidebar {
  private static final int WIDTH = 274;

  private Sidebar() {}

  static Form beside(ChartCanvas chart, Runnable changed) {
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(chart.getParent());
    GridDataFactory.fillDefaults().grab(true, true).applyTo(chart);
    Form form = Form.in(chart.getParent(), 8, changed);
    GridDataFactory.fillDefaults().hint(WIDTH, SWT.DEFAULT).applyTo(form.parent());
    return form;
  }
}
