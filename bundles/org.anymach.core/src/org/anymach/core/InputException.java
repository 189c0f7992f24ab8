package org.anymach.core;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** An input cannot be used. The findings say where, why and what to do. */
public final class InputException extends Exception {
  private final transient List<Finding> findings;

  public InputException(List<Finding> findings) {
    super(findings.stream().map(Finding::toString).collect(Collectors.joining("\n")));
    this.findings = List.copyOf(findings);
  }

  public InputException(Finding... findings) {
    this(List.of(findings));
  }

  public InputException(Location location, String cause, String cure) {
    this(Finding.error(location, cause, cure));
  }

  /** Says in the user's terms why a file could not be read. */
  public static InputException unreadable(Path file, IOException failure) {
    Location where = Location.of(file);
    InputException refusal;
    if (failure instanceof NoSuchFileException) {
      refusal = new InputException(where, "the file does not exist", "Check its name and folder.");
    } else if (failure instanceof AccessDeniedException) {
      refusal = new InputException(where, "the file may not be read", "Check its permissions.");
    } else if (Files.isDirectory(file)) {
      refusal = new InputException(where, "this is a folder, not a file", "Name a file in it.");
    } else {
      refusal =
          new InputException(
              where,
              "the file cannot be read: " + failure.getMessage(),
              "Check the file and its disk.");
    }
    refusal.initCause(failure);
    return refusal;
  }

  public List<Finding> findings() {
    return findings;
  }
}
