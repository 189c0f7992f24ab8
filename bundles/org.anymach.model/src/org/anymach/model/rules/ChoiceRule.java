package org.anymach.model.rules;

import java.util.List;
import org.anymach.model.keys.Fault;
import org.anymach.model.keys.Schema;
import org.anymach.model.keys.Slot;

/** A word from a fixed list is in that list. */
final class ChoiceRule implements Rule {

  @Override
  public void check(Values values, Report report) {
    for (Slot slot : values.slots()) {
      List<String> choices = Schema.choices(slot.feature());
      for (String word : slot.texts()) {
        if (!choices.isEmpty() && !choices.contains(word)) {
          report.error(
              slot, slot.label() + " cannot be \"" + word + "\"", Fault.suggest(word, choices));
        }
      }
    }
  }
}
