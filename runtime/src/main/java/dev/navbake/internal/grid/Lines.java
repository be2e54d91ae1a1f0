package dev.navbake.internal.grid;

/** Numbers the parallel lines of cells in a direction, and the cells along each. */
public final class Lines {
  private final int width;
  private final int height;

  public Lines(int width, int height) {
    this.width = width;
    this.height = height;
  }

  private int count(int direction) {
    if (Direction.isDiagonal(direction)) {
      return width + height - 1;
    }
    return Direction.dx(direction) == 0 ? width : height;
  }

  /** With the lines of a set of directions numbered in turn, the number of each one's first. */
  public int[] firstLines(int directions) {
    int[] first = new int[Direction.COUNT + 1];
    for (int direction = 0; direction < Direction.COUNT; direction++) {
      int lines = Direction.isIn(directions, direction) ? count(direction) : 0;
      first[direction + 1] = first[direction] + lines;
    }
    return first;
  }

  /** The line through a cell. A direction and its opposite number their lines alike. */
  public int lineOf(int x, int y, int direction) {
    switch (direction & 3) {
      case 0:
        return x;
      case 1:
        return x + y;
      case 2:
        return y;
      default:
        return x - y + height - 1;
    }
  }

  /** A cell's place on its line, which grows by one with each step in the direction. */
  public int placeOf(int x, int y, int direction) {
    if (direction == Direction.NORTH) {
      return height - 1 - y;
    }
    if (direction == Direction.SOUTH) {
      return y;
    }
    return direction < Direction.SOUTH ? x : width - 1 - x;
  }
}
