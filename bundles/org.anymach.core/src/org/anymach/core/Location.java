package org.anymach.core;

import java.nio.file.Path;

/**
 * A place in a file.
 *
 * @param line counted from 1; 0 stands for the file as a whole
 */
public record Location(Path file, int line) {
  /** The file as a whole. */
  public static Location of(Path file) {
    return new Location(file, 0);
  }

  @Override
  public String toString() {
    return line > 0 ? file + ":" + line : file.toString();
  }
}
