package org.anymach.run.study;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.anymach.core.Table;
import org.anymach.results.Plot;
import org.anymach.testing.Invocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyTest {
  private static final String DECAY =
      """
      format = 1
      title = '<b>&"'
      [parameters]
      n = 8
      nu = 0.1
      F = "exp(-2 * nu * t)"
      [mesh.box]
      from = [0, 0]
      to = ["pi", "pi"]
      cells = ["n", "n"]
      [fluid]
      viscosity = "nu"
      [initial]
      velocity = ["sin(x) * cos(y)", "-cos(x) * sin(y)"]
      [boundary."*"]
      type = "slip"
      [scheme]
      name = "mac"
      [time]
      end = 0.5
      step = 0.02
      [exact]
      velocity = ["F * sin(x) * cos(y)", "-F * cos(x) * sin(y)"]
      pressure = "7 + F^2 * (cos(2*x) + cos(2*y)) / 4"
      [[probe]]
      name = "<i>"
      at = ["pi/4", "pi/2"]
      [[line]]
      name = "cut"
      from = [0, 1]
      to = ["pi", 1]
      points = 41
      """;

  @TempDir Path folder;

  @Test
  void refinementGivesOrdersInTheTableAndAReportThatStandsAlone() throws Exception {
    Invocation study = study("--vary", "parameters.n=8,16,32", "--vary", "parameters.nu=0.1,0.2");
    assertEquals(0, study.status(), study.err());
    StudyTable table = stored().read();
    assertEquals(List.of("parameters.n", "parameters.nu"), table.keys());
    assertEquals(List.of("32", "0.1"), table.runs().get(4).values());
    assertTrue(Double.isNaN(table.runs().get(1).figure("velocity_l1_components.order")));
    double coarse = stored().results(table.runs().get(3)).summary().errors().get("velocity_l1");
    double fine = stored().results(table.runs().get(5)).summary().errors().get("velocity_l1");
    assertEquals(fine, table.runs().get(5).figure("velocity_l1"));
    assertEquals(
        Math.log(coarse / fine) / Math.log(2),
        table.runs().get(5).figure("velocity_l1.order"),
        1e-12);
    assertEquals(2, table.runs().get(5).figure("velocity_l1.order"), 0.2);
    assertEquals(fine, Table.read(stored().tableFile()).column("velocity_l1").orElseThrow()[5]);

    String report = Files.readString(stored().reportFile());
    assertTrue(report.contains("<h1>&lt;b&gt;&amp;&quot;</h1>") && report.contains("<svg"));
    assertFalse(Pattern.compile("<b>|<i>|<script|<link|src=|href=\"[^#]").matcher(report).find());

    Plot pressure =
        Plots.of(stored(), table).stream()
            .filter(plot -> plot.labelY().equals("pressure"))
            .findFirst()
            .orElseThrow();
    assertArrayEquals(pressure.curves().getLast().y(), pressure.curves().get(5).y(), 0.01);
  }

  @Test
  void keysMayVaryTogetherAndASecondStudyReplacesOnlyTheFirst() throws Exception {
    assertEquals(0, study("--vary", "parameters.nu=0.1,0.2,0.3").status());
    Path notes = Files.writeString(stored().path().resolve("run-01/notes.txt"), "mine");
    Invocation study =
        study(
            "--together",
            "--vary",
            "mesh.box.cells=[8, 8],[16,16]",
            "--vary",
            "time.step=0.1,0.05");
    assertEquals(0, study.status(), study.err());
    List<StudyRun> runs = stored().read().runs();
    assertEquals(
        List.of(List.of("[8, 8]", "0.1"), List.of("[16,16]", "0.05")),
        runs.stream().map(StudyRun::values).toList());
    assertEquals(2, runs.getLast().figure("velocity_l1.order"), 0.3);
    assertFalse(Files.exists(stored().path().resolve("run-03")));
    assertEquals("mine", Files.readString(notes));
  }

  @Test
  void failedRunIsListedAndTheOthersGoOn() throws Exception {
    Invocation study =
        study(
            "--vary",
            "source.force=[\"if(t > 0.1, if(t < 0.13, 1e200 * y, 0), 0)\",0],[0,0]",
            "--set",
            "scheme.name=pressure-correction");
    assertEquals(3, study.status(), study.err());
    assertEquals(
        List.of("failed", "finished"),
        stored().read().runs().stream().map(StudyRun::status).toList());
    assertTrue(Files.readString(stored().reportFile()).contains("failed"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "parameters.nu=0.1,-1; parameters.nu=-1",
        "parameters.mu=1,2; no parameter",
        "scheme.name=mac,nac; scheme.name=nac",
        "parameters.nu; KEY=V1",
        "parameters.nu=1,,2; empty"
      })
  void badValueIsRefusedBeforeAnyRun(String variation, String message) throws Exception {
    Invocation study = study("--vary", variation);
    assertEquals(2, study.status());
    assertTrue(study.err().contains(message), study.err());
    assertFalse(Files.exists(stored().path()));
  }

  @Test
  void reportThatNoStudyWroteIsKept() throws Exception {
    Files.createDirectories(stored().path());
    Files.writeString(stored().reportFile(), "mine");
    assertEquals(2, study("--vary", "parameters.n=4").status());
    assertEquals("mine", Files.readString(stored().reportFile()));
  }

  @Test
  void commasInBracketsAndQuotesStayInTheirValue() {
    assertEquals(
        List.of("[1,[2,3]]", "\"a\\\",b\"", "min(1, 2)", "'c,\\'"),
        Variation.parse("k= [1,[2,3]], \"a\\\",b\",min(1, 2),'c,\\'").values());
  }

  @Test
  void tooManyRunsAreRefusedAtOnce() {
    List<Variation> many =
        IntStream.range(0, 70).mapToObj(i -> Variation.parse("k" + i + "=1,2")).toList();
    assertThrows(IllegalArgumentException.class, () -> new Design(many, false));
  }

  @Test
  void orderOfValuesIsFoundOnUnevenRefinements() {
    double[] sizes = {0.3, 0.1, 0.07, 0.2};
    double[] values = Arrays.stream(sizes).map(size -> 5 - 3 * Math.pow(size, 1.7)).toArray();
    assertArrayEquals(
        new double[] {Double.NaN, Double.NaN, 1.7, 1.7}, Orders.ofValues(sizes, values), 1e-6);
    assertTrue(Double.isNaN(Orders.ofValues(new double[] {4, 2, 1}, new double[] {1, 2, 1.5})[2]));
  }

  private StudyFolder stored() {
    return new StudyFolder(folder.resolve("decay.study"));
  }

  private Invocation study(String... options) throws IOException {
    Path file = Files.writeString(folder.resolve("decay.flow.toml"), DECAY);
    return Invocation.of(Stream.concat(Stream.of("study", file), Stream.of(options)).toArray());
  }
}
