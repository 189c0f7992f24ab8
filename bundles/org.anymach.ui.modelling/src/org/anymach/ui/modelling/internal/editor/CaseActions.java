package org.anymach.ui.modelling.internal.editor;

import java.util.List;
import org.anymach.ui.modelling.internal.editor.source.SourcePage;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.MultiPageEditorActionBarContributor;

/** Connects the Edit menu to the case editor in front and, on its source page, to the text. */
@NonNullByDefault({})
public final class CaseActions extends MultiPageEditorActionBarContributor {
  private static final List<ActionFactory> TEXT_ACTIONS =
      List.of(
          ActionFactory.CUT,
          ActionFactory.COPY,
          ActionFactory.PASTE,
          ActionFactory.DELETE,
          ActionFactory.SELECT_ALL,
          ActionFactory.FIND);

  private CaseEditor editor;

  @Override
  public void setActiveEditor(IEditorPart part) {
    editor = (CaseEditor) part;
    follow(editor);
  }

  @Override
  public void setActivePage(IEditorPart page) {
    follow(editor);
  }

  /** Takes up an editor's present actions, if it is the one in front. */
  void follow(CaseEditor changed) {
    if (editor == null || changed != editor) {
      return;
    }
    SourcePage source = editor.activeSource();
    for (ActionFactory action : TEXT_ACTIONS) {
      getActionBars()
          .setGlobalActionHandler(
              action.getId(), source == null ? null : source.getAction(action.getId()));
    }
    editor.shareHistory(getActionBars());
  }
}
