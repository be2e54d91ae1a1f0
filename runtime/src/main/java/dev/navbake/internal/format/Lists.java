package dev.navbake.internal.format;

import java.nio.ByteBuffer;

/**
 * Many lists of fixed-size items: the count of lists, the offset in the section at which each
 * begins and the last one ends, then the items.
 */
public final class Lists {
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

  public int end() {
    return start(count());
  }

  public int u16(int offset) {
    return bytes.getChar(offset);
  }

  public int i32(int offset) {
    return bytes.getInt(offset);
  }

  /** In a sorted list of 16-bit items, the offset of the first above {@code key}, or the end. */
  public int firstAbove(int list, int key) {
    int low = start(list);
    int count = (start(list + 1) - low) >> 1;
    while (count > 1) {
      int half = count >> 1;
      // No branch: the comparison is a coin toss.
      low += (2 * half) & ((bytes.getChar(low + 2 * half - 2) - key - 1) >> 31);
      count -= half;
    }
    return count > 0 ? low + (2 & ((bytes.getChar(low) - key - 1) >> 31)) : low;
  }
}
