package org.anymach.run;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.anymach.run.internal.store.Checkpoint;
import org.anymach.run.internal.store.FolderLock;
import org.anymach.run.internal.store.Ledger;
import org.anymach.run.internal.store.StopFile;

/** What another program may ask of a results folder that a run owns, or has owned. */
public final class RunFolder {
  private RunFolder() {}

  /** Whether a run is at work there, in this process or another. */
  public static boolean isBusy(Path folder) {
    return FolderLock.isTaken(folder);
  }

  public static boolean hasCheckpoint(Path folder) {
    return Files.isRegularFile(folder.resolve(Checkpoint.FILE));
  }

  /** Asks the run there to stop with a checkpoint, and returns at once. */
  public static void requestStop(Path folder) throws IOException {
    StopFile.make(folder);
  }

  /** Deletes what runs have written, and the folder too unless it holds other files. */
  public static void delete(Path folder) throws IOException {
    Optional<FolderLock> lock = FolderLock.take(folder);
    if (lock.isEmpty()) {
      throw new FileSystemException(folder.toString(), null, "a run is using this folder");
    }
    try (FolderLock _ = lock.get()) {
      Ledger ledger = new Ledger(folder);
      ledger.deletePartials();
      ledger.delete(_ -> true);
      Files.deleteIfExists(folder.resolve(Ledger.FILE));
    }
    Files.deleteIfExists(folder.resolve(FolderLock.FILE));
    Ledger.deleteIfEmpty(folder);
  }
}
