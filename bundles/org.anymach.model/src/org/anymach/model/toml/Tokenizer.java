package org.anymach.model.toml;

import java.util.ArrayList;
import java.util.List;
import org.anymach.model.toml.Token.Type;

/** Splits TOML text into tokens, keeping just enough state to tell keys from values. */
final class Tokenizer {
  private static final String PUNCTUATION = "[]{},=";

  private final String text;
  private final List<Token> tokens = new ArrayList<>();
  private final StringBuilder brackets = new StringBuilder();
  private boolean inKey = true;
  private int offset;

  Tokenizer(String text) {
    this.text = text;
  }

  List<Token> tokens() {
    while (offset < text.length()) {
      char first = text.charAt(offset);
      if (first == '\n' || first == '\r') {
        inKey |= brackets.isEmpty();
        offset++;
      } else if (first == ' ' || first == '\t') {
        offset++;
      } else if (first == '#') {
        add(Type.COMMENT, until("\r\n"));
      } else if (first == '"' || first == '\'') {
        add(inKey ? Type.KEY : Type.STRING, afterString(first));
      } else if (first == '[' && inKey && brackets.isEmpty()) {
        add(Type.HEADER, offset + (text.startsWith("[[", offset) ? 2 : 1));
      } else if (PUNCTUATION.indexOf(first) >= 0 || first == '.' && inKey) {
        follow(first);
        add(Type.PUNCTUATION, offset + 1);
      } else {
        add(inKey ? Type.KEY : Type.BARE, until(PUNCTUATION + " \t\r\n#" + (inKey ? "." : "")));
      }
    }
    return tokens;
  }

  private void follow(char mark) {
    if (mark == '[' || mark == '{') {
      brackets.append(mark);
    } else if ((mark == ']' || mark == '}') && !brackets.isEmpty()) {
      brackets.setLength(brackets.length() - 1);
    }
    boolean inTable = !brackets.isEmpty() && brackets.charAt(brackets.length() - 1) == '{';
    inKey = mark == '.' || inTable && (mark == '{' || mark == ',');
  }

  private int afterString(char quote) {
    String triple = String.valueOf(quote).repeat(3);
    boolean multiline = text.startsWith(triple, offset);
    String delimiter = multiline ? triple : String.valueOf(quote);
    int limit = multiline ? text.length() : until("\r\n");
    int end = offset + delimiter.length();
    while (end < limit && !text.startsWith(delimiter, end)) {
      end += quote == '"' && text.charAt(end) == '\\' ? 2 : 1;
    }
    while (multiline && text.startsWith(triple, end + 1)) {
      end++;
    }
    return Math.min(limit, end + delimiter.length());
  }

  private int until(String stops) {
    int end = offset;
    while (end < text.length() && stops.indexOf(text.charAt(end)) < 0) {
      end++;
    }
    return end;
  }

  private void add(Type type, int end) {
    tokens.add(new Token(type, offset, end, text.substring(offset, end)));
    offset = end;
  }
}
