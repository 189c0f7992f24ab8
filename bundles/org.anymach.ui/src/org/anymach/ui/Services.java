package org.anymach.ui;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.anymach.mesh.io.MeshFiles;
import org.anymach.mesh.io.MeshReader;
import org.anymach.run.Engine;
import org.anymach.solver.Scheme;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;

/** The schemes and mesh readers that the installed bundles offer as Declarative Services. */
public final class Services {
  private Services() {}

  /** In the order of their names. */
  public static List<Scheme> schemes() {
    return all(Scheme.class).sorted(Comparator.comparing(Scheme::name)).toList();
  }

  public static List<MeshReader> readers() {
    return all(MeshReader.class).toList();
  }

  /** Reads the files that any installed reader takes. */
  public static MeshFiles meshFiles() {
    return new MeshFiles(readers());
  }

  /** Checks cases with the installed schemes and readers. */
  public static Engine engine() {
    return new Engine(schemes(), readers());
  }

  private static <T> Stream<T> all(Class<T> type) {
    BundleContext context = FrameworkUtil.getBundle(Services.class).getBundleContext();
    try {
      return context.getServiceReferences(type, null).stream()
          .sorted(Comparator.reverseOrder())
          .map(context::getService)
          .filter(Objects::nonNull);
    } catch (InvalidSyntaxException impossible) {
      throw new IllegalStateException(impossible);
    }
  }
}
