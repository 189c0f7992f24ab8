package org.anymach.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.anymach.core.InputException;
import org.anymach.results.Frame;
import org.anymach.results.ResultsFolder;

/** A case in a scratch folder, with short ways to run it and to read its results. */
public record Trial(Path file) {
  /** A channel whose inflow swings, with a probe, a line and a force. */
  public static final String CHANNEL =
      """
      format = 1
      [mesh.box]
      from = [0, 0]
      to = [2, 1]
      cells = [12, 6]
      [fluid]
      sound_speed = 20
      viscosity = 0.05
      [boundary.xmin]
      type = "velocity"
      velocity = ["4 * y * (1 - y) * (1 + sin(3 * t) / 2)", 0]
      [boundary.xmax]
      type = "pressure"
      pressure = 0
      [boundary."*"]
      type = "wall"
      [scheme]
      name = "pressure-correction"
      [time]
      end = 0.6
      step = 0.03
      [[probe]]
      name = "middle"
      at = [1, 0.5]
      [[line]]
      name = "across"
      from = [1, 0]
      to = [1, 1]
      points = 5
      [[force]]
      name = "floor"
      on = ["ymin"]
      """;

  public static Trial of(Path folder, String text) throws IOException {
    return new Trial(Files.writeString(folder.resolve("trial.flow.toml"), text));
  }

  /** The request for a run into a folder beside the case. */
  public RunRequest request(String folder, String... overrides) {
    return RunRequest.of(file)
        .withFolder(file.resolveSibling(folder))
        .withOverrides(List.of(overrides));
  }

  public Outcome run(String folder, String... overrides) throws InputException {
    return Engine.fromClassPath().run(request(folder, overrides), RunListener.SILENT);
  }

  public Outcome resume(String folder, String... overrides) throws InputException {
    return Engine.fromClassPath().run(request(folder, overrides).resuming(), RunListener.SILENT);
  }

  /** A column of a run's history, whose first row is the initial state. */
  public static double[] history(Outcome outcome, String column) throws InputException {
    return new ResultsFolder(outcome.folder()).history().read().column(column).orElseThrow();
  }

  public static double[] outputTimes(Outcome outcome) throws InputException {
    return new ResultsFolder(outcome.folder())
        .fields().frames().stream().mapToDouble(Frame::time).toArray();
  }

  /** The bytes of each file under a folder, one to a character, by its relative name. */
  public static Map<String, String> contents(Path folder) throws IOException {
    Map<String, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        contents.put(
            folder.relativize(file).toString(),
            Files.readString(file, StandardCharsets.ISO_8859_1));
      }
    }
    return contents;
  }

  /** Two runs left the same files, with the same history, fields and lines to the last bit. */
  public static void assertSameResults(Path expected, Path actual) throws IOException {
    Map<String, String> wanted = contents(expected);
    Map<String, String> found = contents(actual);
    assertEquals(wanted.keySet(), found.keySet());
    assertEquals(wanted.get("history.csv"), found.get("history.csv"));
    for (String name : wanted.keySet()) {
      if (name.startsWith("fields") || name.startsWith("lines")) {
        assertTrue(wanted.get(name).equals(found.get(name)), name + " differs");
      }
    }
  }
}
