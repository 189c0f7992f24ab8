package org.anymach.cli.internal.verify;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.anymach.core.Csv;

/** A file of published numbers, whose rows are found by their first cells. */
record Reference(List<String> columns, List<String> rows) {
  static Reference read(Path file) throws IOException {
    List<String> lines =
        Files.readAllLines(file).stream().filter(line -> !line.startsWith("#")).toList();
    return new Reference(Csv.split(lines.getFirst(), ','), lines.subList(1, lines.size()));
  }

  /** The value in the row that starts with the given cells, unless it is left blank. */
  OptionalDouble find(String start, String column) {
    return values(rows.stream().filter(row -> row.startsWith(start + ",")), column).findFirst();
  }

  double value(String start, String column) {
    return find(start, column).orElseThrow();
  }

  double[] column(String column) {
    return values(rows.stream(), column).toArray();
  }

  private DoubleStream values(Stream<String> chosen, String column) {
    return chosen
        .map(row -> Csv.split(row, ',').get(columns.indexOf(column)))
        .filter(cell -> !cell.isEmpty())
        .mapToDouble(Double::parseDouble);
  }
}
