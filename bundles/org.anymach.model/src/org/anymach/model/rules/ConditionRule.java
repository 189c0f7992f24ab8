package org.anymach.model.rules;

import static org.anymach.model.flow.FlowPackage.Literals.CONDITION__TO;
import static org.anymach.model.flow.FlowPackage.Literals.CONDITION__TYPE;
import static org.anymach.model.flow.FlowPackage.Literals.CONDITION__VELOCITY;

import java.util.List;
import org.anymach.model.flow.Condition;
import org.anymach.model.keys.Schema;
import org.anymach.model.keys.Slot;

/** A boundary condition has the values that its type needs, and none that it would ignore. */
final class ConditionRule implements Rule {

  @Override
  public void check(Values values, Report report) {
    List<String> types = Schema.choices(CONDITION__TYPE);
    for (Condition condition : values.model().getConditions()) {
      String type = new Slot(condition, CONDITION__TYPE).text();
      for (Slot slot : Slot.under(condition)) {
        if (types.contains(type) && slot.isGiven() && !Schema.takes(type, slot.feature())) {
          List<String> takers =
              types.stream().filter(other -> Schema.takes(other, slot.feature())).toList();
          report.error(
              slot,
              slot.label() + " means nothing to a condition of type \"" + type + "\"",
              "Remove it, or change the type to " + String.join(" or ", takers) + ".");
        }
      }
      if (type.equals("velocity")) {
        require(new Slot(condition, CONDITION__VELOCITY), "the velocity, as in [1, 0]", report);
      } else if (type.equals("periodic")) {
        checkPartner(condition, report);
      }
    }
  }

  private static void checkPartner(Condition condition, Report report) {
    Slot partner = new Slot(condition, CONDITION__TO);
    require(partner, "the name of the boundary that this one is joined to", report);
    if (condition.getName().equals("*") || condition.getName().equals(partner.text())) {
      report.error(
          partner,
          "a periodic condition joins two different boundaries",
          "Name one in the table's header and the other with to.");
    }
  }

  private static void require(Slot slot, String what, Report report) {
    if (report.isAbsent(slot)) {
      report.error(slot, slot.label() + " is missing", "Give " + what + ".");
    }
  }
}
