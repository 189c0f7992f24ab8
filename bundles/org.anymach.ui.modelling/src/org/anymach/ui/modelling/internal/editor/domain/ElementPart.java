package org.anymach.ui.modelling.internal.editor.domain;

import java.util.List;
import org.anymach.model.flow.Named;
import org.anymach.model.keys.Slot;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.gef.editpolicies.ComponentEditPolicy;
import org.eclipse.gef.requests.GroupRequest;
import org.eclipse.gef.tools.SelectEditPartTracker;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** An edit part for something that can be selected, and perhaps moved and deleted. */
@NonNullByDefault({})
abstract class ElementPart extends AbstractGraphicalEditPart {
  protected final Drawing drawing;

  ElementPart(Drawing drawing, Object model) {
    this.drawing = drawing;
    setModel(model);
  }

  /** What a click on this part selects in the case. */
  abstract Object element();

  /** The points of the case that a drag of this part moves. */
  abstract List<Slot> points();

  /** Gives the figure its segments, as pairs of pixels, and its look. */
  abstract void draw(StrokeFigure figure, Point offset);

  @Override
  protected IFigure createFigure() {
    return new StrokeFigure();
  }

  @Override
  protected void refreshVisuals() {
    StrokeFigure strokes = (StrokeFigure) getFigure();
    strokes.setHighlighted(
        getSelected() != SELECTED_NONE || drawing.open().selection().is(element()));
    draw(strokes, new Point());
  }

  @Override
  public void setSelected(int state) {
    super.setSelected(state);
    if (isActive()) {
      refreshVisuals();
    }
  }

  @Override
  protected void createEditPolicies() {
    installEditPolicy(
        EditPolicy.COMPONENT_ROLE,
        new ComponentEditPolicy() {
          @Override
          protected Command createDeleteCommand(GroupRequest request) {
            return element() instanceof Named named
                ? new Change("Delete", () -> EcoreUtil.remove(named))
                : null;
          }
        });
  }

  @Override
  public DragTracker getDragTracker(Request request) {
    return points().isEmpty() ? new SelectEditPartTracker(this) : super.getDragTracker(request);
  }
}
