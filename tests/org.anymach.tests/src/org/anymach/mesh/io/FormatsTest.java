package org.anymach.mesh.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.anymach.testing.MeshAssertions.assertSound;
import static org.anymach.testing.MeshAssertions.faceCounts;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.anymach.core.Finding;
import org.anymach.core.InputException;
import org.anymach.core.Progress;
import org.anymach.mesh.Boundaries;
import org.anymach.mesh.Boundary;
import org.anymach.mesh.Fingerprint;
import org.anymach.mesh.Geometry;
import org.anymach.mesh.Mesh;
import org.anymach.mesh.Shape;
import org.anymach.mesh.Summary;
import org.anymach.testing.Checkout;
import org.anymach.testing.MeshSamples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every format gives the same mesh, however its file is named, encoded or packed. */
class FormatsTest {
  private static final MeshFiles FILES = MeshFiles.fromClassPath();
  private static final List<Function<String, byte[]>> SAVINGS =
      List.of(
          text -> ("\uFEFF" + text).getBytes(UTF_8),
          text -> ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(UTF_16LE),
          text -> text.getBytes(UTF_16BE),
          text -> text.getBytes(ISO_8859_1),
          text -> text.replace("\n", "\r").getBytes(UTF_8),
          text -> text.replace("\n", " \t\r\n").getBytes(UTF_8),
          text -> text.strip().getBytes(UTF_8),
          text -> text.replaceAll("(?<=\\d) +(?=\\d)", "\t").getBytes(UTF_8),
          text -> text.replace("e+00", "D+00").getBytes(UTF_8),
          text -> text.replace("1.5e+00", "15.0-001").getBytes(UTF_8));

  static List<Path> houses() {
    return MeshSamples.houses();
  }

  static List<Path> blocks() {
    return MeshSamples.blocks();
  }

  static Stream<Path> textHouses() {
    return houses().stream().filter(sample -> !name(sample).contains("binary"));
  }

  @ParameterizedTest
  @MethodSource("houses")
  void readsTheHouse(Path sample) throws InputException {
    Mesh mesh = FILES.read(sample).mesh();
    assertSound(mesh);
    assertEquals(2, mesh.dimension());
    assertEquals(1.25, Geometry.volume(mesh), 1e-15);
    String floor =
        name(sample).matches("fluent-binary.*|freefem.*|medit.*|polydata.*") ? "7" : "façade sud";
    assertEquals(Map.of(floor, 1, "boundary", 4), faceCounts(mesh));
    assertIsFloor(mesh, Boundaries.find(mesh, floor).orElseThrow());
  }

  @ParameterizedTest
  @MethodSource("blocks")
  void readsTheBlock(Path sample) throws InputException {
    MeshFile file = FILES.read(sample);
    Mesh mesh = file.mesh();
    assertSound(mesh);
    assertEquals(
        Map.of(Shape.HEX, 1, Shape.PRISM, 2, Shape.PYRAMID, 1, Shape.TET, 45),
        Summary.of(mesh).cells());
    assertEquals(4, Geometry.volume(mesh), 1e-9);
    if (!name(sample).startsWith("unnamed")) {
      Boundary floor = mesh.boundaries().getFirst();
      assertTrue(floor.name().matches("floor|7"), floor.name());
      assertEquals(3, floor.faces().length);
      assertIsFloor(mesh, floor);
    }
    assertEquals(
        name(sample).matches(".*(order|parametric).*"),
        file.notes().stream().anyMatch(note -> note.cause().contains("only their corner nodes")));
    assertTrue(file.notes().stream().allMatch(note -> note.severity() == Finding.Severity.NOTE));
  }

  @ParameterizedTest
  @MethodSource("textHouses")
  void textIsReadAsPeopleSaveIt(Path sample, @TempDir Path folder)
      throws InputException, IOException {
    String clean = Fingerprint.of(FILES.read(sample).mesh());
    for (Function<String, byte[]> saving : SAVINGS) {
      for (Path file : MeshSamples.files(sample)) {
        Files.write(folder.resolve(name(file)), saving.apply(Files.readString(file)));
      }
      Path copy = Files.isDirectory(sample) ? folder : folder.resolve(name(sample));
      assertEquals(
          clean, Fingerprint.of(FILES.read(copy).mesh()), "saving " + SAVINGS.indexOf(saving));
    }
  }

