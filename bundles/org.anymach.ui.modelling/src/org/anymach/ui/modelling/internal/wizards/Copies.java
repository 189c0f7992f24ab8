package org.anymach.ui.modelling.internal.wizards;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.anymach.core.AtomicFile;
import org.anymach.core.InputException;
import org.anymach.core.Location;

/** Copies files into a project without ever replacing one. */
final class Copies {
  private Copies() {}

  /** A file that is already there will do if it has the same content. */
  static void unlessPresent(Path source, Path copy) throws IOException, InputException {
    if (!Files.exists(copy)) {
      Files.createDirectories(copy.getParent());
      AtomicFile.write(copy, out -> Files.copy(source, out));
    } else if (Files.mismatch(source, copy) >= 0) {
      throw new InputException(
          Location.of(copy), "the folder has another file of this name", "Choose another folder.");
    }
  }
}
