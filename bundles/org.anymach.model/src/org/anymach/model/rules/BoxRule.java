package org.anymach.model.rules;

import static org.anymach.model.flow.FlowPackage.Literals.BOX_MESH__FROM;
import static org.anymach.model.flow.FlowPackage.Literals.BOX_MESH__PERIODIC;
import static org.anymach.model.flow.FlowPackage.Literals.BOX_MESH__SHAPE;
import static org.anymach.model.flow.FlowPackage.Literals.BOX_MESH__TO;

import java.util.List;
import org.anymach.model.flow.BoxMesh;
import org.anymach.model.keys.Slot;

/** A box has a volume, and cells and axes that exist in its dimension. */
final class BoxRule implements Rule {

  @Override
  public void check(Values values, Report report) {
    BoxMesh box = values.model().getMesh().getBox();
    int dimension = box.getCells().size();
    if (dimension != 2 && dimension != 3) {
      return;
    }
    Slot from = new Slot(box, BOX_MESH__FROM);
    Slot to = new Slot(box, BOX_MESH__TO);
    for (int axis = 0; axis < dimension; axis++) {
      if (values.number(to, axis) <= values.number(from, axis)) {
        report.error(
            to,
            axis,
            "mesh.box.to is not above mesh.box.from along " + "xyz".charAt(axis),
            "Make from the lowest corner and to the highest.");
      }
    }
    Slot shape = new Slot(box, BOX_MESH__SHAPE);
    List<String> plane = List.of("quad", "triangle");
    List<String> solid = List.of("hex", "tet");
    if ((dimension == 2 ? solid : plane).contains(shape.text())) {
      report.error(
          shape,
          "a " + dimension + "D box cannot have the shape \"" + shape.text() + "\"",
          "Choose " + String.join(" or ", dimension == 2 ? plane : solid) + ".");
    }
    if (dimension == 2 && box.getPeriodic().contains("z")) {
      report.error(
          new Slot(box, BOX_MESH__PERIODIC), "a 2D box has no z axis", "Remove it from periodic.");
    }
  }
}
