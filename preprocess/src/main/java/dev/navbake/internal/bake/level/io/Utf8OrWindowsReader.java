package dev.navbake.internal.bake.level.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;

/** Reads UTF-8, and any byte that is not UTF-8 as Windows-1252. That needs no second pass. */
final class Utf8OrWindowsReader extends Reader {
  private static final int BUFFER_SIZE = 16_384;

  private final InputStream in;
  private final CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER_SIZE).flip();
  // No byte gives more than one char, so this never overflows.
  private final CharBuffer chars = CharBuffer.allocate(BUFFER_SIZE).flip();

  Utf8OrWindowsReader(InputStream in) {
    this.in = in;
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    if (!chars.hasRemaining()) {
      refill();
    }
    if (!chars.hasRemaining()) {
      return -1;
    }
    int count = Math.min(length, chars.remaining());
    chars.get(target, offset, count);
    return count;
  }

  private void refill() throws IOException {
    bytes.compact();
    int kept = bytes.position();
    int filled = kept + in.readNBytes(bytes.array(), kept, BUFFER_SIZE - kept);
    bytes.position(0).limit(filled);
    chars.clear();
    while (utf8.reset().decode(bytes, chars, filled < BUFFER_SIZE).isError()) {
      chars.put(new String(new byte[] {bytes.get()}, Charset.forName("windows-1252")));
    }
    chars.flip();
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
