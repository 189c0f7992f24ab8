package org.anymach.ui.modelling.internal.editor.domain;

import java.util.List;
import org.anymach.model.keys.Schema;
import org.anymach.ui.Icon;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.gef.Request;
import org.eclipse.gef.Tool;
import org.eclipse.gef.palette.CreationToolEntry;
import org.eclipse.gef.palette.ToolEntry;
import org.eclipse.gef.requests.CreateRequest;
import org.eclipse.gef.requests.CreationFactory;
import org.eclipse.gef.tools.CreationTool;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** GEF's creation tool, which also tells in which direction the pointer was dragged. */
@NonNullByDefault({})
final class PlacingTool extends CreationTool {

  /** A request that knows where the drag began and where it is. */
  private static final class Placing extends CreateRequest {
    private List<Point> span = List.of(new Point(), new Point());
  }

  private PlacingTool(CreationFactory factory) {
    super(factory);
  }

  /** The palette's entry for placing elements of a class. */
  static ToolEntry entry(EClass type, String description, Icon icon) {
    CreationFactory creation =
        new CreationFactory() {
          @Override
          public Object getNewObject() {
            return Schema.create(type);
          }

          @Override
          public Object getObjectType() {
            return type;
          }
        };
    return new CreationToolEntry(
        type.getName(), description, creation, icon.descriptor(), icon.descriptor()) {
      @Override
      public Tool createTool() {
        return new PlacingTool(creation);
      }
    };
  }

  static List<Point> spanOf(CreateRequest request) {
    return ((Placing) request).span;
  }

  @Override
  protected Request createTargetRequest() {
    Placing request = new Placing();
    request.setFactory(getFactory());
    return request;
  }

  @Override
  protected void updateTargetRequest() {
    super.updateTargetRequest();
    Point start = isInState(STATE_DRAG_IN_PROGRESS) ? getStartLocation() : getLocation();
    ((Placing) getTargetRequest()).span = List.of(start.getCopy(), getLocation().getCopy());
  }
}
