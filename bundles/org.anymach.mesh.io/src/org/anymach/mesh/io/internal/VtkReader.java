package org.anymach.mesh.io.internal;

import org.anymach.core.InputException;
import org.anymach.mesh.MeshBuilder;

/** Reads VTK's legacy format, text and binary, up to version 5.1, with every kind of dataset. */
public final class VtkReader extends ScanningReader {
  public VtkReader() {
    super("VTK legacy", "(?i)\\A\\s*+# *vtk +DataFile", "vtk");
  }

  @Override
  void scan(Input input, MeshBuilder builder) throws InputException {
    input.look();
    input.skipLine();
    input.skipLine();
    new VtkSections(
            new VtkValues(input, input.word().equalsIgnoreCase("BINARY")),
            new VtkGrid(input, builder))
        .read();
  }
}
