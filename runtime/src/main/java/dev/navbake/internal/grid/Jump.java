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
}
