package org.anymach.ui.modelling.internal.mesh;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.anymach.core.Finding;
import org.anymach.core.InputException;
import org.anymach.core.Location;
import org.anymach.core.Numbers;
import org.anymach.core.Progress;
import org.anymach.mesh.Mesh;
import org.anymach.mesh.Shape;
import org.anymach.mesh.Summary;
import org.anymach.mesh.io.MeshFile;
import org.anymach.model.CaseResource;
import org.anymach.model.Setup;
import org.anymach.ui.Services;

/**
 * A mesh with what is known about it.
 *
 * @param notes what the reader and the quality checks have to say
 */
public record LoadedMesh(String format, Mesh mesh, Summary summary, List<Finding> notes) {
  /** Reads a mesh file, or makes the mesh that a case file describes. */
  public static LoadedMesh read(Path path, Progress progress) throws InputException {
    if (path.toString().endsWith(".flow.toml")) {
      Setup.Mesh source = CaseResource.open(path, List.of()).setup().mesh();
      return of("Mesh of the case", Services.engine().mesh(source, progress), path, List.of());
    }
    MeshFile file = Services.meshFiles().read(path, progress);
    progress.checkCancelled();
    return of(file.format(), file.mesh(), path, file.notes());
  }

  /** Measures a mesh. */
  public static LoadedMesh of(String format, Mesh mesh, Path path, List<Finding> notes) {
    Summary summary = Summary.of(mesh);
    return new LoadedMesh(
        format,
        mesh,
        summary,
        Stream.concat(notes.stream(), summary.warnings(Location.of(path)).stream())
            .distinct()
            .toList());
  }

  /** The cells by shape: "1200 triangles, 30 quads". */
  public String cells() {
    return summary.cells().entrySet().stream()
        .map(entry -> count(entry.getValue()) + " " + noun(entry.getKey(), entry.getValue()))
        .collect(Collectors.joining(", "));
  }

  /** The lengths of the sides of the bounding box, once multiplied by a factor. */
  public String size(double scale) {
    return IntStream.range(0, mesh.dimension())
        .mapToObj(axis -> Numbers.brief(scale * summary.bounds().extent(axis)))
        .collect(Collectors.joining(" × "));
  }

  /** The notes as sentences. */
  public String remarks() {
    return notes.stream()
        .map(Finding::cause)
        .map(cause -> cause.substring(0, 1).toUpperCase(Locale.ROOT) + cause.substring(1) + ".")
        .collect(Collectors.joining("\n"));
  }

  /** With its digits in groups of three, which no locale takes for decimals. */
  static String count(int number) {
    return String.format(Locale.ROOT, number < 10_000 ? "%d" : "%,d", number).replace(',', ' ');
  }

  private static String noun(Shape shape, int count) {
    return shape.label() + (count == 1 ? "" : shape == Shape.HEX ? "es" : "s");
  }
}
