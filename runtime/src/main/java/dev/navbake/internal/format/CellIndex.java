package dev.navbake.internal.format;

import dev.navbake.internal.grid.Tiles;
import java.nio.ByteBuffer;

/**
 * Numbers a set of cells tile by tile, so that a table needs no room for the others and near cells
 * have near rows. It begins a section: for each tile, a mask of members and the first one's number.
 */
public final class CellIndex {
  private static final int TILE_BYTES = 12;

  private final ByteBuffer bytes;
  private final int tilesAcross;
  private final int tileCount;

  public CellIndex(ByteBuffer section, int width, int height) {
    bytes = section;
    tilesAcross = Tiles.along(width);
    tileCount = Tiles.count(width, height);
  }

  /** Where the table that follows the index begins. */
  public int end() {
    return (int) Header.aligned((long) TILE_BYTES * tileCount);
  }

  public boolean contains(int x, int y) {
    long members = bytes.getLong(TILE_BYTES * Tiles.tileOf(x, y, tilesAcross));
    return ((members >>> Tiles.cellOf(x, y)) & 1) != 0;
  }

  /** The number of a member. */
  public int rank(int x, int y) {
    int tile = TILE_BYTES * Tiles.tileOf(x, y, tilesAcross);
    long before = bytes.getLong(tile) & ((1L << Tiles.cellOf(x, y)) - 1);
    return bytes.getInt(tile + 8) + Long.bitCount(before);
  }
}
