package dev.navbake.internal.bake.section.hubs;

import dev.navbake.internal.bake.section.cells.Cells;
import dev.navbake.internal.format.GridBits;
import dev.navbake.internal.grid.Direction;
import dev.navbake.internal.grid.Jump;
import dev.navbake.internal.grid.MoveRule;
import dev.navbake.internal.grid.Point;

/**
 * The corners at which a shortest path may have to bend.
 *
 * <p>A taut path only grazes an obstacle, so a corner counts only on the <em>slant</em> that is
 * tangent to its own:
 *
 * <pre>
 * # . /     The wall is north-west of c. Paths that rise to the right may bend at c, and paths
 * . c .     that fall to the right pass it by. Where corners may be cut there is no such simple
 * / . .     geometry, and every jump point is a corner on both slants.
 * </pre>
 */
final class Corners {
  static final int BOTH_SLANTS = 3;

  final GridBits grid;
  final int[] points;

  private final MoveRule rule;
  private final byte[] slantsOfCell;
  private final byte[] movesOfCell;
  private final int[] cornerOfCell;

  /** For each cell, slant and straight direction, the jump to the next corner of that slant. */
  private final char[] jumps;

  /**
   * Null with diagonals. A straight sweep can run beside the same wall for the height of the map.
   */
  private final char[] skips;

  Corners(GridBits grid, int[] points) {
    this.grid = grid;
    this.points = points;
    rule = grid.rule;
    int cells = grid.width * grid.height;
    slantsOfCell = new byte[cells];
    movesOfCell = new byte[cells];
    cornerOfCell = new int[cells];
    jumps = new char[Direction.COUNT * cells];
    for (int corner = 0; corner < points.length; corner++) {
      int cell = grid.cellNumber(points[corner]);
      slantsOfCell[cell] = (byte) slantsAt(grid, Point.x(points[corner]), Point.y(points[corner]));
      cornerOfCell[cell] = corner;
    }
    Cells.along(
        grid, Direction.EAST, (x, y) -> movesOfCell[y * grid.width + x] = (byte) grid.moves(x, y));
    for (int direction = 0; direction < Direction.COUNT; direction += 2) {
      int straight = direction;
      Cells.along(grid, Direction.opposite(straight), (x, y) -> fill(y * grid.width + x, straight));
    }
    skips = rule.hasDiagonals() ? null : new char[4 * cells];
    if (skips != null) {
      Cells.along(grid, Direction.SOUTH, (x, y) -> fillSkips(y * grid.width + x, Direction.NORTH));
      Cells.along(grid, Direction.NORTH, (x, y) -> fillSkips(y * grid.width + x, Direction.SOUTH));
    }
  }

  static int[] pointsOf(GridBits grid) {
    return Cells.byTile(grid, (x, y) -> slantsAt(grid, x, y) != 0);
  }

  int slantsOf(int corner) {
    return slantsOfCell[grid.cellNumber(points[corner])];
  }

  boolean isCorner(int cell, int slant) {
    return ((slantsOfCell[cell] >> slant) & 1) != 0;
  }

  int cornerAt(int cell) {
    return cornerOfCell[cell];
  }

  boolean canStep(int cell, int direction) {
    return Direction.isIn(movesOfCell[cell], direction);
  }

  /** How far a sweep may go at once, as the cells that it skips add nothing to a scan. */
  int stepsToChange(int cell, int sweep, int slant) {
    return skips == null ? 1 : skips[4 * cell + sweep / 2 + slant];
  }

  /** 0 for travel that rises to the right, 1 for travel that falls. */
  static int slantOf(int direction, int other) {
    int dx = Direction.dx(direction) + Direction.dx(other);
    return dx * (Direction.dy(direction) + Direction.dy(other)) > 0 ? 1 : 0;
  }

  private static int slantsAt(GridBits grid, int x, int y) {
    if (grid.rule.cutsCorners()) {
      return grid.rule.forcingArrivals(grid.window(x, y)) == 0 ? 0 : BOTH_SLANTS;
    }
    int slants = 0;
    for (int diagonal = 1; diagonal < Direction.COUNT; diagonal += 2) {
      int wallX = x + Direction.dx(diagonal);
      int wallY = y + Direction.dy(diagonal);
      if (!grid.isOpen(wallX, wallY) && grid.isOpen(wallX, y) && grid.isOpen(x, wallY)) {
        slants |= 1 << (1 - slantOf(diagonal, diagonal));
      }
    }
    return slants;
  }

  private void fill(int cell, int direction) {
    if (canStep(cell, direction)) {
      int next = cell + grid.stride(direction);
      for (int slant = 0; slant < 2; slant++) {
        boolean corner = isCorner(next, slant);
        int jump = corner ? Jump.toJumpPoint(1) : jump(next, slant, direction) + Jump.toWall(1);
        jumps[Direction.COUNT * cell + direction + slant] = (char) jump;
      }
    }
  }

  private void fillSkips(int cell, int sweep) {
    for (int side = -1; side <= 1 && canStep(cell, sweep); side += 2) {
      int next = cell + grid.stride(sweep);
      int ray = rule.rayOf(sweep, side);
      int slant = slantOf(sweep, ray);
      int jump = jump(next, slant, ray);
      boolean changes =
          isCorner(next, slant) || Jump.findsJumpPoint(jump) || jump != jump(cell, slant, ray);
      skips[4 * cell + sweep / 2 + slant] =
          (char) (changes ? 1 : 1 + stepsToChange(next, sweep, slant));
    }
  }

  int jump(int cell, int slant, int direction) {
    return jumps[Direction.COUNT * cell + direction + slant];
  }
}
