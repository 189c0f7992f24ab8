package org.anymach.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.anymach.core.Table;
import org.anymach.model.CaseResource;
import org.anymach.results.ResultsFolder;
import org.anymach.testing.Checkout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ExamplesTest {
  /** What makes each example small. One that is missing here fails its test. */
  private static final Map<String, List<String>> SMALL =
      Map.of(
          "cavity", List.of("mesh.box.cells=[16,16]", "time.end=2"),
          "cavity-3d", List.of("mesh.box.cells=[8,8,8]", "time.end=2"),
          "cylinder", List.of("time.end=0.2"),
          "cylinder-shedding", List.of("time.end=0.02"),
          "dam-break", List.of("mesh.box.cells=[50,4]", "time.step=0.1"),
          "nozzle", List.of("parameters.ramp=0.005", "time.end=0.005"),
          "race-box", List.of("mesh.box.cells=[32,32]"),
          "race-triangles", List.of("time.end=0.02"),
          "vortex", List.of("mesh.box.cells=[24,24]", "time.step=0.04"),
          "water-hammer", List.of("mesh.box.cells=[40,2]", "time.step=0.002"));

  static List<String> examples() throws IOException {
    try (Stream<Path> files = Files.list(Checkout.root().resolve("examples"))) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".flow.toml"))
          .map(name -> name.replace(".flow.toml", ""))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void hasATitleAndADescriptionAndRuns(String name, @TempDir Path folder) throws Exception {
    Path file = Checkout.root().resolve("examples").resolve(name + ".flow.toml");
    assertTrue(Files.readString(file).startsWith("# "));
    assertFalse(CaseResource.open(file, List.of()).setup().title().isBlank());
    RunRequest request =
        RunRequest.of(file).withOverrides(SMALL.get(name)).withFolder(folder).withThreads(1);
    Outcome outcome = Engine.fromClassPath().run(request, RunListener.SILENT);
    assertEquals(Optional.empty(), outcome.failure());
    Table history = new ResultsFolder(folder).history().read();
    assertTrue(history.column("kinetic_energy").orElseThrow()[history.rowCount() - 1] > 0);
    assertTrue(
        Arrays.stream(history.column("least_density").orElseThrow())
            .allMatch(density -> density > 0));
  }
}
