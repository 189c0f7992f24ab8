package org.anymach.model.toml;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.anymach.core.Finding;
import org.anymach.core.Location;
import org.tomlj.TomlParseError;

/** Words the parser's complaints, with the cure for the mistakes that people make most. */
final class SyntaxErrors {
  /** Past the first few, errors mostly follow from earlier ones. */
  private static final int MOST = 5;

  private SyntaxErrors() {}

  static List<Finding> explain(List<TomlParseError> errors, String[] lines, Path file) {
    Map<Integer, Finding> findings = new TreeMap<>();
    for (TomlParseError error : errors) {
      int line = Math.clamp(error.position().line(), 1, lines.length);
      String message = error.getMessage();
      findings.computeIfAbsent(
          line,
          _ ->
              Finding.error(
                  new Location(file, line),
                  "this is not valid TOML (column " + error.position().column() + "): " + message,
                  cure(message, lines[line - 1])));
    }
    return findings.values().stream().limit(MOST).toList();
  }

  private static String cure(String message, String line) {
    String value = line.substring(line.indexOf('=') + 1).strip();
    if (message.contains("previously defined")) {
      return "Give each key and table once. Probes, lines and forces have double brackets.";
    }
    if (line.chars().anyMatch(c -> "\u201c\u201d\u2018\u2019\u2212\u2013\u00a0".indexOf(c) >= 0)) {
      return "Replace the typographic quotes, dashes or blanks with plain ones.";
    }
    if (message.contains("escape")) {
      return "Double the backslash, or put the text in single quotes.";
    }
    if (line.strip().startsWith("[") && !line.contains("=")) {
      return "Write a table as [name], and a name with blanks in quotes: [boundary.\"my inlet\"].";
    }
    if (!line.contains("=") || value.isEmpty()) {
      return "Write key = value, start a comment with #, and close every bracket.";
    }
    if (value.matches("[+-]?\\d++,\\d.*+")) {
      return "Write decimals with a point: 1.5, not 1,5. A vector has brackets: [1, 5].";
    }
    if (value.startsWith("[")) {
      return "Write a vector as [1, \"2 * x\"]: commas between values, formulas and words in quotes.";
    }
    return "Put a formula or a word in one pair of quotes, as in viscosity = \"1 / Re\".";
  }
}
