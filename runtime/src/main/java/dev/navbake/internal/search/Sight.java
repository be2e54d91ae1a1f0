package dev.navbake.internal.search;

import dev.navbake.internal.format.GridBits;
import dev.navbake.internal.format.Terrain;
import dev.navbake.internal.grid.Direction;
import dev.navbake.internal.grid.MoveRule;
import dev.navbake.internal.grid.Point;

/**
 * Straight lines at any angle: whether one can be walked, and what it costs. The centre of cell (x,
 * y) is at (x, y), and between centres the arithmetic is exact.
 *
 * <p>A <em>girth</em>, from 0 to 1, is the width of a square that moves along the line. A terrain's
 * cells are the places of the unit, so for one of size N a girth g clears a body of N - 1 + g.
 */
public final class Sight {
  /** Forgives the rounding in the position of a unit that is on its way along a clear line. */
  public static final double SLACK = 1e-7;

  private static final int ALL_OPEN = 0x1FF;

  private Sight() {}

  public static boolean isClear(Terrain terrain, int from, int to, double girth) {
    return isClear(terrain, Point.x(from), Point.y(from), to, girth);
  }

  /**
   * Whether each cell that the line from (u, v) on the map enters is open, and each side and corner
   * that it crosses may be crossed that way. The square reaches any other cell or side only by
   * covering one of its corners, so it is enough to test those.
   */
  public static boolean isClear(Terrain terrain, double u, double v, int to, double girth) {
    GridBits grid = terrain.grid;
    int x = (int) (u + 0.5);
    int y = (int) (v + 0.5);
    int stepX = Point.x(to) < u ? -1 : 1;
    int stepY = Point.y(to) < v ? -1 : 1;
    double across = (Point.x(to) - u) * stepX;
    double down = (Point.y(to) - v) * stepY;
    double reach = girth / 2 - SLACK;
    double band = reach * (across + down);
    // Positive if the line leaves this cell by its side, negative if by its top or bottom.
    double lead = ((y - v) * stepY + 0.5) * across - ((x - u) * stepX + 0.5) * down;
    while (grid.isOpen(x, y)) {
      if (Point.of(x, y) == to) {
        return true;
      }
      // The corner ahead, and those ahead of the two cells behind unless they are behind the start.
      if (reach > 0
          && (terrain.hasBars || grid.window(x, y) != ALL_OPEN)
          && ((Math.abs(lead) < band && !isFree(terrain, x, y, stepX, stepY))
              || (Math.abs(lead + down) < band
                  && (x - u) * stepX + reach > 0.5
                  && !isFree(terrain, x - stepX, y, stepX, stepY))
              || (Math.abs(lead - across) < band
                  && (y - v) * stepY + reach > 0.5
                  && !isFree(terrain, x, y - stepY, stepX, stepY)))) {
        return false;
      }
      int dx = stepX;
      int dy = stepY;
      if (lead >= SLACK) {
        dy = 0;
        lead -= down;
      } else if (lead <= -SLACK) {
        dx = 0;
        lead += across;
      } else if (grid.rule.seesBetween(
          (grid.isOpen(x + dx, y) ? 1 : 0) + (grid.isOpen(x, y + dy) ? 1 : 0))) {
        lead += across - down;
      } else {
        return false;
      }
      if (isBarred(terrain, x, y, dx, dy)) {
        return false;
      }
      x += dx;
      y += dy;
    }
    return false;
  }

  /**
   * What a line costs, as the user counts it, whether or not it is clear. It is cut into as many
   * equal steps as it crosses columns, or rows if those are more, and each pays for the dearest
   * cell that the line meets in the column that it enters.
   *
   * @param shareOfLeft 0 for that cost; with a half, each step pays half for the column that it
   *     leaves, which is never less than to pay for each cell by the length that lies in it
   */
  public static double cost(Terrain terrain, int from, int to, double shareOfLeft) {
    int dx = Point.x(to) - Point.x(from);
    int dy = Point.y(to) - Point.y(from);
    int steps = Point.stepsBetween(from, to);
    int drift = Math.min(Math.abs(dx), Math.abs(dy));
    int onward = Math.abs(dx) == steps ? Integer.signum(dx) : Point.of(0, Integer.signum(dy));
    int aside = Point.of(Integer.signum(dx), Integer.signum(dy)) - onward;
    double weights = shareOfLeft * (terrain.weight(from) - terrain.weight(to));
    for (int step = 1; step <= steps; step++) {
      int centre = 2 * step * drift + steps;
      int first = from + step * onward + (centre - drift) / (2 * steps) * aside;
      int last = from + step * onward + (centre + Math.max(0, drift - 1)) / (2 * steps) * aside;
      weights += Math.max(terrain.weight(first), terrain.weight(last));
    }
    // The stretch for a diagonal that is not the root of 2 keeps a straight line the shortest way.
    double slope = (double) drift / Math.max(1, steps);
    double diagonal = (double) terrain.diagonal / terrain.straight;
    double excess = diagonal * diagonal - 2;
    double stretch = excess * slope * (excess > 0 ? 1 : slope);
    return weights * Math.sqrt(1 + slope * slope + stretch) / terrain.unit();
  }

  /** Whether no wall, thick or thin, touches the corner that a diagonal step passes. */
  private static boolean isFree(Terrain terrain, int x, int y, int dx, int dy) {
    return terrain.grid.contains(x, y)
        && terrain.grid.isOpen(x, y)
        && Direction.isIn(
            MoveRule.NO_CORNER_CUTTING.moves(terrain.grid.window(x, y)), Direction.of(dx, dy))
        && !isBarred(terrain, x, y, dx, dy);
  }

  private static boolean isBarred(Terrain terrain, int x, int y, int dx, int dy) {
    return terrain.hasBars && Direction.isIn(terrain.bars(Point.of(x, y)), Direction.of(dx, dy));
  }
}
