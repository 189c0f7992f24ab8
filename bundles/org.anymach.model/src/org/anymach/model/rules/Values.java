package org.anymach.model.rules;

import static org.anymach.model.flow.FlowPackage.Literals.BOX_MESH__CELLS;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.anymach.formula.Formula;
import org.anymach.formula.FormulaException;
import org.anymach.formula.Parameters;
import org.anymach.model.flow.FlowCase;
import org.anymach.model.flow.Parameter;
import org.anymach.model.keys.Slot;

/** The meaning of a model's values at one moment: formulas compiled and paths resolved. */
public final class Values {
  private final FlowCase model;
  private final Path file;
  private final List<Slot> slots;
  private final Parameters parameters;
  private final Map<String, Formula> compiled = new HashMap<>();

  public Values(FlowCase model, Path file) {
    this.model = model;
    this.file = file;
    slots = Slot.under(model);
    Map<String, String> definitions = new LinkedHashMap<>();
    for (Parameter parameter : model.getParameters()) {
      definitions.put(parameter.getName(), Objects.toString(parameter.getFormula(), ""));
    }
    parameters = Parameters.of(definitions);
  }

  public FlowCase model() {
    return model;
  }

  /** The case file. */
  public Path file() {
    return file;
  }

  /** The places of all values, given or not. */
  public List<Slot> slots() {
    return slots;
  }

  public Parameters parameters() {
    return parameters;
  }

  public Formula compile(String text) throws FormulaException {
    if (!compiled.containsKey(text)) {
      compiled.put(text, parameters.compile(text));
    }
    return compiled.get(text);
  }

  /** The compiled formula, unless it has an error. */
  public Optional<Formula> formula(String text) {
    try {
      return Optional.of(compile(text));
    } catch (FormulaException reportedByItsRule) {
      return Optional.empty();
    }
  }

  /** The value of a formula; NaN if it has an error or is not constant. */
  public double number(String text) {
    return formula(text).filter(Formula::isConstant).map(Formula::value).orElse(Double.NaN);
  }

  /** The given or default value; NaN if there is none. */
  public double number(Slot slot) {
    return number(slot.text());
  }

  /** The given or default value of one component; NaN if there is none. */
  public double number(Slot slot, int index) {
    List<String> texts = slot.texts();
    return texts.isEmpty()
        ? number(slot)
        : index < texts.size() ? number(texts.get(index)) : Double.NaN;
  }

  /** The file that a value names, with either kind of slash; nothing if no file can be so named. */
  public Optional<Path> path(Slot slot) {
    try {
      return Optional.of(file.resolveSibling(slot.text().replace('\\', '/')));
    } catch (InvalidPathException impossible) {
      return Optional.empty();
    }
  }

  /**
   * The vector that sets the dimension: the cells of a box, else the first of the commonest size.
   */
  public Optional<Slot> leadingVector() {
    List<Slot> vectors = slots.stream().filter(slot -> isVector(slot) && isSpatial(slot)).toList();
    long plane = vectors.stream().filter(slot -> slot.texts().size() == 2).count();
    int common = 2 * plane >= vectors.size() ? 2 : 3;
    return vectors.stream()
        .filter(slot -> slot.feature() == BOX_MESH__CELLS)
        .findFirst()
        .or(() -> vectors.stream().filter(slot -> slot.texts().size() == common).findFirst());
  }

  static boolean isVector(Slot slot) {
    return slot.feature().isMany() && slot.kind().isFormula() && slot.isGiven();
  }

  static boolean isSpatial(Slot vector) {
    return vector.texts().size() == 2 || vector.texts().size() == 3;
  }
}
