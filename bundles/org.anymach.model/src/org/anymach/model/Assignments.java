package org.anymach.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.anymach.core.InputException;
import org.anymach.core.Location;
import org.anymach.formula.Parameters;
import org.anymach.model.flow.FlowCase;
import org.anymach.model.flow.Parameter;
import org.anymach.model.keys.Fault;
import org.anymach.model.keys.Key;
import org.anymach.model.keys.Slot;
import org.anymach.model.rules.Values;
import org.anymach.model.toml.Assignment;

/** Applies the command line's assignments to a model, and lets none pass without effect. */
final class Assignments {
  private final Values before;

  Assignments(Values before) {
    this.before = before;
  }

  /** The start of a message about an assignment. */
  static String blame(String assignment) {
    return "--set " + assignment + ": ";
  }

  /** Changes the model, and tells which assignment set which key. */
  Map<Key, String> apply(List<String> assignments) throws InputException {
    FlowCase model = before.model();
    List<String> known = model.getParameters().stream().map(Parameter::getName).toList();
    Map<Key, String> assigned = new HashMap<>();
    for (String assignment : assignments) {
      List<Fault> faults = new ArrayList<>();
      assigned.put(new Assignment(assignment).applyTo(model, faults), assignment);
      if (!faults.isEmpty()) {
        throw refusal(assignment, faults.getFirst().cause(), faults.getFirst().cure());
      }
    }
    for (Parameter parameter : model.getParameters()) {
      String name = parameter.getName();
      if (!known.contains(name) && assigned.containsKey(Key.of(parameter)) && !isUsed(name)) {
        throw refusal(
            assigned.get(Key.of(parameter)),
            "the case has no parameter \"" + name + "\", and no formula uses it",
            known.isEmpty() ? "Use it in a formula." : Fault.suggest(name, known));
      }
    }
    return assigned;
  }

  private boolean isUsed(String name) {
    return Slot.under(before.model()).stream()
        .filter(slot -> slot.kind().isFormula())
        .flatMap(slot -> slot.texts().stream())
        .anyMatch(text -> Parameters.namesIn(text).contains(name));
  }

  private InputException refusal(String assignment, String cause, String cure) {
    return new InputException(Location.of(before.file()), blame(assignment) + cause, cure);
  }
}
