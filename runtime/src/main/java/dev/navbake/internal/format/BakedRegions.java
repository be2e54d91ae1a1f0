package dev.navbake.internal.format;

import dev.navbake.internal.grid.Point;
import dev.navbake.internal.grid.Tiles;
import java.nio.ByteBuffer;

/**
 * The regions section: which connected region each open cell is in, counted from 1. A tile whose
 * open cells share one region stores just that number; any other points to a palette.
 */
public final class BakedRegions implements Regions {
  /** The tiles follow the count of regions. */
  public static final int TILES = 4;

  private final ByteBuffer bytes;
  private final GridBits grid;
  private final int tilesAcross;

  BakedRegions(ByteBuffer bytes, GridBits grid) {
    this.bytes = bytes;
    this.grid = grid;
    tilesAcross = Tiles.along(grid.width);
  }

  static int leastByteCount(int width, int height) {
    return TILES + 4 * Tiles.count(width, height);
  }

  @Override
  public int count() {
    int count = bytes.getInt(0);
    if (count < 0 || count > grid.width * grid.height) {
      throw new IndexOutOfBoundsException(count + " regions");
    }
    return count;
  }

  @Override
  public int version() {
    return 0;
  }

  @Override
  public int at(int point) {
    int x = Point.x(point);
    int y = Point.y(point);
    if (!grid.isOpen(x, y)) {
      return NONE;
    }
    int word = tileWord(x, y);
    return word >= 0 ? word : inPalette(-word, Tiles.cellOf(x, y));
  }

  private int tileWord(int x, int y) {
    return bytes.getInt(TILES + 4 * Tiles.tileOf(x, y, tilesAcross));
  }

  private int inPalette(int palette, int cell) {
    return bytes.getInt(palette + Tiles.CELLS + 4 * bytes.get(palette + cell));
  }
}
