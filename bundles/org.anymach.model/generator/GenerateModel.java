import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.eclipse.emf.codegen.ecore.generator.Generator;
import org.eclipse.emf.codegen.ecore.generator.GeneratorAdapterFactory;
import org.eclipse.emf.codegen.ecore.genmodel.GenModel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelPackage;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenBaseGeneratorAdapter;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenModelGeneratorAdapterFactory;
import org.eclipse.emf.common.util.BasicMonitor;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/** Run in the bundle's folder, writes src-gen afresh unless it is newer than the model. */
final class GenerateModel {
  private static final String PROJECT = "org.anymach.model";
  private static final Path OUTPUT = Path.of("src-gen");
  private static final Path STAMP = OUTPUT.resolve(".complete");

  private GenerateModel() {}

  static void main() throws IOException {
    if (isCurrent("model/flow.ecore") && isCurrent("model/flow.genmodel")) {
      return;
    }
    clear();
    Generator generator = new Generator();
    GenModel model = load();
    generator.setInput(model);
    Diagnostic outcome =
        generator.generate(model, GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE, new BasicMonitor());
    if (outcome.getSeverity() >= Diagnostic.ERROR) {
      throw new IOException(outcome.toString());
    }
    Files.createFile(STAMP);
  }

  private static boolean isCurrent(String source) {
    return STAMP.toFile().lastModified() > Path.of(source).toFile().lastModified();
  }

  private static void clear() throws IOException {
    Files.createDirectories(OUTPUT);
    try (Stream<Path> files = Files.walk(OUTPUT)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }

  private static GenModel load() {
    EcorePlugin.getPlatformResourceMap()
        .put(PROJECT, URI.createFileURI(Path.of("").toAbsolutePath() + "/"));
    Resource.Factory.Registry.INSTANCE
        .getExtensionToFactoryMap()
        .put(Resource.Factory.Registry.DEFAULT_EXTENSION, new EcoreResourceFactoryImpl());
    GeneratorAdapterFactory.Descriptor.Registry.INSTANCE.addDescriptor(
        GenModelPackage.eINSTANCE.getNsURI(), GenModelGeneratorAdapterFactory.DESCRIPTOR);
    URI uri = URI.createPlatformResourceURI(PROJECT + "/model/flow.genmodel", true);
    GenModel model = (GenModel) new ResourceSetImpl().getResource(uri, true).getContents().get(0);
    model.reconcile();
    model.setCanGenerate(true);
    return model;
  }
}
