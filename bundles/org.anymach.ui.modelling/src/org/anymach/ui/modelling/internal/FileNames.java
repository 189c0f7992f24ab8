package org.anymach.ui.modelling.internal;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IStatus;

/** Names for new files. */
public final class FileNames {
  private static final int MOST_BYTES = 200;

  private FileNames() {}

  /** A file's name without its extensions. */
  public static String stem(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("(?<=.)(\\.flow)?\\.[^.]+(\\.gz)?$", "");
  }

  /** What the user typed, with the extension if it lacks it. */
  public static String ending(String typed, String extension) {
    String name = typed.strip();
    return name.isEmpty() || name.endsWith(extension) ? name : name + extension;
  }

  /** The stem, with a number if a file of that name exists. */
  public static String unused(Path folder, String stem, String extension) {
    return Stream.iterate(1, number -> number + 1)
        .map(number -> number == 1 ? stem : stem + "-" + number)
        .filter(name -> !Files.exists(folder.resolve(name + extension)))
        .findFirst()
        .orElseThrow();
  }

  /** Why no new file can have this name. */
  public static Optional<String> objection(Path folder, String name) {
    if (name.isEmpty()) {
      return Optional.of("Type a name.");
    }
    if (name.getBytes(StandardCharsets.UTF_8).length > MOST_BYTES) {
      return Optional.of("The name is too long.");
    }
    IStatus validity = ResourcesPlugin.getWorkspace().validateName(name, IResource.FILE);
    if (!validity.isOK()) {
      return Optional.of(validity.getMessage());
    }
    return Files.exists(folder.resolve(name))
        ? Optional.of(name + " exists already. Choose another name.")
        : Optional.empty();
  }
}
