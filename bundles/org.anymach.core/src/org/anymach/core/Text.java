package org.anymach.core;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/**
 * The text of a file, with what it takes to store it again as it was.
 *
 * @param content without the byte-order mark, and with the line ends as they are
 * @param marked whether the file starts with a byte-order mark
 */
public record Text(String content, Charset charset, boolean marked) {
  /** The most bytes that {@link #read} takes. */
  public static final int LIMIT = 64 << 20;

  private static final String MARK = "\uFEFF";
  private static final Charset WESTERN = Charset.forName("windows-1252");

  /** UTF-32LE comes before UTF-16LE, whose mark is a prefix of its own. */
  private static final List<Charset> MARKED =
      List.of(
          StandardCharsets.UTF_8,
          StandardCharsets.UTF_32LE,
          StandardCharsets.UTF_32BE,
          StandardCharsets.UTF_16LE,
          StandardCharsets.UTF_16BE);

  /** Reads and {@linkplain #decode decodes} a file of at most {@link #LIMIT} bytes. */
  public static Text read(Path file) throws InputException {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(LIMIT + 1);
      if (bytes.length > LIMIT) {
        throw new InputException(
            Location.of(file),
            "the file is larger than the limit of " + (LIMIT >> 20) + " MB",
            "Check that this is the right file.");
      }
      return decode(bytes);
    } catch (IOException failure) {
      throw InputException.unreadable(file, failure);
    }
  }

  /**
   * Goes by the byte-order mark or the zeros of UTF-16; else takes UTF-8, or failing that
   * Windows-1252.
   */
  public static Text decode(byte[] bytes) {
    for (Charset charset : MARKED) {
      byte[] mark = MARK.getBytes(charset);
      int size = mark.length;
      if (bytes.length >= size && Arrays.equals(bytes, 0, size, mark, 0, size)) {
        return new Text(new String(bytes, size, bytes.length - size, charset), charset, true);
      }
    }
    if (bytes.length >= 2 && (bytes[0] == 0) != (bytes[1] == 0)) {
      Charset charset = bytes[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
      return new Text(new String(bytes, charset), charset, false);
    }
    try {
      CharBuffer content = StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
      return new Text(content.toString(), StandardCharsets.UTF_8, false);
    } catch (CharacterCodingException notUtf8) {
      // Windows-1252 leaves five bytes undefined, which other code pages use and saving must keep.
      boolean defined = new String(bytes, WESTERN).indexOf('\uFFFD') < 0;
      Charset charset = defined ? WESTERN : StandardCharsets.ISO_8859_1;
      return new Text(new String(bytes, charset), charset, false);
    }
  }

  /** New content in this text's encoding, or in UTF-8 where that would lose a character. */
  public byte[] encode(String newContent) {
    Charset target = charset.newEncoder().canEncode(newContent) ? charset : StandardCharsets.UTF_8;
    return (marked ? MARK + newContent : newContent).getBytes(target);
  }
}
