package org.anymach.model.toml;

import java.util.List;
import org.tomlj.TomlValue;

/**
 * A stretch of TOML text. Splitting never fails, so it also serves for text that is being typed.
 */
public record Token(Type type, int start, int end, String text) {

  /** What a token is. Blanks and line ends make no tokens. */
  public enum Type {
    COMMENT,
    /** The brackets that open the header of a table. */
    HEADER,
    /** One segment of a key, bare or quoted, in a header or before an equals sign. */
    KEY,
    STRING,
    /** A value with no quotes: a number, true, false or a mistake. */
    BARE,
    PUNCTUATION
  }

  public static List<Token> split(String text) {
    return new Tokenizer(text).tokens();
  }

  /** The text without its quotes and escapes. */
  public String unquoted() {
    if (!text.startsWith("\"") && !text.startsWith("'")) {
      return text;
    }
    try {
      return TomlValue.parse(text).getString();
    } catch (IllegalArgumentException unfinished) {
      return text.substring(1);
    }
  }
}
