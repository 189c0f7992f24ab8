package org.anymach.core;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Named columns of numbers, all of one length. An empty cell is NaN. */
public final class Table {
  private final List<String> names;
  private final List<double[]> columns;
  private final int[] lines;

  Table(List<String> names, List<double[]> columns, int[] lines) {
    this.names = List.copyOf(names);
    this.columns = List.copyOf(columns);
    this.lines = lines;
  }

  /** A table over the given arrays, which it does not copy. */
  public static Table of(List<String> names, List<double[]> columns) {
    if (names.size() != columns.size()
        || columns.stream().anyMatch(column -> column.length != columns.getFirst().length)) {
      throw new IllegalArgumentException("A table needs one name per column, and equal columns");
    }
    return new Table(names, columns, new int[0]);
  }

  /**
   * Reads a table as a spreadsheet or a person saves it: with commas, semicolons, tabs or blanks,
   * decimal points or commas, titles, comments and empty rows. Columns of text are left out.
   *
   * @throws InputException if the file holds no such table, or could be read in two ways
   */
  public static Table read(Path file) throws InputException {
    return new TableParser(file, Text.read(file).content()).parse();
  }

  public List<String> names() {
    return names;
  }

  public int rowCount() {
    return columns.isEmpty() ? 0 : columns.getFirst().length;
  }

  /** The values of a column; not to be changed. */
  public double[] column(int index) {
    return columns.get(index);
  }

  /** The values of the first column of that name; not to be changed. */
  public Optional<double[]> column(String name) {
    int index = names.indexOf(name);
    return index < 0 ? Optional.empty() : Optional.of(columns.get(index));
  }

  /** The line of the file that a row was read from, or 0. */
  public int line(int row) {
    return row < lines.length ? lines[row] : 0;
  }

  /** Writes the table as CSV in UTF-8, the same in every locale. */
  public void write(OutputStream out) throws IOException {
    StringBuilder text = new StringBuilder(Csv.row(names)).append('\n');
    double[] values = new double[columns.size()];
    for (int row = 0; row < rowCount(); row++) {
      for (int i = 0; i < values.length; i++) {
        values[i] = columns.get(i)[row];
      }
      Csv.appendRow(text, values);
    }
    out.write(text.toString().getBytes(StandardCharsets.UTF_8));
  }
}
