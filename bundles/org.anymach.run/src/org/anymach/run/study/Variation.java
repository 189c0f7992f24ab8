package org.anymach.run.study;

import java.util.ArrayList;
import java.util.List;

/** A key of a case and the values that a study gives it, each written as for {@code --set}. */
public record Variation(String key, List<String> values) {
  /** Copies the list. */
  public Variation {
    values = List.copyOf(values);
  }

  /**
   * Reads {@code KEY=V1,V2,...}. Commas inside brackets and quotes belong to their value.
   *
   * @throws IllegalArgumentException with a sentence for the user
   */
  public static Variation parse(String text) {
    int equals = text.indexOf('=');
    if (equals < 0 || text.substring(0, equals).isBlank()) {
      throw new IllegalArgumentException("\"" + text + "\" is not of the form KEY=V1,V2,...");
    }
    String key = text.substring(0, equals).strip();
    List<String> values = split(text.substring(equals + 1));
    if (values.contains("")) {
      throw new IllegalArgumentException("a value of " + key + " is empty");
    }
    return new Variation(key, values);
  }

  private static List<String> split(String text) {
    List<String> values = new ArrayList<>();
    int start = 0;
    int depth = 0;
    char quote = 0;
    boolean escaped = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (quote != 0) {
        quote = c == quote && !escaped ? 0 : quote;
        escaped = !escaped && c == '\\' && quote == '"';
      } else if (c == '"' || c == '\'') {
        quote = c;
      } else if ("[({".indexOf(c) >= 0) {
        depth++;
      } else if ("])}".indexOf(c) >= 0) {
        depth--;
      } else if (c == ',' && depth == 0) {
        values.add(text.substring(start, i).strip());
        start = i + 1;
      }
    }
    values.add(text.substring(start).strip());
    return values;
  }
}
