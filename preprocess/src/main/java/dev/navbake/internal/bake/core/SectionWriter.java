package dev.navbake.internal.bake.core;

import java.lang.reflect.Field;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import net.openhft.chronicle.bytes.Bytes;

/** Builds the bytes of one section, little-endian on any machine. */
public final class SectionWriter {
  /** A little under the 2 GiB of a file, which is as much as an array holds. */
  public static final int MAX_BYTES = Integer.MAX_VALUE - 1024;

  /** Chronicle writes in the machine's own order. */
  private static final boolean SWAPS = ByteOrder.nativeOrder().equals(ByteOrder.BIG_ENDIAN);

  static {
    silenceUnsafeWarning();
  }

  private final Bytes<byte[]> bytes = Bytes.allocateElasticOnHeap(256);
  private int position;

  /** Loads Chronicle on another thread while the caller reads its input and does the sums. */
  public static void preload() {
    Thread thread = new Thread(() -> new SectionWriter().i64(0).finish(), "navbake-preload");
    thread.setDaemon(true);
    // Maven may close a failed build's class loader under it; a real fault shows in the bake too.
    thread.setUncaughtExceptionHandler((failed, failure) -> {});
    thread.start();
  }

  /** Refuses a section of a size that no file can hold, before its parts are allocated. */
  public static void checkFits(long byteCount) {
    if (byteCount > MAX_BYTES) {
      throw TooCostlyException.pastFormatLimit("2 GiB a file");
    }
  }

  public int position() {
    return position;
  }

  public SectionWriter u16(int value) {
    advance(2).writeShort(SWAPS ? Short.reverseBytes((short) value) : (short) value);
    return this;
  }

  public SectionWriter i32(int value) {
    advance(4).writeInt(SWAPS ? Integer.reverseBytes(value) : value);
    return this;
  }

  public SectionWriter i64(long value) {
    advance(8).writeLong(SWAPS ? Long.reverseBytes(value) : value);
    return this;
  }

  public SectionWriter append(byte[] more) {
    advance(more.length).write(more);
    return this;
  }

  /** Writes zeros up to a multiple of {@code alignment}. */
  public SectionWriter align(int alignment) {
    while (position % alignment != 0) {
      advance(1).writeByte((byte) 0);
    }
    return this;
  }

  /** Replaces a word that was written before its value was known. */
  public void patch(int offset, int value) {
    bytes.writeInt(offset, SWAPS ? Integer.reverseBytes(value) : value);
  }

  public ByteBuffer finish() {
    byte[] written = bytes.toByteArray();
    bytes.releaseLast();
    return ByteBuffer.wrap(written).order(ByteOrder.LITTLE_ENDIAN);
  }

  private Bytes<byte[]> advance(int count) {
    checkFits((long) position + count);
    position += count;
    return bytes;
  }

  /**
   * Chronicle uses sun.misc.Unsafe, of which Java 24 and later warn on standard error, once. A jar
   * cannot pass the flag that allows it, and a library must print nothing, so mark it as said.
   */
  private static void silenceUnsafeWarning() {
    try {
      Field warned = Class.forName("sun.misc.Unsafe").getDeclaredField("memoryAccessWarned");
      warned.setAccessible(true);
      warned.setBoolean(null, true);
    } catch (ReflectiveOperationException | RuntimeException expected) {
      // This Java has no such warning, or keeps it to itself.
    }
  }
}
