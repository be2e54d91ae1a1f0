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
    long best = rank(Point.x(start), column, goalX, size) + rank(Point.y(start), row, goalY, size);
    ties.resize(0);
    // The rows alternate: the goal's, one above, one below. It ends once both sides are too far.
    for (int turn = 0, misses = 0; misses < 2; turn++) {
      int y = row + ((turn >> 1) ^ -(turn & 1));
      long ofRow = rank(y, row, goalY, size);
      misses = y < 0 || y >= grid.height || ofRow > best ? misses + 1 : 0;
      for (int way = 1; misses == 0 && way >= -1; way -= 2) {
        for (int x = way > 0 ? left : left - 1; ; x += way) {
          x = way > 0 ? grid.nextOpen(x, y, grid.width) : grid.previousOpen(x, y);
          long rank = ofRow + rank(x, column, goalX, size);
          if (x < 0 || x >= grid.width || rank > best) {
            break;
          }
          if (reach.connects(start, Point.of(x, y))) {
            ties.resize(rank < best ? 0 : ties.size());
            ties.add(x);
            ties.add(y);
            best = rank;
          }
          if (x < left || x >= column) {
            x += way * terrain.twoWaySteps(x, y, way > 0 ? Direction.EAST : Direction.WEST);
          }
          if (way > 0 ? x >= grid.width - 1 : x <= 0) {
            break;
          }
        }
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

  /** The part of a rank along one axis, on which {@code onMap} is the nearest to the goal. */
  private static long rank(int place, int onMap, long goal, int size) {
    long gap = Math.max(0, Math.max(place - onMap, onMap - place - size + 1));
    return gap * (gap + 2 * Math.abs(goal - onMap));
  }
}
