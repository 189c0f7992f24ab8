package org.anymach.run.internal.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** An empty file named {@code stop} in its folder asks a run to stop, where no signal can reach. */
public final class StopFile {
  private static final String NAME = "stop";
  private static final long PAUSE_NANOSECONDS = 250_000_000;

  private final Path file;
  private long nextLook;

  /** Starts to watch a folder, and withdraws any request that was meant for an earlier run. */
  public StopFile(Path folder) {
    file = folder.resolve(NAME);
    nextLook = System.nanoTime();
    take();
  }

  public static void make(Path folder) throws IOException {
    Files.write(folder.resolve(NAME), new byte[0], StandardOpenOption.CREATE);
  }

  /** Whether the file has appeared, in which case it is deleted. Cheap enough for every step. */
  public boolean take() {
    if (System.nanoTime() - nextLook < 0) {
      return false;
    }
    nextLook = System.nanoTime() + PAUSE_NANOSECONDS;
    try {
      return Files.isRegularFile(file) && Files.size(file) == 0 && Files.deleteIfExists(file);
    } catch (IOException _) {
      return false;
    }
  }
}
