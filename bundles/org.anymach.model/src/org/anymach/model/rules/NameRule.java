package org.anymach.model.rules;

import static org.anymach.model.flow.FlowPackage.Literals.NAMED__NAME;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.anymach.model.flow.Line;
import org.anymach.model.keys.Schema;
import org.anymach.model.keys.Slot;

/** Probes, lines and forces have distinct names, and that of a line can name its file. */
final class NameRule implements Rule {
  private static final int LONGEST = 100;
  private static final String NOT_IN_FILE_NAMES = "/\\:*?\"<>|";

  @Override
  public void check(Values values, Report report) {
    Set<List<Object>> seen = new HashSet<>();
    for (Slot slot : values.slots()) {
      if (slot.feature() != NAMED__NAME || !slot.isGiven()) {
        continue;
      }
      String name = slot.text();
      String kind = Schema.key(slot.owner().eContainmentFeature());
      boolean isFile = slot.owner() instanceof Line;
      if (name.isBlank()
          || name.length() > LONGEST
          || name.chars().anyMatch(Character::isISOControl)) {
        report.error(
            slot,
            "this " + kind + " has no usable name",
            "Give it a name of 1 to " + LONGEST + " printable characters.");
      } else if (isFile
          && (name.startsWith(".")
              || name.chars().anyMatch(c -> NOT_IN_FILE_NAMES.indexOf(c) >= 0))) {
        report.error(
            slot,
            "the line \"" + name + "\" cannot give its name to a file",
            "Do not start it with a dot, and leave out " + NOT_IN_FILE_NAMES + ".");
      } else if (!seen.add(List.of(kind, isFile ? name.toLowerCase(Locale.ROOT) : name))) {
        report.error(slot, "two " + kind + "s are named \"" + name + "\"", "Rename one of them.");
      }
    }
  }
}
