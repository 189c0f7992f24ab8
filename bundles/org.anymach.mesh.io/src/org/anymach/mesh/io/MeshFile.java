package org.anymach.mesh.io;

import java.nio.file.Path;
import java.util.List;
import org.anymach.core.Finding;
import org.anymach.mesh.Mesh;

/**
 * A mesh as it was read, with its cells in the order of the file.
 *
 * @param notes warnings and notes that the user should see
 */
public record MeshFile(Path path, String format, Mesh mesh, List<Finding> notes) {}
