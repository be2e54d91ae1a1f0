package dev.navbake.internal.bake.core;

import dev.navbake.internal.grid.Limits;
import java.util.BitSet;
import java.util.Locale;

/** Which cells of a level are open. Immutable; (0, 0) is the top left, and outside is blocked. */
public final class Grid {
  /** A yes or no for each cell. */
  @FunctionalInterface
  public interface CellTest {
    boolean test(int x, int y);
  }

  private final int width;
  private final int height;
  private final BitSet open;

  private Grid(int width, int height, BitSet open) {
    this.width = width;
    this.height = height;
    this.open = open;
  }

  /**
   * Asks {@code isOpen} about each cell once, row by row. The size must pass {@link #checkSize}.
   */
  public static Grid of(int width, int height, CellTest isOpen) {
    BitSet open = new BitSet(width * height);
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        if (isOpen.test(x, y)) {
          open.set(y * width + x);
        }
      }
    }
    return new Grid(width, height, open);
  }

  /** Refuses a size past the limits. Call it before allocating anything of that size. */
  public static void checkSize(String place, long width, long height) throws InputException {
    checkSize(place, width, height, "split the level");
  }

  /** The same, with what to do about a map that is too large. */
  public static void checkSize(String place, long width, long height, String remedy)
      throws InputException {
    String problem;
    if (width < 1 || height < 1) {
      problem = "a map needs at least one cell";
    } else if (width > Limits.MAX_SIDE || height > Limits.MAX_SIDE) {
      problem = "the limit is 32,767 cells a side; " + remedy;
    } else if (width * height > Limits.MAX_CELLS) {
      problem = "the limit is 67,108,864 (64 Mi) cells in all; " + remedy;
    } else {
      return;
    }
    throw new InputException(
        String.format(
            Locale.ROOT, "%s: the map is %d x %d, but %s", place, width, height, problem));
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  public boolean isOpen(int x, int y) {
    return x >= 0 && y >= 0 && x < width && y < height && open.get(y * width + x);
  }

  public int openCount() {
    return open.cardinality();
  }

  /** The same level with its rows in reverse order. */
  public Grid flippedY() {
    return of(width, height, (x, y) -> isOpen(x, height - 1 - y));
  }

  /** The cells at which a unit of {@code size} x {@code size} cells can have its top left. */
  public Grid forAgent(int size) {
    return size == 1 ? this : withRun(size, 1, 0).withRun(size, 0, 1);
  }

  /** Keeps the cells that begin {@code length} open cells in direction (dx, dy), east or south. */
  private Grid withRun(int length, int dx, int dy) {
    BitSet kept = new BitSet(width * height);
    int[] runOfLine = new int[Math.max(width, height)];
    for (int y = height - 1; y >= 0; y--) {
      for (int x = width - 1; x >= 0; x--) {
        int line = x * dy + y * dx;
        runOfLine[line] = isOpen(x, y) ? runOfLine[line] + 1 : 0;
        kept.set(y * width + x, runOfLine[line] >= length);
      }
    }
    return new Grid(width, height, kept);
  }
}
