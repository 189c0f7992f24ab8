package org.anymach.results;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import org.anymach.core.InputException;
import org.anymach.core.Table;
import org.anymach.results.sampling.FlowSampler;
import org.anymach.testing.AnalyticFlow;
import org.anymach.testing.Meshes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResultsFolderTest {
  private static final List<String> COLUMNS = List.of("step", "time", "=a,\"b\".pressure");
  private static final Summary SUMMARY =
      new Summary(
          Summary.Status.STEADY,
          250_000,
          100,
          0.8,
          9.1,
          Map.of("velocity_l1", 1.0 / 3),
          Map.of("<b>&\"", List.of(0.0112, Double.NaN)),
          Map.of("frönt", new Summary.Probe(1, 1e-300, List.of(0.0, -2.0))),
          Map.of("title", "a\nb", "failure", Map.of("position", List.of(0.5, 0.25))));

  private final ResultsFolder folder;

  ResultsFolderTest(@TempDir Path directory) {
    folder = new ResultsFolder(directory);
  }

  @Test
  void summariesComeBackAsStrictJson() throws Exception {
    folder.write(SUMMARY);
    assertEquals(SUMMARY, folder.summary());
    String text = Files.readString(folder.summaryFile());
    assertTrue(
        text.startsWith("{\n  \"format\": 1,\n  \"status\": \"steady\",\n  \"cells\": 250000,"));
    assertFalse(text.contains("NaN"));
  }

  @Test
  void damagedSummariesAreRefused() throws Exception {
    assertThrows(InputException.class, folder::summary);
    folder.write(SUMMARY);
    String text = Files.readString(folder.summaryFile());
    for (int length = 0; length < text.length() - 2; length += 7) {
      Files.writeString(folder.summaryFile(), text.substring(0, length));
      assertThrows(InputException.class, folder::summary);
    }
    Files.writeString(folder.summaryFile(), text.replace("\"format\": 1", "\"format\": 2"));
    assertTrue(
        assertThrows(InputException.class, folder::summary).getMessage().contains("format 2"));
  }

  private static void append(HistoryWriter writer, int from, int to, double value)
      throws Exception {
    try (writer) {
      for (int step = from; step <= to; step++) {
        writer.append(new double[] {step, 0.1 * step, value});
      }
    }
  }

  @Test
  void historiesAreFollowedThroughHalfRowsAndResumes() throws Exception {
    append(folder.startHistory(COLUMNS), 0, 12, Math.PI);
    HistoryReader reader = folder.history();
    assertEquals(COLUMNS, reader.read().names());
    Files.writeString(folder.historyFile(), "13,1.3", StandardOpenOption.APPEND);
    assertEquals(13, reader.read().rowCount());
    Files.writeString(folder.historyFile(), ",7\n14,", StandardOpenOption.APPEND);
    assertEquals(7, reader.read().column(2)[13]);
    append(folder.resumeHistory(COLUMNS, 1), 2, 30, -1e-20);
    Table history = reader.read();
    assertEquals(31, history.rowCount());
    assertEquals(Math.PI, history.column(2)[1]);
    assertEquals(-1e-20, history.column(2)[2]);
    assertEquals(
        "step,time,\"'=a,\"\"b\"\".pressure\"",
        Files.readAllLines(folder.historyFile()).getFirst());
  }

  @Test
  void historiesThatCannotBeContinuedStayAsTheyAre() throws Exception {
    append(folder.startHistory(COLUMNS), 0, 3, 1);
    byte[] before = Files.readAllBytes(folder.historyFile());
    assertThrows(InputException.class, () -> folder.resumeHistory(COLUMNS, 4));
    assertThrows(InputException.class, () -> folder.resumeHistory(COLUMNS.subList(0, 2), 2));
    assertArrayEquals(before, Files.readAllBytes(folder.historyFile()));
  }

  @Test
  void badRowsOfHistoriesAreReportedWithTheirLine() throws Exception {
    Files.writeString(folder.historyFile(), "step,time\n0,0\n1,x\n");
    InputException refusal = assertThrows(InputException.class, () -> folder.history().read());
    assertEquals(3, refusal.findings().getFirst().location().line());
  }

  @ParameterizedTest
  @ValueSource(strings = {"wake", "../../up", "/etc/x", "..", "a\\b:c", "nul", "50% + é", "a\0b"})
  void namesOfLinesNeverSteerTheirPath(String name) throws Exception {
    AnalyticFlow flow = AnalyticFlow.linear(Meshes.QUAD.plain(3));
    folder.writeLine(
        name, FlowSampler.line(flow.mesh(), new double[2], new double[] {2, 0}, 3), flow);
    assertEquals(folder.path().resolve("lines"), folder.lineFile(name).normalize().getParent());
    assertEquals(List.of(name), folder.lineNames());
    Table line = folder.line(name);
    assertEquals(
        "x,y,z,density,pressure,velocity_x,velocity_y,velocity_z", String.join(",", line.names()));
    assertArrayEquals(new double[] {1, 3, Double.NaN}, line.column(4), 1e-13);
  }
}
