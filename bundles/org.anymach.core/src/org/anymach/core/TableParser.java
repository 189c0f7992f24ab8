package org.anymach.core;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Finds the separator, the header and the rows of numbers in a table of unknown habits. */
final class TableParser {
  private static final char[] SEPARATORS = {'\t', ';', ',', ' '};
  private static final int ROWS_TO_JUDGE_BY = 200;

  /** A spreadsheet's error, such as #DIV/0!, is a cell and no comment. */
  private static final Pattern COMMENT =
      Pattern.compile("\\s*#(?!N/A|[A-Z][A-Z/0]+[!?]|##+[,;\\t])");

  private record Row(int line, List<String> cells) {
    String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }

    long numbers() {
      return cells.stream().filter(DecimalMark::isNumber).count();
    }

    long words() {
      return cells.stream().filter(cell -> !cell.isEmpty()).count() - numbers();
    }

    int width() {
      int width = cells.size();
      while (width > 0 && cells.get(width - 1).isEmpty()) {
        width--;
      }
      return width;
    }
  }

  private final Path file;
  private final List<String> lines;

  TableParser(Path file, String content) {
    this.file = file;
    this.lines = content.replace("\u001a", "").lines().toList();
  }

  Table parse() throws InputException {
    char separator = separator();
    List<Row> rows = rows(separator, Integer.MAX_VALUE);
    int first = firstData(rows);
    if (first == rows.size()) {
      throw refuse(0, "there is no row with two or more numbers", "Give a column per quantity.");
    }
    List<Row> data = rows.subList(first, rows.size());
    Row header = header(rows.subList(0, first), data.getFirst());
    int width = header.width() > 0 ? header.width() : data.getFirst().width();
    DecimalMark mark = new DecimalMark(file, separator);
    for (Row row : data) {
      if (row.cells().stream().skip(width).anyMatch(DecimalMark::isNumber)) {
        throw refuse(
            row.line(),
            "this row has " + row.width() + " values, but the table has " + width + " columns",
            "Give every column a name. With decimal commas, separate the values by semicolons.");
      }
      row.cells().forEach(cell -> mark.observe(cell, row.line()));
    }
    List<String> names = new ArrayList<>();
    List<double[]> columns = new ArrayList<>();
    for (int i = 0; i < width; i++) {
      int column = i;
      if (data.stream().anyMatch(row -> DecimalMark.isNumber(row.cell(column)))) {
        names.add(header.cell(i).isEmpty() ? "column " + (i + 1) : header.cell(i));
        columns.add(values(data, column, mark));
      }
    }
    return new Table(names, columns, data.stream().mapToInt(Row::line).toArray());
  }

  /** The separator that leaves the most numbers and the fewest scraps. */
  private char separator() {
    char best = ',';
    long bestScore = Long.MIN_VALUE;
    for (char candidate : SEPARATORS) {
      List<Row> rows = rows(candidate, ROWS_TO_JUDGE_BY);
      long score =
          rows.stream()
              .filter(row -> row.numbers() >= 2)
              .mapToLong(row -> row.words() == 0 ? 4 : row.numbers() > row.words() ? 2 : 1)
              .sum();
      if (score > bestScore) {
        best = candidate;
        bestScore = score;
      }
    }
    return best;
  }

  private List<Row> rows(char separator, int limit) {
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < lines.size() && rows.size() < limit; i++) {
      String line = lines.get(i);
      if (!COMMENT.matcher(line).lookingAt()) {
        Row row = new Row(i + 1, Csv.split(line, separator));
        if (row.width() > 0) {
          rows.add(row);
        }
      }
    }
    return rows;
  }

  /** A row with numbers starts the data, unless it has words where the next row has numbers. */
  private static int firstData(List<Row> rows) {
    int first = 0;
    while (first < rows.size() && rows.get(first).numbers() < 2) {
      first++;
    }
    boolean numberedHeader =
        first + 1 < rows.size()
            && rows.get(first).words() > rows.get(first + 1).words()
            && (first == 0 || rows.get(first - 1).width() < rows.get(first).width());
    if (numberedHeader) {
      return first + 1;
    }
    // Rows with one number just above are data with a gap or a slip, not titles to pass over.
    while (first > 0
        && first < rows.size()
        && rows.get(first - 1).numbers() == 1
        && (rows.get(first - 1).words() == 0
            || first > 1
                && rows.get(first - 2).width() > 1
                && rows.get(first - 2).numbers() == 0)) {
      first--;
    }
    return first;
  }

  /** The first of the full-width rows above the data; a later one is likely to hold units. */
  private static Row header(List<Row> above, Row data) {
    Row header = new Row(0, List.of());
    for (Row row : above.reversed()) {
      if (row.width() < 2 || header.width() > 0 && !areUnits(header)) {
        break;
      }
      header = row;
    }
    return header.width() > 2 * data.cells().size() ? new Row(0, List.of()) : header;
  }

  private static boolean areUnits(Row row) {
    return row.cells().stream()
        .allMatch(cell -> cell.matches("|-|[\\[(].*[\\])]|.*/.*|k?Pa|m?m|s"));
  }

  private double[] values(List<Row> data, int column, DecimalMark mark) throws InputException {
    double[] values = new double[data.size()];
    for (int i = 0; i < values.length; i++) {
      Row row = data.get(i);
      String cell = row.cell(column);
      if (!cell.isEmpty() && !DecimalMark.isNumber(cell)) {
        throw refuse(
            row.line(),
            "\"" + cell + "\" in column " + (column + 1) + " is not a number",
            "Write a plain number, or start the line with # to make it a comment.");
      }
      values[i] = cell.isEmpty() ? Double.NaN : mark.parse(cell, row.line());
    }
    return values;
  }

  private InputException refuse(int line, String cause, String cure) {
    return new InputException(new Location(file, line), cause, cure);
  }
}
