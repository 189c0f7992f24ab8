package org.anymach.testing;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;

/** Finds the checkout that the tests run in, and the outside files beside it. */
public final class Checkout {
  private Checkout() {}

  public static Path root() {
    Path folder = Path.of("").toAbsolutePath();
    while (!Files.isDirectory(folder.resolve("targetplatform"))) {
      folder = folder.getParent();
    }
    return folder;
  }

  /** A file under ../shared. Where it is absent, the calling test is skipped and says so. */
  public static Path shared(String name) {
    Path file = root().resolveSibling("shared").resolve(name);
    Assumptions.assumeTrue(Files.exists(file), "../shared/" + name + " is absent");
    return file;
  }
}
