package dev.navbake.internal.bake.hubs;

import dev.navbake.internal.bake.core.IntList;
import dev.navbake.internal.bake.terrain.Cells;
import dev.navbake.internal.format.GridBits;
import dev.navbake.internal.grid.Direction;
import dev.navbake.internal.grid.Jump;
import dev.navbake.internal.grid.MoveRule;
import dev.navbake.internal.grid.Point;

/**
 * The corners at which a shortest path may have to bend, and the scan that connects a cell to them.
 *
 * <p>A cell connects to a corner if every shortest path of an empty map between them is open and
 * passes no other corner (Uras, Koenig and Hernández, 2013). A taut path only grazes an obstacle,
 * so a corner counts only on the <em>slant</em> that is tangent to its own:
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
  }

  static int[] pointsOf(GridBits grid) {
    return Cells.byTile(grid, (x, y) -> slantsAt(grid, x, y) != 0);
  }

  int slantsOf(int corner) {
    return slantsOfCell[grid.cellNumber(points[corner])];
  }

  /**
   * Adds the corners to which a cell connects on a set of slants; one may come twice. Returns a
   * bound on the steps to any cell that is reached with no corner on the way.
   */
  int connect(int point, int slants, IntList corners) {
    int cell = grid.cellNumber(point);
    for (int direction = 0; direction < Direction.COUNT; direction += 2) {
      int rising = jump(cell, 0, direction);
      int falling = jump(cell, 1, direction);
      int nearer = freeSteps(rising) < freeSteps(falling) ? rising : falling;
      if (Jump.findsJumpPoint(nearer)) {
        corners.add(cornerOfCell[cell + Jump.steps(nearer) * stride(direction)]);
      }
    }
    int reach = 0;
    for (int sweeps = rule.sweeps(); sweeps != 0; sweeps &= sweeps - 1) {
      int sweep = Direction.first(sweeps);
      for (int side = -1; side <= 1; side += 2) {
        int ray = rule.rayOf(sweep, side);
        int slant = slantOf(sweep, ray);
        if (((slants >> slant) & 1) != 0) {
          reach = Math.max(reach, scanWedge(cell, sweep, ray, slant, side, corners));
        }
      }
    }
    return reach;
  }

  /** Each ray may go no farther than the one before, so that all the paths between are open. */
  private int scanWedge(int from, int sweep, int ray, int slant, int side, IntList corners) {
    int sweepStride = stride(sweep);
    int rayStride = stride(ray);
    int extent = freeSteps(jump(from, slant, ray));
    int reach = extent;
    int cell = from;
    for (int steps = 1; Direction.isIn(movesOfCell[cell], sweep); steps++) {
      cell += sweepStride;
      if (((slantsOfCell[cell] >> slant) & 1) != 0) {
        // The two wedges of a diagonal end at one corner.
        if (side > 0 || !rule.hasDiagonals()) {
          corners.add(cornerOfCell[cell]);
        }
        break;
      }
      int jump = jump(cell, slant, ray);
      if (Jump.findsJumpPoint(jump) && Jump.steps(jump) <= extent) {
        corners.add(cornerOfCell[cell + Jump.steps(jump) * rayStride]);
      }
      extent = Math.min(extent, freeSteps(jump));
      reach = Math.max(reach, steps + extent);
    }
    return reach + 1;
  }

  private static int freeSteps(int jump) {
    return Jump.steps(jump) - (jump & 1);
  }

  /** 0 for travel that rises to the right, 1 for travel that falls. */
  private static int slantOf(int direction, int other) {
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
    if (Direction.isIn(movesOfCell[cell], direction)) {
      int next = cell + stride(direction);
      for (int slant = 0; slant < 2; slant++) {
        boolean corner = ((slantsOfCell[next] >> slant) & 1) != 0;
        int jump = corner ? Jump.toJumpPoint(1) : jump(next, slant, direction) + Jump.toWall(1);
        jumps[Direction.COUNT * cell + direction + slant] = (char) jump;
      }
    }
  }

  private int jump(int cell, int slant, int direction) {
    return jumps[Direction.COUNT * cell + direction + slant];
  }

  private int stride(int direction) {
    return Direction.dy(direction) * grid.width + Direction.dx(direction);
  }
}
