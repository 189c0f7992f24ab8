package org.anymach.core;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Cells of comma-separated text, quoted so that a user's words stay words in a spreadsheet. */
public final class Csv {
  private static final Pattern FORMULA = Pattern.compile("'*[=+\\-@].*");
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[,;\"]|^[\\s#]|\\s$");
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]");
  private static final double LARGEST_COUNT = 1e15;

  private Csv() {}

  /** Text as one cell on one line; an apostrophe stops a spreadsheet from running it. */
  public static String cell(String text) {
    String line = CONTROL.matcher(text).replaceAll(" ");
    if (FORMULA.matcher(line).matches()) {
      line = "'" + line;
    }
    return NEEDS_QUOTES.matcher(line).find() ? '"' + line.replace("\"", "\"\"") + '"' : line;
  }

  /** A row of texts, without its line end. */
  public static String row(List<String> texts) {
    return texts.stream().map(Csv::cell).collect(Collectors.joining(","));
  }

  /** Appends a row of numbers that read back to the same values, with its line end. */
  public static void appendRow(StringBuilder text, double[] values) {
    for (int i = 0; i < values.length; i++) {
      if (i > 0) {
        text.append(',');
      }
      double value = values[i];
      if (value == Math.rint(value) && Math.abs(value) < LARGEST_COUNT) {
        text.append((long) value);
      } else {
        text.append(value);
      }
    }
    text.append('\n');
  }

  /** The texts of a row, trimmed and unquoted. A blank as separator stands for any run of them. */
  public static List<String> split(String row, char separator) {
    List<String> cells = new ArrayList<>();
    StringBuilder cell = new StringBuilder();
    boolean quoted = false;
    for (int i = 0; i < row.length(); i++) {
      char c = row.charAt(i);
      if (c == '"' && quoted && row.startsWith("\"", i + 1)) {
        cell.append(c);
        i++;
      } else if (c == '"' && (quoted || cell.toString().isBlank())) {
        quoted = !quoted;
      } else if (quoted || c != separator && !(separator == ' ' && c == '\t')) {
        cell.append(c);
      } else if (separator != ' ' || !cell.isEmpty()) {
        cells.add(plain(cell));
        cell.setLength(0);
      }
    }
    cells.add(plain(cell));
    return cells;
  }

  private static String plain(StringBuilder cell) {
    String text = cell.toString().replace('\u00a0', ' ').strip();
    return text.startsWith("'") && FORMULA.matcher(text).matches() ? text.substring(1) : text;
  }
}
