package dev.navbake.internal.bake.tools.check;

/** A column and a row. */
public record Cell(int x, int y) {
  /** In a straight line. */
  public double distanceTo(Cell other) {
    return Math.hypot(other.x - x, other.y - y);
  }

  /** Returns the cell as the command line takes it. */
  @Override
  public String toString() {
    return x + "," + y;
  }
}
