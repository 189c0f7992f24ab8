package org.anymach.model.rules;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.anymach.core.Spelling;
import org.anymach.model.keys.Kind;
import org.anymach.model.keys.Slot;

/** The files that a case names exist. */
final class FileRule implements Rule {

  @Override
  public void check(Values values, Report report) {
    for (Slot slot : values.slots()) {
      if (slot.kind() != Kind.FILE || !slot.isGiven()) {
        continue;
      }
      Optional<Path> path = values.path(slot);
      if (slot.text().isBlank() || path.isEmpty()) {
        report.error(slot, slot.label() + " is no file name", "Name a file.");
      } else if (!Files.exists(path.get())) {
        report.error(
            slot,
            slot.label() + " names " + path.get() + ", which does not exist",
            neighbour(path.get()) + "Paths are relative to the case file.");
      }
    }
  }

  private static String neighbour(Path missing) {
    File file = missing.toAbsolutePath().toFile();
    String[] names = file.getParent() == null ? null : file.getParentFile().list();
    return Spelling.closest(file.getName(), names == null ? List.of() : List.of(names))
        .map(name -> "Did you mean \"" + name + "\"? ")
        .orElse("");
  }
}
