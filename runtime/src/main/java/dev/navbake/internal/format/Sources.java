package dev.navbake.internal.format;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.List;

/** Brings a file's bytes into a buffer, and leaves it to {@link NavFile} to judge them. */
public final class Sources {
  private static final int CHUNK_BYTES = 1 << 16;

  private Sources() {}

  public static ByteBuffer map(File file) throws IOException {
    try (RandomAccessFile opened = new RandomAccessFile(file, "r")) {
      // No nav file is longer, so what is cut off here is refused all the same.
      long length = Math.min(opened.length(), Integer.MAX_VALUE);
      return opened.getChannel().map(FileChannel.MapMode.READ_ONLY, 0, length);
    }
  }

  /** Memory is taken only as bytes arrive, and reading stops once they cannot be a nav file. */
  public static ByteBuffer read(InputStream stream) throws IOException {
    List<ByteBuffer> chunks = new ArrayList<>();
    ByteBuffer chunk = readChunk(stream);
    long stated;
    try {
      stated = FileCheck.header(chunk);
    } catch (FormatException e) {
      return chunk;
    }
    long total = 0;
    while (chunk.hasRemaining() && total <= stated && total + chunk.limit() <= Integer.MAX_VALUE) {
      chunks.add(chunk);
      total += chunk.limit();
      chunk = readChunk(stream);
    }
    ByteBuffer whole = ByteBuffer.allocateDirect((int) total);
    ByteBuffer writer = whole.duplicate();
    for (ByteBuffer part : chunks) {
      writer.put(part);
    }
    return whole;
  }

  private static ByteBuffer readChunk(InputStream stream) throws IOException {
    byte[] bytes = new byte[CHUNK_BYTES];
    int filled = 0;
    while (filled < bytes.length) {
      int count = stream.read(bytes, filled, bytes.length - filled);
      if (count < 0) {
        break;
      }
      filled += count;
    }
    return ByteBuffer.wrap(bytes, 0, filled).order(ByteOrder.LITTLE_ENDIAN);
  }
}
