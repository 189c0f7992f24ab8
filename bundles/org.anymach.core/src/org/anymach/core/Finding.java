package org.anymach.core;

import java.util.Locale;

/** Something to tell the user about an input: where it is, what is the matter, and what to do. */
public record Finding(Severity severity, Location location, String cause, String cure) {
  /** How much a finding matters: only an error stops the work. */
  public enum Severity {
    ERROR,
    WARNING,
    NOTE
  }

  public static Finding error(Location location, String cause, String cure) {
    return new Finding(Severity.ERROR, location, cause, cure);
  }

  public static Finding warning(Location location, String cause, String cure) {
    return new Finding(Severity.WARNING, location, cause, cure);
  }

  public static Finding note(Location location, String cause, String cure) {
    return new Finding(Severity.NOTE, location, cause, cure);
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** The form that compilers use, which editors and terminals link to the line. */
  @Override
  public String toString() {
    String head = location + ": " + severity.name().toLowerCase(Locale.ROOT) + ": " + cause;
    return cure.isEmpty() ? head : head + "\n  " + cure;
  }
}
