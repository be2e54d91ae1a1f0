package dev.navbake.internal.grid;

/**
 * A bounding box as one long of four 16-bit fields, biased so that adding a cell's probe sets the
 * top bit of every field exactly when the box holds the cell. No field carries into the next.
 */
public final class Box {
  /** Holds no cell. */
  public static final long EMPTY = 0;

  private static final long TOP_BITS = 0x8000_8000_8000_8000L;

  private Box() {}

  public static long of(int minX, int minY, int maxX, int maxY) {
    return fields(0x8000 - minX, 0x8000 - minY, maxX + 1, maxY + 1);
  }

  public static long probe(int x, int y) {
    return fields(x, y, 0x7FFF - x, 0x7FFF - y);
  }

  public static boolean holds(long box, long probe) {
    return (~(box + probe) & TOP_BITS) == 0;
  }

  /** {@link #holds} as 1 or 0, with no branch. */
  public static int holdsAsBit(long box, long probe) {
    return (int) ((((~(box + probe) & TOP_BITS) >>> 1) - 1) >>> 63);
  }

  /** The top left cell of a box that is not empty, as a {@link Point}. */
  public static int min(long box) {
    return Point.of(0x8000 - field(box, 0), 0x8000 - field(box, 1));
  }

  /** The bottom right cell of a box that is not empty, as a {@link Point}. */
  public static int max(long box) {
    return Point.of(field(box, 2) - 1, field(box, 3) - 1);
  }

  private static long fields(long first, long second, long third, long fourth) {
    return first | (second << 16) | (third << 32) | (fourth << 48);
  }

  private static int field(long box, int index) {
    return (int) (box >>> (16 * index)) & 0xFFFF;
  }
}
