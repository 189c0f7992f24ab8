package org.anymach.run.internal.ranks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.anymach.core.AtomicFile;
import org.anymach.mesh.Mesh;
import org.anymach.mesh.PieceBytes;

/**
 * The files in a results folder that spare the next run its partition. They are named after the
 * mesh's fingerprint and the number of ranks, so they are never taken for those of another.
 *
 * @param reused whether this run has read them, and so need not write them
 */
public record KeptPieces(Path results, String fingerprint, int ranks, boolean reused) {
  /** The folder within the results. */
  public static final String FOLDER = "pieces";

  public List<Path> files() {
    return IntStream.range(0, ranks).mapToObj(this::file).toList();
  }

  public void write(int rank, Mesh piece) throws IOException {
    AtomicFile.write(file(rank), out -> out.write(PieceBytes.encode(piece)));
  }

  /** Nothing if the file is missing or damaged: the mesh is then divided again. */
  Optional<Mesh> read(int rank) {
    try {
      return Optional.of(PieceBytes.decode(Files.readAllBytes(file(rank))));
    } catch (IOException _) {
      return Optional.empty();
    }
  }

  private Path file(int rank) {
    return results.resolve(FOLDER).resolve(fingerprint + "-" + rank + "-of-" + ranks + ".bin");
  }
}
