package org.anymach.ui.modelling.internal.editor.state;

import static org.anymach.model.flow.FlowPackage.Literals.FLOW_CASE__TITLE;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.anymach.core.Numbers;
import org.anymach.formula.Formula;
import org.anymach.formula.Parameters;
import org.anymach.formula.Variable;
import org.anymach.model.flow.Parameter;
import org.anymach.model.keys.Kind;
import org.anymach.model.keys.Schema;
import org.anymach.model.keys.Slot;
import org.anymach.model.rules.Values;

/** Carries what users type into a field to a value, and back. An empty field is "not given". */
public final class Entries {
  private Entries() {}

  /** One component of a value, or a single value at index 0. */
  public static String read(Slot slot, int index) {
    return index < slot.texts().size() ? slot.texts().get(index) : "";
  }

  /** Sets one component, and removes the values that this one rules out. */
  public static void write(Slot slot, int index, String typed, int dimension) {
    String text = slot.feature() == FLOW_CASE__TITLE ? typed : typed.strip();
    if (slot.feature().isMany()) {
      slot.set(vector(slot, index, text, dimension));
    } else {
      // A parameter has no default, and would vanish with its value.
      slot.set(text.isEmpty() && !(slot.owner() instanceof Parameter) ? List.of() : List.of(text));
    }
    if (slot.isGiven()) {
      slot.dropRivals();
    }
  }

  /** Empty components take the default. Emptying the last that differs from it gives no vector. */
  private static List<String> vector(Slot slot, int index, String text, int dimension) {
    String fallback = Schema.fallback(slot.feature()).orElse(slot.kind() == Kind.FIELD ? "0" : "");
    List<String> components = new ArrayList<>(slot.texts());
    while (components.size() < Math.max(dimension, index + 1)) {
      components.add(fallback);
    }
    components.set(index, text.isEmpty() ? fallback : text);
    if (text.isEmpty() && index >= dimension) {
      components.subList(dimension, components.size()).clear();
    }
    return text.isEmpty() && components.stream().allMatch(fallback::equals)
        ? List.of()
        : components;
  }

  /** What a formula comes to, in a few characters; nothing for a plain number or an error. */
  public static String meaning(Values values, String text) {
    if (Parameters.namesIn(text).isEmpty() && text.matches("[+-]?[\\d.]+([eE][+-]?\\d+)?")
        || text.equals("inf")) {
      return "";
    }
    return values
        .formula(text)
        .map(formula -> (formula.isConstant() ? "= " : "") + summary(formula))
        .orElse("");
  }

  /** The value of a constant formula, or the variables of any other. */
  public static String summary(Formula formula) {
    return formula.isConstant()
        ? Numbers.brief(formula.value())
        : Stream.of(Variable.values())
            .filter(formula::uses)
            .map(Variable::symbol)
            .collect(Collectors.joining(", ", "f(", ")"));
  }
}
