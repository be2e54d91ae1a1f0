package dev.navbake.internal.format;

import dev.navbake.internal.grid.Point;
import dev.navbake.internal.grid.Tiles;
import java.nio.ByteBuffer;

/**
 * The regions section: which connected region each open cell is in, counted from 1. A tile whose
 * open cells share one region stores just that number; any other points to a palette.
 */
public final class Regions {
  public static final int NONE = 0;

  /** The tiles follow the count of regions. */
  public static final int TILES = 4;

  private final ByteBuffer bytes;
  private final GridBits grid;
  private final int tilesAcross;

  Regions(ByteBuffer bytes, GridBits grid) {
    this.bytes = bytes;
    this.grid = grid;
    tilesAcross = Tiles.along(grid.width);
  }

  static int leastByteCount(int width, int height) {
    return TILES + 4 * Tiles.count(width, height);
  }

  public int count() {
    return bytes.getInt(0);
  }

  /** The region of a cell on the map, or {@link #NONE} if it is blocked. */
  public int at(int point) {
    int x = Point.x(point);
    int y = Point.y(point);
    if (!grid.isOpen(x, y)) {
      return NONE;
    }
    int word = tileWord(x, y);
    return word >= 0 ? word : inPalette(-word, Tiles.cellOf(x, y));
  }

  public boolean connects(int from, int to) {
    int region = at(from);
    return region != NONE && region == at(to);
  }

  /**
   * The cells of the tile at (x, y) that are in a region if they are open, one bit each. Blocked
   * cells may be among them.
   */
  public long candidates(int x, int y, int region) {
    int word = tileWord(x, y);
    if (word >= 0) {
      return word == region ? -1L : 0;
    }
    long cells = 0;
    for (int cell = 0; cell < Tiles.CELLS; cell++) {
      cells |= (inPalette(-word, cell) == region ? 1L : 0) << cell;
    }
    return cells;
  }

  private int tileWord(int x, int y) {
    return bytes.getInt(TILES + 4 * Tiles.tileOf(x, y, tilesAcross));
  }

  private int inPalette(int palette, int cell) {
    return bytes.getInt(palette + Tiles.CELLS + 4 * bytes.get(palette + cell));
  }
}