  @ParameterizedTest
  @MethodSource({"houses", "blocks"})
  void contentTellsTheFormatThroughGzip(Path sample, @TempDir Path folder)
      throws InputException, IOException {
    boolean many = Files.isDirectory(sample);
    for (Path file : MeshSamples.files(sample)) {
      try (OutputStream out =
          new GZIPOutputStream(
              Files.newOutputStream(folder.resolve(many ? name(file) + ".gz" : "any.msh")))) {
        Files.copy(file, out);
      }
    }
    MeshFile plain = FILES.read(sample);
    MeshFile packed = FILES.read(many ? folder : folder.resolve("any.msh"));
    assertEquals(plain.format(), packed.format());
    assertEquals(Fingerprint.of(plain.mesh()), Fingerprint.of(packed.mesh()));
    assertEquals(
        1,
        FILES.readers().stream()
            .filter(reader -> new MeshFiles(List.of(reader)).readerOf(sample).isPresent())
            .count());
  }

  @Test
  void everyReaderHasASampleAndIsAComponentToo() throws IOException {
    Set<String> sampled =
        Stream.concat(houses().stream(), blocks().stream())
            .map(sample -> FILES.readerOf(sample).orElseThrow().format())
            .collect(Collectors.toSet());
    assertEquals(
        FILES.readers().stream().map(MeshReader::format).collect(Collectors.toSet()), sampled);
    for (MeshReader reader : FILES.readers()) {
      Path component =
          Checkout.root()
              .resolve(
                  "bundles/org.anymach.mesh.io/OSGI-INF/"
                      + reader.getClass().getSimpleName()
                      + ".xml");
      assertTrue(Files.readString(component).contains('"' + reader.getClass().getName() + '"'));
    }
  }

  @Test
  void anOpenFoamMeshIsFoundFromItsCase(@TempDir Path folder) throws InputException, IOException {
    Path inner = Files.createDirectories(folder.resolve("constant/polyMesh"));
    for (Path file : MeshSamples.files(MeshSamples.folder().resolve("house/polyMesh"))) {
      Files.copy(file, inner.resolve(name(file)));
    }
    for (Path path :
        List.of(
            folder,
            inner.getParent(),
            inner.resolve("owner"),
            Files.createFile(folder.resolve("case.foam")))) {
      assertEquals(2, FILES.read(path).mesh().cellCount());
    }
    Files.delete(inner.resolve("owner"));
    assertEquals(
        inner.resolve("owner"),
        assertThrows(InputException.class, () -> FILES.read(folder))
            .findings()
            .getFirst()
            .location()
            .file());
  }

  @Test
  void readsTetrahedraFromFreeFem(@TempDir Path folder) throws InputException, IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.msh"),
            "4 1 1\n0 0 0 1\n1 0 0 1\n0 1 0 1\n0 0 6 0\n1 2 3 4 0\n1 2 3 9\n");
    Mesh mesh = FILES.read(file).mesh();
    assertEquals(1, Geometry.volume(mesh), 1e-15);
    assertIsFloor(mesh, Boundaries.find(mesh, "9").orElseThrow());
  }

  @Test
  void readsStructuredVtkDatasets(@TempDir Path folder) throws InputException, IOException {
    Map<String, Double> volumes =
        Map.of(
            "STRUCTURED_POINTS\nDIMENSIONS 3 2 4\nORIGIN 1 1 1\nSPACING 0.5 2 1", 6.0,
            "RECTILINEAR_GRID\nDIMENSIONS 3 1 2\nX_COORDINATES 3 float\n0 1 4\nY_COORDINATES 1 float\n7\nZ_COORDINATES 2 int\n0 2",
                8.0,
            "STRUCTURED_GRID\nDIMENSIONS 2 2 1\nPOINTS 4 double\n0 0 0 2 0 0 0 1 0 1 1 0", 1.5);
    for (Map.Entry<String, Double> dataset : volumes.entrySet()) {
      Path file =
          Files.writeString(
              folder.resolve("a.vtk"),
              "# vtk DataFile Version 2.0\n\nASCII\nDATASET " + dataset.getKey());
      assertEquals(dataset.getValue(), Geometry.volume(FILES.read(file).mesh()), 1e-14);
    }
  }

  @Test
  void readingCanBeCancelled() {
    Progress cancelled =
        new Progress() {
          @Override
          public void report(String task, double fraction) {
            assertTrue(fraction >= 0 && fraction <= 1);
          }

          @Override
          public boolean isCancelled() {
            return true;
          }
        };
    assertThrows(CancellationException.class, () -> FILES.read(blocks().getFirst(), cancelled));
  }

  private static void assertIsFloor(Mesh mesh, Boundary boundary) {
    for (int face : boundary.faces()) {
      assertEquals(-1, new Geometry(mesh).face(face).normal(mesh.dimension() - 1), 1e-15);
    }
  }

  private static String name(Path file) {
    return file.getFileName().toString();
  }
}
