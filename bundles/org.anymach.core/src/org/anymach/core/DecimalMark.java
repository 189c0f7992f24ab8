package org.anymach.core;

import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;

/** Learns from all the numbers of a table whether they have a decimal point or a decimal comma. */
final class DecimalMark {
  private static final Pattern POINT = number("\\.", ",");
  private static final Pattern COMMA = number(",", "\\.");
  private static final Pattern SPECIAL = Pattern.compile("nan|#?n/a|na|[+-]?inf(inity)?");
  private static final Pattern SPACED =
      Pattern.compile("(?<=\\d)[ '’\u202f\u2009](?=\\d{3}(\\D|$))");

  private final Path file;
  private final char separator;
  private int firstPointLine;
  private int firstCommaLine;

  DecimalMark(Path file, char separator) {
    this.file = file;
    this.separator = separator;
  }

  private static Pattern number(String mark, String group) {
    String whole = "(\\d+|[1-9]\\d{0,2}(" + group + "\\d{3})+)";
    String bare = mark.equals(",") ? "" : "|\\d+" + mark;
    String fraction = mark + "\\d+";
    return Pattern.compile(
        "[+-]?(" + whole + "(" + fraction + ")?|" + fraction + bare + ")(e[+-]?\\d+)?");
  }

  private static String tidy(String cell) {
    String text = cell.toLowerCase(Locale.ROOT).replace('−', '-').replace('d', 'e');
    return SPACED.matcher(text).replaceAll("");
  }

  static boolean isNumber(String cell) {
    String text = tidy(cell);
    return POINT.matcher(text).matches()
        || COMMA.matcher(text).matches()
        || SPECIAL.matcher(text).matches();
  }

  /** Notes a cell that can be read in one way only. */
  void observe(String cell, int line) {
    String text = tidy(cell);
    boolean point = POINT.matcher(text).matches();
    boolean comma = COMMA.matcher(text).matches();
    if (point && !comma && firstPointLine == 0) {
      firstPointLine = line;
    } else if (comma && !point && firstCommaLine == 0) {
      firstCommaLine = line;
    }
  }

  double parse(String cell, int line) throws InputException {
    String text = tidy(cell);
    if (SPECIAL.matcher(text).matches()) {
      double size = text.contains("inf") ? Double.POSITIVE_INFINITY : Double.NaN;
      return text.startsWith("-") ? -size : size;
    }
    if (firstPointLine > 0 && firstCommaLine > 0) {
      throw refuse(
          Math.max(firstPointLine, firstCommaLine),
          "line %s has a decimal point, but line %s has a decimal comma"
              .formatted(firstPointLine, firstCommaLine));
    }
    // With no other clue, 1,250 between semicolons and 1.250 elsewhere are the usual decimals.
    boolean known = firstPointLine > 0 || firstCommaLine > 0;
    boolean comma = known ? firstCommaLine > 0 : separator == ';';
    String group = comma ? "." : ",";
    if (!known && text.contains(group)) {
      throw refuse(line, "\"" + cell + "\" could have a decimal mark or a thousands separator");
    }
    return Double.parseDouble(text.replace(group, "").replace(',', '.'));
  }

  private InputException refuse(int line, String cause) {
    String cure = "Save the table with one decimal mark, and without thousands separators.";
    return new InputException(new Location(file, line), cause, cure);
  }
}
