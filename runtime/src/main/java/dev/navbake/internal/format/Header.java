package dev.navbake.internal.format;

import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.CRC32;

/** Where the fields of the header and the section table lie; format-spec.md gives their meaning. */
public final class Header {
  /** The bytes 89 'N' 'A' 'V' CR LF 1A LF, which no conversion of text leaves as they are. */
  public static final long MAGIC = 0x0A1A_0A0D_5641_4E89L;

  /** A file has the least version that can hold it, so that older runtimes open all they can. */
  public static final int PLAIN_VERSION = 1;

  public static final int TERRAIN_VERSION = 2;
  public static final int CURRENT_VERSION = TERRAIN_VERSION;

  public static final int VERSION = 8;
  public static final int LENGTH = 12;
  public static final int WIDTH = 16;
  public static final int HEIGHT = 18;
  public static final int MOVEMENT = 20;
  public static final int AGENT_SIZE = 21;
  public static final int SECTION_COUNT = 22;
  public static final int TABLE_CHECKSUM = 24;
  public static final int CHECKSUM = 28;
  public static final int BYTES = 32;

  public static final int ENTRY_TYPE = 0;
  public static final int ENTRY_OFFSET = 4;
  public static final int ENTRY_LENGTH = 8;
  public static final int ENTRY_CHECKSUM = 12;
  public static final int ENTRY_BYTES = 16;

  private static final int ALIGNMENT = 16;

  private Header() {}

  /** The offset of an entry of the section table; for the count of sections, the table's end. */
  public static int entry(int index) {
    return BYTES + index * ENTRY_BYTES;
  }

  /** Where the section after one that ends at {@code end} begins. */
  public static long aligned(long end) {
    return (end + ALIGNMENT - 1) & -ALIGNMENT;
  }

  /** The CRC-32 of a range. It goes through an array because Android 5 can sum no buffer. */
  public static int checksum(ByteBuffer bytes, int offset, int length) {
    ByteBuffer range = slice(bytes, offset, length);
    byte[] chunk = new byte[Math.min(length, 16_384)];
    CRC32 crc = new CRC32();
    while (range.hasRemaining()) {
      int count = Math.min(chunk.length, range.remaining());
      range.get(chunk, 0, count);
      crc.update(chunk, 0, count);
    }
    return (int) crc.getValue();
  }

  /** Outside the heap, as a mapped file is: reads slow down once they meet both kinds of buffer. */
  static ByteBuffer allocate(int length) {
    return ByteBuffer.allocateDirect(length).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Fills a buffer of the caller's own from a shared one, and allocates nothing. */
  static void copy(ByteBuffer from, ByteBuffer to) {
    int at = 0;
    for (; at + 8 <= to.limit(); at += 8) {
      to.putLong(at, from.getLong(at));
    }
    for (; at < to.limit(); at++) {
      to.put(at, from.get(at));
    }
  }

  /** A little-endian view of a range that leaves {@code bytes} untouched. */
  public static ByteBuffer slice(ByteBuffer bytes, int offset, int length) {
    ByteBuffer copy = bytes.duplicate();
    // Through Buffer: ByteBuffer's own versions of these methods came with Java 9.
    Buffer window = copy;
    window.limit(offset + length);
    window.position(offset);
    return copy.slice().order(ByteOrder.LITTLE_ENDIAN);
  }
}
