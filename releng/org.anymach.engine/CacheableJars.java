import java.io.IOException;
import java.io.InputStream;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassFileVersion;
import java.lang.classfile.ClassHierarchyResolver;
import java.lang.classfile.ClassModel;
import java.lang.classfile.ClassTransform;
import java.lang.classfile.CodeTransform;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;

/**
 * Repacks libraries so that the launcher's ahead-of-time cache can hold them. Java leaves out the
 * classes of signed jars and class files without stack maps, and then loads and verifies them at
 * every start. The code stays as it is. Arguments: the folder, then the names of the jars.
 */
final class CacheableJars {
  private CacheableJars() {}

  public static void main(String[] arguments) throws IOException {
    for (int index = 1; index < arguments.length; index++) {
      Path jar = Path.of(arguments[0], arguments[index]);
      Path repacked = jar.resolveSibling(jar.getFileName() + ".new");
      repack(jar, repacked);
      Files.move(repacked, jar, StandardCopyOption.ATOMIC_MOVE);
    }
  }

  private static void repack(Path from, Path to) throws IOException {
    try (JarFile in = new JarFile(from.toFile(), false);
        URLClassLoader loader = new URLClassLoader(new URL[] {from.toUri().toURL()});
        JarOutputStream out = new JarOutputStream(Files.newOutputStream(to), withoutDigests(in))) {
      ClassFile format =
          ClassFile.of(
              ClassFile.ClassHierarchyResolverOption.of(
                  ClassHierarchyResolver.ofResourceParsing(loader).cached()));
      for (JarEntry entry : Collections.list(in.entries())) {
        if (!entry.getName().matches("META-INF/[^/]*\\.(MF|SF|RSA|DSA|EC)")) {
          out.putNextEntry(new JarEntry(entry.getName()));
          try (InputStream content = in.getInputStream(entry)) {
            byte[] bytes = content.readAllBytes();
            out.write(entry.getName().endsWith(".class") ? withStackMaps(format, bytes) : bytes);
          }
        }
      }
    }
  }

  private static Manifest withoutDigests(JarFile jar) throws IOException {
    Manifest manifest = jar.getManifest();
    manifest.getEntries().clear();
    return manifest;
  }

  private static byte[] withStackMaps(ClassFile format, byte[] bytes) {
    ClassModel model = format.parse(bytes);
    if (model.majorVersion() >= ClassFile.JAVA_6_VERSION) {
      return bytes;
    }
    // Stack maps are computed when code is written into a class of a version that needs them.
    ClassTransform rewrite =
        ClassTransform.dropping(element -> element instanceof ClassFileVersion)
            .andThen(ClassTransform.transformingMethodBodies(CodeTransform.ACCEPT_ALL));
    byte[] newer =
        format.build(
            model.thisClass().asSymbol(),
            builder -> builder.withVersion(ClassFile.JAVA_7_VERSION, 0).transform(model, rewrite));
    return format.verify(newer).isEmpty() ? newer : bytes;
  }
}
