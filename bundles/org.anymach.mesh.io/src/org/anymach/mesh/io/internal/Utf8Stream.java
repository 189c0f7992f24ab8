package org.anymach.mesh.io.internal;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import org.anymach.core.Text;

/** Gives UTF-16 and UTF-32 text as UTF-8, so that scanners need only know bytes. */
final class Utf8Stream extends InputStream {
  private final Reader text;
  private final char[] chunk = new char[4096];
  private byte[] bytes = new byte[0];
  private int position;

  private Utf8Stream(Reader text) {
    this.text = text;
  }

  /** Drops any byte-order mark. Binary data and one-byte encodings pass as they are. */
  static InputStream of(InputStream in) throws IOException {
    Text start = Text.decode(start(in, 8).getBytes(StandardCharsets.ISO_8859_1));
    if (start.marked()) {
      in.skipNBytes(start.encode("").length);
    }
    boolean wide = start.charset().name().matches("UTF-(16|32).*");
    boolean legible = start.marked() || start.content().matches("[\\p{Print}\\s]*");
    return wide && legible
        ? new Utf8Stream(new BufferedReader(new InputStreamReader(in, start.charset())))
        : in;
  }

  /** Looks at the first bytes of a stream that can be reset. */
  static String start(InputStream in, int count) throws IOException {
    in.mark(count);
    String start = new String(in.readNBytes(count), StandardCharsets.ISO_8859_1);
    in.reset();
    return start;
  }

  @Override
  public int read() throws IOException {
    if (position == bytes.length) {
      int count = text.read(chunk, 0, chunk.length - 1);
      if (count < 0) {
        return -1;
      }
      if (Character.isHighSurrogate(chunk[count - 1])) {
        chunk[count++] = (char) text.read();
      }
      bytes = new String(chunk, 0, count).getBytes(StandardCharsets.UTF_8);
      position = 0;
    }
    return bytes[position++] & 0xff;
  }

  @Override
  public void close() throws IOException {
    text.close();
  }
}
