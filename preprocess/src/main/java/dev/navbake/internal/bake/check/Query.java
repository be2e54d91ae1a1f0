package dev.navbake.internal.bake.check;

/** The two ends of a path. */
public record Query(int startX, int startY, int goalX, int goalY) {
  /** Returns the ends as the {@code path} command takes them. */
  @Override
  public String toString() {
    return startX + "," + startY + " " + goalX + "," + goalY;
  }
}
