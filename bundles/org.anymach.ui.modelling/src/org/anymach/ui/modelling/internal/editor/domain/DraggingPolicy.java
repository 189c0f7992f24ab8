package org.anymach.ui.modelling.internal.editor.domain;

import java.util.List;
import org.eclipse.gef.editpolicies.NonResizableEditPolicy;
import org.eclipse.gef.requests.ChangeBoundsRequest;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Lets a part be dragged, with a copy of its own figure under the pointer and no handles. */
@NonNullByDefault({})
final class DraggingPolicy extends NonResizableEditPolicy {
  private final StrokeFigure ghost = new StrokeFigure();

  @Override
  protected List<?> createSelectionHandles() {
    return List.of();
  }

  @Override
  protected void showFocus() {}

  @Override
  protected void showChangeBoundsFeedback(ChangeBoundsRequest request) {
    ElementPart part = (ElementPart) getHost();
    if (!part.points().isEmpty()) {
      part.draw(ghost, request.getMoveDelta());
      addFeedback(ghost);
    }
  }

  @Override
  protected void eraseChangeBoundsFeedback(ChangeBoundsRequest request) {
    if (ghost.getParent() != null) {
      removeFeedback(ghost);
    }
  }
}
