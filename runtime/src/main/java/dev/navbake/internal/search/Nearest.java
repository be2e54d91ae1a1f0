package dev.navbake.internal.search;

import dev.navbake.internal.format.GridBits;
import dev.navbake.internal.format.Terrain;
import dev.navbake.internal.grid.Direction;
import dev.navbake.internal.grid.Point;
import dev.navbake.internal.grid.PointList;
import dev.navbake.internal.map.Reach;

/**
 * Finds the reachable places at which a unit's body is nearest to a goal in a straight line. It
 * goes outward row by row, and along a row from span to span, since the cells of a span can all be
 * reached or none can. A place's <em>rank</em> is its squared distance, less that of the map's edge
 * so that nothing overflows.
 */
final class Nearest {
  private Nearest() {}

  /**
   * Returns the least rank, and lists its places in {@code ties}: x and y of the first, then of the
   * second, and so on. The start must be open; the goal may be anywhere.
   */
  static long list(
      Terrain terrain, Reach reach, int start, int goalX, int goalY, int size, PointList ties) {
    GridBits grid = terrain.grid;
    int column = Math.max(0, Math.min(goalX, grid.width - 1));
    int row = Math.max(0, Math.min(goalY, grid.height - 1));
    int left = Math.max(0, column - size + 1);
    long offX = 2 * Math.abs((long) goalX - column);
    long offY = 2 * Math.abs((long) goalY - row);
    long best = rank(Point.x(start) - column, offX, size) + rank(Point.y(start) - row, offY, size);
    ties.resize(0);
    // The rows alternate: the goal's, one above, one below. It ends once both sides are too far.
    for (int turn = 0, misses = 0; misses < 2; turn++) {
      int y = row + ((turn >> 1) ^ -(turn & 1));
      long ofRow = rank(y - row, offY, size);
      if (y < 0 || y >= grid.height || ofRow > best) {
        misses++;
        continue;
      }
      misses = 0;
      long rank;
      for (int x = left;
          (x = grid.nextOpen(x, y, grid.width)) < grid.width
              && (rank = ofRow + rank(x - column, offX, size)) <= best;
          x++) {
        boolean connects = reach.connects(start, Point.of(x, y));
        best = connects ? note(ties, x, y, rank, best) : best;
        // Up to the goal's column, the next place of a span is just as near.
        if (x >= column) {
          if (connects) {
            break;
          }
          x += terrain.twoWaySteps(x, y, Direction.EAST);
        }
      }
      for (int x = left - 1;
          (x = grid.previousOpen(x, y)) >= 0
              && (rank = ofRow + rank(x - column, offX, size)) <= best;
          x--) {
        if (reach.connects(start, Point.of(x, y))) {
          best = note(ties, x, y, rank, best);
          break;
        }
        x -= terrain.twoWaySteps(x, y, Direction.WEST);
      }
    }
    return best;
  }

  /** Of the ties, the one with the least y, then the least x. */
  static int first(PointList ties) {
    int first = Integer.MAX_VALUE;
    for (int index = 0; index < ties.size(); index += 2) {
      first = Math.min(first, Point.of(ties.get(index), ties.get(index + 1)));
    }
    return first;
  }

  private static long note(PointList ties, int x, int y, long rank, long best) {
    ties.resize(rank < best ? 0 : ties.size());
    ties.add(x);
    ties.add(y);
    return rank;
  }

  /**
   * The part of a rank along one axis.
   *
   * @param past how far the place is past the cell of the map that is nearest to the goal
   * @param off twice the way from that cell to the goal
   */
  private static long rank(int past, long off, int size) {
    int gap = Math.max(0, Math.max(past, 1 - size - past));
    return gap * (gap + off);
  }
}
