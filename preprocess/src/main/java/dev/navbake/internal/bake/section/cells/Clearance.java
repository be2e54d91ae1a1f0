package dev.navbake.internal.bake.section.cells;

import dev.navbake.internal.format.GridBits;
import dev.navbake.internal.grid.Direction;
import dev.navbake.internal.grid.Point;

/** Tests a one-turn path in constant time, from how far each cell sees in four directions. */
public final class Clearance {
  /** East, south-east, south and south-west: a line is looked at from its first cell. */
  private static final int DIRECTIONS = 4;

  private final GridBits grid;
  private final char[] steps;

  public Clearance(GridBits grid) {
    this.grid = grid;
    steps = new char[DIRECTIONS * grid.width * grid.height];
    Cells.along(grid, Direction.opposite(Direction.EAST + 1), this::fill);
  }

  /** Whether the one-turn path between two open cells, sweep first, can be walked. */
  public boolean isDirect(int from, int to) {
    int pivot = grid.rule.pivot(from, to);
    return isWalkable(from, pivot) && isWalkable(pivot, to);
  }

  private boolean isWalkable(int from, int to) {
    int first = Math.min(from, to);
    int direction = Point.direction(first, Math.max(from, to));
    return from == to || steps[indexOf(first, direction)] >= Point.stepsBetween(from, to);
  }

  private void fill(int x, int y) {
    int point = Point.of(x, y);
    int moves = grid.moves(x, y);
    for (int direction = Direction.EAST; direction < Direction.WEST; direction++) {
      if (Direction.isIn(moves, direction)) {
        int next = Point.moved(point, direction, 1);
        steps[indexOf(point, direction)] = (char) (steps[indexOf(next, direction)] + 1);
      }
    }
  }

  private int indexOf(int point, int direction) {
    return DIRECTIONS * grid.cellNumber(point) + direction - Direction.EAST;
  }
}
