package dev.navbake.internal.grid;

/** The map cut into tiles of 8x8 cells. Tiles, and the cells of a tile, are numbered by rows. */
public final class Tiles {
  public static final int SIDE = 8;
  public static final int CELLS = SIDE * SIDE;

  private Tiles() {}

  /** How many tiles cover a side of so many cells. */
  public static int along(int cells) {
    return (cells + SIDE - 1) >> 3;
  }

  public static int count(int width, int height) {
    return along(width) * along(height);
  }

  public static int tileOf(int x, int y, int tilesAcross) {
    return (y >> 3) * tilesAcross + (x >> 3);
  }

  public static int cellOf(int x, int y) {
    return ((y & 7) << 3) | (x & 7);
  }

  /** The inverse of {@link #tileOf} and {@link #cellOf}, as a {@link Point}. */
  public static int pointOf(int tile, int cell, int tilesAcross) {
    return Point.of(
        tile % tilesAcross * SIDE + (cell & 7), tile / tilesAcross * SIDE + (cell >> 3));
  }
}
