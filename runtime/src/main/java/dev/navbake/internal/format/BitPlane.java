package dev.navbake.internal.format;

import dev.navbake.internal.grid.Jump;
import java.nio.ByteBuffer;

/**
 * One bit a cell, line after line, 1 for open. A blocked border ends every scan, and eight spare
 * bytes at each end let a scan load a whole word anywhere.
 */
public final class BitPlane {
  /** A word loaded at any bit holds 57 cells; a scan looks one behind and one ahead. */
  private static final int SPAN = 55;

  private static final int NOT_YET = Integer.MAX_VALUE;

  private final ByteBuffer bytes;
  private final int stride;

  BitPlane(ByteBuffer bytes, int lineLength) {
    this.bytes = bytes;
    stride = stride(lineLength);
  }

  static int byteCount(int lineLength, int lineCount) {
    return 16 + stride(lineLength) * (lineCount + 2);
  }

  private static int stride(int lineLength) {
    return (lineLength + 2 + 7) >> 3;
  }

  /** The number of a cell's bit. Place and line may each be one outside the map. */
  public int bit(int place, int line) {
    return (((line + 1) * stride) << 3) + place + 65;
  }

  boolean isOpen(int bit) {
    return valueOf(bit) != 0;
  }

  int valueOf(int bit) {
    return (bytes.get(bit >> 3) >> (bit & 7)) & 1;
  }

  void set(int bit, boolean open) {
    int others = bytes.get(bit >> 3) & ~(1 << (bit & 7));
    bytes.put(bit >> 3, (byte) (open ? others | (1 << (bit & 7)) : others));
  }

  /** Opens those of the 32 cells from {@code bit} on that are in a set. */
  void open(int bit, int cells) {
    bytes.putLong(bit >> 3, bytes.getLong(bit >> 3) | ((cells & 0xFFFF_FFFFL) << (bit & 7)));
  }

  /** At least 57 cells of a line, with the cell of {@code bit} lowest. */
  public long from(int bit) {
    return bytes.getLong(bit >> 3) >>> (bit & 7);
  }

  /** The 3x3 cells around a cell, line by line. */
  int window(int bit) {
    int at = (bit - 1) >> 3;
    int shift = (bit - 1) & 7;
    return ((bytes.getChar(at - stride) >> shift) & 7)
        | (((bytes.getChar(at) >> shift) & 7) << 3)
        | (((bytes.getChar(at + stride) >> shift) & 7) << 6);
  }

  /** How many open cells lie in a row from {@code bit} on; the count may stop at {@code enough}. */
  int openForward(int bit, int enough) {
    for (int count = 0; ; count += SPAN) {
      int open = Long.numberOfTrailingZeros(~from(bit + count));
      if (open < SPAN || count + SPAN >= enough) {
        return count + Math.min(open, SPAN);
      }
    }
  }

  /** How many blocked cells lie in a row from {@code bit} on, or {@code most} if that is fewer. */
  int blockedForward(int bit, int most) {
    int count = 0;
    for (int blocked = SPAN; blocked == SPAN && count < most; count += blocked) {
      blocked = Long.numberOfTrailingZeros(from(bit + count) | (1L << SPAN));
    }
    return Math.min(count, most);
  }

  /** The mirror image of {@link #blockedForward}. */
  int blockedBackward(int bit, int most) {
    int count = 0;
    for (int blocked = SPAN; blocked == SPAN && count < most; count += blocked) {
      blocked = Long.numberOfLeadingZeros(upTo(bit - count) | (Long.MIN_VALUE >>> SPAN));
    }
    return Math.min(count, most);
  }

  /** At least 57 cells of a line, with the cell of {@code bit} highest. */
  private long upTo(int bit) {
    return bytes.getLong((bit >> 3) - 7) << (~bit & 7);
  }

  /** How many open cells lie in a row from {@code bit} back. */
  int openBackward(int bit) {
    for (int count = 0; ; count += SPAN) {
      int open = Long.numberOfLeadingZeros(~upTo(bit - count));
      if (open < SPAN) {
        return count + open;
      }
    }
  }

  /**
   * Scans to a wall, or to the cell {@code lookAhead} before a line beside turns from blocked to
   * open, and returns the {@link Jump}: a negative one from a blocked cell.
   */
  public int jumpForward(int bit, int lookAhead) {
    int jump = forwardInWord(bit, lookAhead);
    return jump != NOT_YET ? jump : jumpFar(bit, lookAhead, SPAN);
  }

  /** The mirror image of {@link #jumpForward}. */
  public int jumpBackward(int bit, int lookAhead) {
    int jump = backwardInWord(bit, lookAhead);
    return jump != NOT_YET ? jump : jumpFar(bit, lookAhead, -SPAN);
  }

  /** Apart from the first word, so that the usual case is small enough to be inlined. */
  private int jumpFar(int bit, int lookAhead, int span) {
    for (int words = 1; ; words++) {
      int at = bit + words * span;
      int jump = span > 0 ? forwardInWord(at, lookAhead) : backwardInWord(at, lookAhead);
      if (jump != NOT_YET) {
        return jump + Jump.toWall(words * SPAN);
      }
    }
  }

  private int forwardInWord(int bit, int lookAhead) {
    int at = bit >> 3;
    int shift = bit & 7;
    long walls = ~bytes.getLong(at) >>> shift;
    long left = bytes.getLong(at - stride);
    long right = bytes.getLong(at + stride);
    long openings = (left & ~(left << 1)) | (right & ~(right << 1));
    int steps = Long.numberOfTrailingZeros(walls | ((openings >>> (shift + lookAhead)) & ~1L));
    return steps > SPAN ? NOT_YET : jumpOrWall(steps, (int) (walls >>> steps) & 1);
  }

  private int backwardInWord(int bit, int lookAhead) {
    int at = (bit >> 3) - 7;
    int shift = ~bit & 7;
    long walls = ~bytes.getLong(at) << shift;
    long left = bytes.getLong(at - stride);
    long right = bytes.getLong(at + stride);
    long openings = (left & ~(left >>> 1)) | (right & ~(right >>> 1));
    int steps =
        Long.numberOfLeadingZeros(walls | ((openings << (shift + lookAhead)) & Long.MAX_VALUE));
    return steps > SPAN ? NOT_YET : jumpOrWall(steps, (int) ((walls << steps) >>> 63));
  }

  /** With no branch: a wall takes away the flag and one step, which is 3 in a packed jump. */
  private static int jumpOrWall(int steps, int wall) {
    return Jump.toJumpPoint(steps) - 3 * wall;
  }
}
