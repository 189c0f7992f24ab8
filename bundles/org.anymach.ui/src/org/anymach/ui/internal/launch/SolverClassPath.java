package org.anymach.ui.internal.launch;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.anymach.ui.Services;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWiring;

/**
 * The solver's class path, from the installed bundles: the command line, every bundle that offers a
 * scheme or a mesh reader, and all that they require short of Eclipse itself.
 */
final class SolverClassPath {
  private static final List<String> ROOTS = List.of("org.anymach.cli", "org.anymach.mpi");
  private static final Pattern PLATFORM =
      Pattern.compile("org\\.(eclipse\\.(osgi|core|equinox|ui|swt)|osgi|apache\\.felix)\\b.*");

  private SolverClassPath() {}

  static List<Path> entries() throws IOException {
    Set<Bundle> bundles = new LinkedHashSet<>();
    ROOTS.stream()
        .map(Platform::getBundle)
        .filter(Objects::nonNull)
        .forEach(root -> gather(root, bundles));
    Stream.concat(Services.schemes().stream(), Services.readers().stream())
        .forEach(service -> gather(FrameworkUtil.getBundle(service.getClass()), bundles));
    Set<Path> entries = new LinkedHashSet<>();
    for (Bundle bundle : bundles) {
      File location = FileLocator.getBundleFileLocation(bundle).orElseThrow(IOException::new);
      entries.add(location.toPath());
      if (location.isDirectory()) {
        // A bundle under development keeps its classes in folders of their own.
        for (URL root : Collections.list(bundle.getResources("/"))) {
          entries.add(new File(FileLocator.toFileURL(root).getPath()).toPath());
        }
      }
    }
    return List.copyOf(entries);
  }

  private static void gather(Bundle bundle, Set<Bundle> bundles) {
    if (!PLATFORM.matcher(bundle.getSymbolicName()).matches() && bundles.add(bundle)) {
      BundleWiring wiring = bundle.adapt(BundleWiring.class);
      Stream.of(BundleRevision.BUNDLE_NAMESPACE, BundleRevision.PACKAGE_NAMESPACE)
          .flatMap(namespace -> wiring.getRequiredWires(namespace).stream())
          .forEach(wire -> gather(wire.getProvider().getBundle(), bundles));
    }
  }
}
