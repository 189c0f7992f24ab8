package org.anymach.core;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
  private final Path file;

  TableTest(@TempDir Path directory) {
    file = directory.resolve("table.csv");
  }

  private Table read(String text) throws IOException, InputException {
    return Table.read(Files.writeString(file, text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x,u\n0.5,-1.25\n2,1500\n",
        "x;u\r\n0,5;-1,25\r\n2;1500",
        "sep=;\nRun 3 of 12, 2024;;\n\nx;u;\n;;\n0,5;−1,25;\n2;1.500,0;\n",
        "x\tu\n0,5\t-1,25\n2\t1 500\n",
        "# measured\n  x   u\n  .5  -1.25D0\n  2.  1.5d+3\n",
        "x u\n0,5 -1,25\n2 1500\n",
        "\"x\",\"u\"\n\"0,5\",\"-1,25\"\n\"2\",\"1500\"\n",
        "x, u\n[m], [m/s]\n0.5, -1.25\n2, \"1,500\"\n",
        "site,x,u\nA,0.5,-1.25\nB,2,1500\n"
      })
  void savedAndTypedFormsGiveTheSameTable(String text) throws Exception {
    Table table = read(text);
    assertEquals(List.of("x", "u"), table.names());
    assertArrayEquals(new double[] {0.5, 2}, table.column(0));
    assertArrayEquals(new double[] {-1.25, 1500}, table.column(1));
  }

  @Test
  void spreadsheetsInUtf16KeepTheirAccentsGapsAndLines() throws Exception {
    Files.writeString(file, "Essai\nx;é;v\n1;;\n2;3,5;4\n", StandardCharsets.UTF_16);
    Table table = Table.read(file);
    assertArrayEquals(new double[] {Double.NaN, 3.5}, table.column("é").orElseThrow());
    assertEquals(4, table.line(1));
  }

  @Test
  void columnsWithoutNamesAreNumbered() throws Exception {
    assertEquals(List.of("column 1", "column 2"), read("1 2\n3 4\n").names());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x;u/0,5;1/1.5;2|3|decimal comma",
        "x,u/0,5,1,5|2|4 values",
        "x;u/1;2/2;1.500|3|thousands",
        "x,u/1,2/2,3o|3|not a number",
        "x,u/1,2o/2,3|2|not a number",
        "x,u,v/#VALUE!,1,2/2,3,4|2|not a number",
        "x,u,v/1,2,3/####,3,4|3|not a number",
        "only words|0|no row"
      })
  void doubtfulTablesAreRefusedWithTheLine(String text, int line, String cause) {
    Finding finding =
        assertThrows(InputException.class, () -> read(text.replace('/', '\n')))
            .findings()
            .getFirst();
    assertEquals(line, finding.location().line());
    assertTrue(finding.cause().contains(cause), finding.cause());
  }

  @Test
  void writtenTablesComeBackAndTheirNamesStayText() throws Exception {
    List<String> names = List.of("=1+1", "a;b,\"c\"");
    double[] values = {1e-300, 1.0 / 3, Double.NaN, 1e20, -7};
    AtomicFile.write(file, Table.of(names, List.of(values, values))::write);
    assertTrue(Files.readString(file).startsWith("'=1+1,"));
    assertEquals(names, Table.read(file).names());
    assertArrayEquals(values, Table.read(file).column(1));
  }
}
