package dev.navbake.internal.format;

import java.nio.ByteBuffer;

/**
 * Many lists of fixed-size items: the count of lists, the offset in the section at which each
 * begins and the last one ends, then the items.
 */
public final class Lists {
  /** Lists of 16-bit items are followed by so many zeros. */
  public static final int SPARE_BYTES = 16;

  private static final long LANES = 0x0001_0001_0001_0001L;
  private static final long TOP_BITS = LANES << 15;

  private final ByteBuffer bytes;
  private final int offsets;

  /** The lists that begin at {@code start} of a section. */
  public Lists(ByteBuffer section, int start) {
    bytes = section;
    offsets = start + 4;
  }

  /** A count read from a section, which must have room for it before anything is sized by it. */
  static int checkedCount(ByteBuffer section, int count, int itemBytes) {
    if (count < 0 || count > section.limit() / itemBytes) {
      throw new IndexOutOfBoundsException("a count of " + count + " exceeds its section");
    }
    return count;
  }

  public int count() {
    return bytes.getInt(offsets - 4);
  }

  /** The offset of a list's first item, which is also the end of the list before. */
  public int start(int list) {
    return bytes.getInt(offsets + 4 * list);
  }

  /** How many items a list has, once it is known that the section holds them. */
  public int checkedSize(int list, int itemBytes) {
    int start = checkedCount(bytes, start(list), 1);
    return checkedCount(bytes, checkedCount(bytes, start(list + 1), 1) - start, 1) / itemBytes;
  }

  public int end() {
    return start(count());
  }

  public int u16(int offset) {
    return bytes.getChar(offset);
  }

  public int i32(int offset) {
    return bytes.getInt(offset);
  }

  /**
   * In a sorted list of 16-bit items, each a place above a flag, the offset of the first item past
   * {@code place}, or the list's end. It reads up to {@link #SPARE_BYTES} beyond the list.
   */
  public int firstPast(int list, int place) {
    long range = bytes.getLong(offsets + 4 * list);
    int low = (int) range;
    int count = ((int) (range >> 32) - low) >> 1;
    while (count > 8) {
      int half = count >> 1;
      // No branch: the comparison is a coin toss.
      low += (2 * half) & (((bytes.getChar(low + 2 * half - 2) >> 1) - place - 1) >> 31);
      count -= half;
    }
    // Eight items at once: each lane keeps its top bit if its place is past.
    long least = (place + 1L) * LANES;
    long first = (((bytes.getLong(low) >>> 1) | TOP_BITS) - least) & TOP_BITS;
    long second = (((bytes.getLong(low + 8) >>> 1) | TOP_BITS) - least) & TOP_BITS;
    int inFirst = Long.numberOfTrailingZeros(first) >> 4;
    int inSecond = Long.numberOfTrailingZeros(second) >> 4;
    return low + 2 * Math.min(inFirst + (inSecond & -(inFirst >> 2)), count);
  }
}
