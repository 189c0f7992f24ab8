package org.anymach.model.toml;

import java.util.ArrayList;
import java.util.List;
import org.anymach.model.keys.Key;

/**
 * The line that opens a table.
 *
 * @param start the offset of its opening bracket
 */
public record Header(Key key, int start) {

  /** The headers of a text, in order. */
  public static List<Header> in(String text) {
    List<Header> headers = new ArrayList<>();
    boolean open = false;
    for (Token token : Token.split(text)) {
      if (token.type() == Token.Type.HEADER) {
        headers.add(new Header(Key.ROOT, token.start()));
        open = true;
      } else if (open && token.type() == Token.Type.KEY) {
        Header header = headers.removeLast();
        headers.add(new Header(header.key.child(token.unquoted()), header.start));
      } else {
        open &= token.text().equals(".");
      }
    }
    return headers;
  }
}
