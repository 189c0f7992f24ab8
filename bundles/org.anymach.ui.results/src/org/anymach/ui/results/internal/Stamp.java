package org.anymach.ui.results.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;

/** Enough of a file to notice that it has changed. */
public record Stamp(long size, FileTime modified) {
  private static final Stamp ABSENT = new Stamp(-1, FileTime.fromMillis(0));

  static Stamp of(Path file) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      return new Stamp(attributes.size(), attributes.lastModifiedTime());
    } catch (IOException _) {
      return ABSENT;
    }
  }

  public boolean exists() {
    return size >= 0;
  }
}
