package org.anymach.results.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Base64;

/** Writes arrays of numbers as VTK does: the length in bytes, then the values, all in base 64. */
final class Base64Sink {
  /** A multiple of 3, so that blocks need no padding, and of 8, so that values fill them. */
  static final int BLOCK = 3 << 15;

  private final OutputStream out;
  private final ByteBuffer block = ByteBuffer.allocate(BLOCK).order(ByteOrder.LITTLE_ENDIAN);
  private final byte[] encoded = new byte[BLOCK / 3 * 4];

  Base64Sink(OutputStream out) {
    this.out = out;
  }

  /** How many characters an array of so many bytes takes. */
  static long length(long bytes) {
    return Math.ceilDiv(Long.BYTES + bytes, 3) * 4;
  }

  void begin(long bytes) {
    block.putLong(bytes);
  }

  /** Where the next value goes. */
  ByteBuffer next() throws IOException {
    if (!block.hasRemaining()) {
      write(block.array());
    }
    return block;
  }

  void end() throws IOException {
    write(Arrays.copyOf(block.array(), block.position()));
  }

  private void write(byte[] bytes) throws IOException {
    out.write(encoded, 0, Base64.getEncoder().encode(bytes, encoded));
    block.clear();
  }
}
