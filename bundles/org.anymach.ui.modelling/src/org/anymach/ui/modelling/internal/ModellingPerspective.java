package org.anymach.ui.modelling.internal;

import java.util.stream.Stream;
import org.anymach.ui.Places;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;

/** Files and the outline on the left, problems and output below, and the editors in the rest. */
public final class ModellingPerspective implements IPerspectiveFactory {
  private static final String CONSOLE = "org.eclipse.ui.console.ConsoleView";
  private static final String ID = "org.anymach.ui.modelling.perspective";

  /** Switches to this perspective, and puts the first steps away to make room for an editor. */
  public static void enter() {
    IWorkbenchPage page = Places.page();
    page.setPerspective(
        PlatformUI.getWorkbench().getPerspectiveRegistry().findPerspectiveWithId(ID));
    page.hideView(page.findViewReference(StartView.ID));
  }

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
    layout.addView(StartView.ID, IPageLayout.RIGHT, 0.75f, editors);
    IFolderLayout below = layout.createFolder("below", IPageLayout.BOTTOM, 0.78f, editors);
    below.addView(IPageLayout.ID_PROBLEM_VIEW);
    below.addView(IPageLayout.ID_PROP_SHEET);
    below.addView(CONSOLE);
    below.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);
    Stream.of(
            StartView.ID,
            IPageLayout.ID_PROJECT_EXPLORER,
            IPageLayout.ID_OUTLINE,
            IPageLayout.ID_PROBLEM_VIEW,
            IPageLayout.ID_PROP_SHEET,
            CONSOLE,
            IPageLayout.ID_PROGRESS_VIEW)
        .forEach(layout::addShowViewShortcut);
    layout.addNewWizardShortcut("org.anymach.ui.modelling.newCase");
    layout.addNewWizardShortcut("org.anymach.ui.modelling.newProject");
    layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.folder");
    layout.setEditorOnboardingImageUri("platform:/plugin/org.anymach.ui/icons/brand.svg");
    layout.setEditorOnboardingText("Open a case or a mesh, or follow the First Steps.");
    layout.addPerspectiveShortcut("org.anymach.ui.results.perspective");
  }
}
