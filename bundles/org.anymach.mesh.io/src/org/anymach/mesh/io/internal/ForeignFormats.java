package org.anymach.mesh.io.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.anymach.core.InputException;
import org.anymach.core.Location;
import org.anymach.mesh.io.MeshReader;

/** Tells users what they have, when no reader takes it. */
public final class ForeignFormats {
  private static final String MESH_IT =
      "Mesh the volume or the plane surface, for example with Gmsh, and use that file.";
  private static final String CONVERT_IT =
      "Export it in another format, or convert it with Gmsh or meshio.";

  private static final List<Kind> KINDS =
      List.of(
          new Kind("\\A\\s*\\z", "the file is empty", "Export the mesh again."),
          new Kind(
              "\\Aversion https://git-lfs",
              "this is a Git LFS pointer, not the mesh itself",
              "Run git lfs pull."),
          new Kind(
              "\\APK\\x03\\x04",
              "this is a zip archive",
              "Unpack it. Of compressed files, only gzip is read directly."),
          new Kind(
              "\\A\\x89HDF",
              "this is an HDF5 file (such as CGNS, MED or Fluent's .h5)",
              CONVERT_IT),
          new Kind("\\A(CDF|.{4}ADF Database)", "this is an Exodus or CGNS file", CONVERT_IT),
          new Kind("\\AMFEM ", "this is a mesh in MFEM's own format", "Have MFEM save it as VTK."),
          new Kind(
              "\\A\\s*solid\\b",
              "this is an STL surface mesh, which has no cells to hold a fluid",
              MESH_IT),
          new Kind("\\A(ISO-10303|DBRep_|CASCADE)", "this is a CAD model, not a mesh", MESH_IT),
          new Kind(
              "(?m)^(Point|SetFactory) ?\\(",
              "this is a Gmsh geometry, not a mesh",
              "Mesh it with gmsh -2 or gmsh -3, and use the .msh file."));

  private ForeignFormats() {}

  private record Kind(String pattern, String cause, String cure) {}

  /** The error for a file with this head. */
  public static InputException refusal(Path file, String head, List<MeshReader> readers) {
    String formats = readers.stream().map(MeshReader::format).collect(Collectors.joining(", "));
    Kind kind =
        KINDS.stream()
            .filter(
                candidate ->
                    Pattern.compile(candidate.pattern, Pattern.DOTALL).matcher(head).find())
            .findFirst()
            .orElse(
                new Kind(
                    "",
                    "the content is not a mesh in any known format",
                    "Use one of: " + formats + "."));
    return new InputException(Location.of(file), kind.cause, kind.cure);
  }
}
