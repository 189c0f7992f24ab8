package org.anymach.model;

import org.anymach.core.Finding;
import org.anymach.core.Location;

/**
 * A value of a case, with the place to blame if it turns out to be wrong.
 *
 * @param key the dotted key, as in {@code --set}
 * @param location its line; for a default, that of the enclosing table
 */
public record Given<T>(T value, String key, Location location) {

  /** An error at this value. */
  public Finding error(String cause, String cure) {
    return Finding.error(location, cause, cure);
  }
}
