package org.anymach.cli.internal.verify;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A case file and the values that are set on it. */
record Experiment(Path file, List<String> settings) {
  /**
   * With a key set as by {@code --set}. A list becomes a vector, and empty text removes the key.
   */
  Experiment with(String key, Object value) {
    return new Experiment(
        file, Stream.concat(settings.stream(), Stream.of(key + "=" + value)).toList());
  }

  Experiment scheme(String name) {
    return with("scheme.name", name);
  }

  Experiment parameter(String name, double value) {
    return with("parameters." + name, value);
  }

  /** On a mesh file in the case's own folder. */
  Experiment mesh(Path mesh) {
    return with("mesh.file", mesh.getFileName());
  }

  /** For a case with the parameter {@code Ma}, where 0 is the incompressible fluid. */
  Experiment mach(double mach) {
    return mach == 0 ? with("fluid.sound_speed", "inf") : parameter("Ma", mach);
  }
}
