package dev.navbake.internal.bake.tools.check;

/** The two ends of a path. */
public record Query(int startX, int startY, int goalX, int goalY) {
  public static Query of(Cell start, Cell goal) {
    return new Query(start.x(), start.y(), goal.x(), goal.y());
  }

  public Cell start() {
    return new Cell(startX, startY);
  }

  public Cell goal() {
    return new Cell(goalX, goalY);
  }

  /** Returns the ends as the {@code path} command takes them. */
  @Override
  public String toString() {
    return start() + " " + goal();
  }
}
