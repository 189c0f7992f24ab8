package org.anymach.mesh.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.anymach.core.InputException;
import org.anymach.core.Progress;

/** A service that reads one format of mesh file. It holds no state. */
public interface MeshReader {
  /** The name of the format, for users. */
  String format();

  /** The usual endings of file names, without the dot. They only serve file dialogs. */
  List<String> extensions();

  /**
   * Whether a file that starts so is in this format.
   *
   * @param head its first few thousand bytes, one character each, after undoing gzip, UTF-16 and
   *     any byte-order mark
   */
  boolean recognises(String head);

  /** The file to look at when the user names this path instead, such as a folder that holds it. */
  default Optional<Path> entry(Path path) {
    return Optional.empty();
  }

  /** Reads a file that it recognises. */
  MeshFile read(Path file, Progress progress) throws InputException;
}
