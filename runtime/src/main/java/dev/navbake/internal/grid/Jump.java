package dev.navbake.internal.grid;

/** How far a run goes, as one int: its steps, and whether a jump point or a wall ends it. */
public final class Jump {
  private Jump() {}

  public static int toJumpPoint(int steps) {
    return (steps << 1) | 1;
  }

  /** {@code steps} lead to the last cell that can be entered. */
  public static int toWall(int steps) {
    return steps << 1;
  }

  public static int steps(int jump) {
    return jump >> 1;
  }

  public static boolean findsJumpPoint(int jump) {
    return (jump & 1) != 0;
  }

  /** The jumps along a sweep and its two rays, as one long. */
  public static long fork(int left, int onward, int right) {
    return left | ((long) onward << 16) | ((long) right << 32);
  }

  public static int left(long fork) {
    return (int) fork & 0xFFFF;
  }

  public static int onward(long fork) {
    return (int) fork >>> 16;
  }

  public static int right(long fork) {
    return (int) (fork >>> 32) & 0xFFFF;
  }
}
