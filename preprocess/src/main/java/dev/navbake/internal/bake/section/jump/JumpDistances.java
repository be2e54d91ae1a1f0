package dev.navbake.internal.bake.section.jump;

import dev.navbake.internal.bake.core.SectionWriter;
import dev.navbake.internal.bake.section.cells.Cells;
import dev.navbake.internal.format.GridBits;
import dev.navbake.internal.format.JumpTable;
import dev.navbake.internal.grid.Direction;
import dev.navbake.internal.grid.Jump;
import dev.navbake.internal.grid.Jumps;
import dev.navbake.internal.grid.MoveRule;
import dev.navbake.internal.grid.Point;
import java.nio.ByteBuffer;

/** The eight jumps from every open cell, from which the tables, lists and graphs are all made. */
public final class JumpDistances implements Jumps {
  public final GridBits grid;

  private final MoveRule rule;
  private final char[] jumps;
  private final char[] windows;

  public JumpDistances(GridBits grid) {
    this.grid = grid;
    rule = grid.rule;
    windows = new char[grid.width * grid.height];
    jumps = new char[Direction.COUNT * windows.length];
    Cells.along(
        grid, Direction.EAST, (x, y) -> windows[y * grid.width + x] = (char) grid.window(x, y));
    // A sweep stops where one of its rays finds a jump point, so rays come first.
    for (int directions : new int[] {rule.rays(), rule.sweeps()}) {
      for (int rest = directions; rest != 0; rest &= rest - 1) {
        int direction = Direction.first(rest);
        Cells.along(
            grid, Direction.opposite(direction), (x, y) -> fill(y * grid.width + x, direction));
      }
    }
  }

  /** The jump from a cell given by its number. */
  public int jump(int cell, int direction) {
    return jumps[Direction.COUNT * cell + direction];
  }

  /** The window of an open cell given by its number. */
  public int window(int cell) {
    return windows[cell];
  }

  @Override
  public int ray(int x, int y, int direction) {
    return jump(y * grid.width + x, direction);
  }

  @Override
  public long fork(int x, int y, int sweep, int leftRay, int rightRay) {
    return Jump.fork(ray(x, y, leftRay), ray(x, y, sweep), ray(x, y, rightRay));
  }

  /** How far a run goes before a wall, or a cell with a forced neighbour. */
  public int stepsToEnd(int point, int direction) {
    int cell = grid.cellNumber(point);
    int steps = 0;
    while (true) {
      int jump = jump(cell, direction);
      steps += Jump.steps(jump);
      cell += Jump.steps(jump) * grid.stride(direction);
      if (!Jump.findsJumpPoint(jump) || rule.hasForcedNeighbour(direction, windows[cell])) {
        return steps;
      }
    }
  }

  /** The jump-table section. */
  public ByteBuffer toSection() {
    int[] points = Cells.byTile(grid, (x, y) -> true);
    SectionWriter.checkFits((long) JumpTable.CELL_BYTES * points.length);
    SectionWriter out = Cells.indexOf(grid, points);
    for (int point : points) {
      for (int direction = 0; direction < Direction.COUNT; direction++) {
        out.u16(ray(Point.x(point), Point.y(point), direction));
      }
    }
    return out.finish();
  }

  private void fill(int cell, int direction) {
    if (Direction.isIn(rule.moves(windows[cell]), direction)) {
      int next = cell + grid.stride(direction);
      int jump =
          isJumpPoint(next, direction)
              ? Jump.toJumpPoint(1)
              : jump(next, direction) + Jump.toWall(1);
      jumps[Direction.COUNT * cell + direction] = (char) jump;
    }
  }

  private boolean isJumpPoint(int cell, int arrival) {
    return rule.hasForcedNeighbour(arrival, windows[cell])
        || (rule.isSweep(arrival)
            && (Jump.findsJumpPoint(jump(cell, rule.rayOf(arrival, -1)))
                || Jump.findsJumpPoint(jump(cell, rule.rayOf(arrival, 1)))));
  }
}
