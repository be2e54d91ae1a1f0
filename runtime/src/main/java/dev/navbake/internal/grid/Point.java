package dev.navbake.internal.grid;

/** A cell as one int that is never negative: y in the high half, x in the low. */
public final class Point {
  private Point() {}

  public static int of(int x, int y) {
    return (y << 16) + x;
  }

  public static int x(int point) {
    return point & 0xFFFF;
  }

  public static int y(int point) {
    return point >>> 16;
  }

  public static int moved(int point, int direction, int steps) {
    return point + steps * of(Direction.dx(direction), Direction.dy(direction));
  }

  /** The direction with the signs of the move between two points. */
  public static int direction(int from, int to) {
    return Direction.of(x(to) - x(from), y(to) - y(from));
  }

  /** The larger of the distances across and down: the steps between two points of one line. */
  public static int stepsBetween(int from, int to) {
    return Math.max(Math.abs(x(to) - x(from)), Math.abs(y(to) - y(from)));
  }

  /** 1 if the way from a through b to c bends at b, else 0. It does not if b is a or c. */
  public static int bend(int a, int b, int c) {
    int cross = (x(b) - x(a)) * (y(c) - y(b)) - (y(b) - y(a)) * (x(c) - x(b));
    return (cross | -cross) >>> 31;
  }
}
