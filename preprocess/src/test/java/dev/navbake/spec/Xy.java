package dev.navbake.spec;

import java.util.List;
import java.util.stream.IntStream;

/** A cell. */
record Xy(int x, int y) {
  private static final int[] DX = {0, 1, 1, 1, 0, -1, -1, -1};
  private static final int[] DY = {-1, -1, 0, 1, 1, 1, 0, -1};

  Xy step(int direction) {
    return step(direction, 1);
  }

  Xy step(int direction, int steps) {
    return new Xy(x + steps * DX[direction & 7], y + steps * DY[direction & 7]);
  }

  /** The direction with the signs of the way to another cell; -1 for this one. */
  int toward(Xy other) {
    for (int direction = 0; direction < 8; direction++) {
      if (DX[direction] == Integer.signum(other.x - x)
          && DY[direction] == Integer.signum(other.y - y)) {
        return direction;
      }
    }
    return -1;
  }

  int stepsTo(Xy other) {
    return Math.max(Math.abs(other.x - x), Math.abs(other.y - y));
  }

  /** The cells that a unit of this size covers when it stands here. */
  List<Xy> covered(int size) {
    return IntStream.range(0, size * size)
        .mapToObj(at -> new Xy(x + at % size, y + at / size))
        .toList();
  }

  /** The point read as a {@code u32}, which orders cells by rows. */
  int packed() {
    return (y << 16) | x;
  }

  int slot() {
    return 8 * (y % 8) + x % 8;
  }

  @Override
  public String toString() {
    return "(" + x + "," + y + ")";
  }
}
