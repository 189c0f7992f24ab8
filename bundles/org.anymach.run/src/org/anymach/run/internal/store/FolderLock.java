package org.anymach.run.internal.store;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;

/** Keeps other runs out of a folder. The system lifts it when the process ends, however it does. */
public final class FolderLock implements Closeable {
  public static final String FILE = ".anymach-lock";

  /** Closing any channel to a file lifts this process's lock on it, so none is opened twice. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path file;
  private final FileChannel channel;

  private FolderLock(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  /** Locks an existing folder, unless a run has done so. */
  public static Optional<FolderLock> take(Path folder) throws IOException {
    Path file = folder.toRealPath().resolve(FILE);
    synchronized (HELD) {
      if (HELD.contains(file)) {
        return Optional.empty();
      }
      FileChannel channel =
          FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      try {
        // Another process's isTaken holds the lock for an instant.
        for (int attempt = 0; attempt < 5; attempt++) {
          if (channel.tryLock() != null) {
            HELD.add(file);
            return Optional.of(new FolderLock(file, channel));
          }
          LockSupport.parkNanos(20_000_000);
        }
        return Optional.empty();
      } finally {
        if (!HELD.contains(file)) {
          channel.close();
        }
      }
    }
  }

  /** Whether a run, in any process, holds the folder. */
  public static boolean isTaken(Path folder) {
    synchronized (HELD) {
      try {
        Path file = folder.toRealPath().resolve(FILE);
        if (HELD.contains(file)) {
          return true;
        }
        try (FileChannel channel = FileChannel.open(file);
            FileLock lock = channel.tryLock(0, Long.MAX_VALUE, true)) {
          return lock == null;
        }
      } catch (IOException _) {
        return false;
      }
    }
  }

  @Override
  public void close() throws IOException {
    synchronized (HELD) {
      HELD.remove(file);
      channel.close();
    }
  }
}
