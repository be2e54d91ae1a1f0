package dev.navbake.internal.search;

import dev.navbake.internal.format.GridBits;
import dev.navbake.internal.format.Terrain;
import dev.navbake.internal.grid.Direction;
import dev.navbake.internal.grid.Point;
import dev.navbake.internal.map.Reach;

/**
 * Finds the reachable cell nearest to a goal in a straight line. It goes outward row by row, and
 * along a row from span to span, since the cells of a span can all be reached or none can. A cell's
 * <em>rank</em> is its squared distance above its point, so that the least rank also breaks ties:
 * least y, then least x.
 */
final class Nearest {
  private Nearest() {}

  /** The start must be open. */
  static int reachable(Terrain terrain, Reach reach, int start, int goal) {
    long best = rank(Point.x(start), Point.y(start), goal);
    for (int apart = 0; (long) apart * apart <= best >>> 32; apart++) {
      for (int y = Point.y(goal) - apart; y <= Point.y(goal) + apart; y += Math.max(1, 2 * apart)) {
        if (y >= 0 && y < terrain.grid.height) {
          best = inRow(terrain, reach, start, goal, y, best);
        }
      }
    }
    return (int) best;
  }

  private static long inRow(Terrain terrain, Reach reach, int start, int goal, int y, long toBeat) {
    GridBits grid = terrain.grid;
    long best = toBeat;
    int x = Point.x(goal);
    while ((x = grid.nextOpen(x, y, grid.width)) < grid.width && rank(x, y, goal) < best) {
      best = reach.connects(start, Point.of(x, y)) ? rank(x, y, goal) : best;
      x += terrain.twoWaySteps(x, y, Direction.EAST) + 1;
    }
    x = Point.x(goal) - 1;
    while ((x = grid.previousOpen(x, y)) >= 0 && rank(x, y, goal) < best) {
      best = reach.connects(start, Point.of(x, y)) ? rank(x, y, goal) : best;
      x -= terrain.twoWaySteps(x, y, Direction.WEST) + 1;
    }
    return best;
  }

  private static long rank(int x, int y, int goal) {
    long dx = (long) x - Point.x(goal);
    long dy = (long) y - Point.y(goal);
    return ((dx * dx + dy * dy) << 32) | Point.of(x, y);
  }
}
