package org.anymach.ui.modelling.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** Files and the outline on the left, problems and output below, and the editors in the rest. */
public final class ModellingPerspective implements IPerspectiveFactory {
  @Override
  @NonNullByDefault({})
  public void createInitialLayout(IPageLayout layout) {
    String editors = layout.getEditorArea();
    layout
        .createFolder("files", IPageLayout.LEFT, 0.2f, editors)
        .addView(IPageLayout.ID_PROJECT_EXPLORER);
    layout
        .createFolder("structure", IPageLayout.BOTTOM, 0.45f, "files")
        .addView(IPageLayout.ID_OUTLINE);
    IFolderLayout below = layout.createFolder("below", IPageLayout.BOTTOM, 0.78f, editors);
    below.addView(IPageLayout.ID_PROBLEM_VIEW);
    below.addView(IPageLayout.ID_PROP_SHEET);
    below.addView("org.eclipse.ui.console.ConsoleView");
    below.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);
    layout.addPerspectiveShortcut("org.anymach.ui.results.perspective");
  }
}
