package dev.navbake.internal.grid;

/** The eight directions, numbered clockwise from north, so that odd ones are diagonal. */
public final class Direction {
  public static final int NORTH = 0;
  public static final int EAST = 2;
  public static final int SOUTH = 4;
  public static final int WEST = 6;
  public static final int COUNT = 8;

  /** A set of directions is a mask with bit d for direction d. */
  public static final int STRAIGHTS = 0x55;

  static final int DIAGONALS = 0xAA;

  // One hex digit for each direction, or for each cell of a 3x3 window: faster than an array.
  private static final int DX_PLUS_ONE = 0x00012221;
  private static final int DY_PLUS_ONE = 0x01222100;
  private static final long BY_WINDOW_CELL = 0x345206107L;

  private Direction() {}

  public static int dx(int direction) {
    return ((DX_PLUS_ONE >> (direction << 2)) & 3) - 1;
  }

  /** South is +1. */
  public static int dy(int direction) {
    return ((DY_PLUS_ONE >> (direction << 2)) & 3) - 1;
  }

  /** The direction with the signs of (dx, dy); north for (0, 0). */
  public static int of(int dx, int dy) {
    int cell = 3 * Integer.signum(dy) + Integer.signum(dx) + 4;
    return (int) (BY_WINDOW_CELL >> (cell << 2)) & 7;
  }

  static int turned(int direction, int eighthsClockwise) {
    return (direction + eighthsClockwise) & 7;
  }

  public static int opposite(int direction) {
    return direction ^ 4;
  }

  public static boolean isDiagonal(int direction) {
    return (direction & 1) != 0;
  }

  public static boolean isIn(int set, int direction) {
    return ((set >> direction) & 1) != 0;
  }

  /** The lowest direction of a set that is not empty. */
  public static int first(int set) {
    return Integer.numberOfTrailingZeros(set);
  }
}
