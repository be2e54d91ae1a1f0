package dev.navbake.internal.search;

import dev.navbake.internal.format.GridBits;
import dev.navbake.internal.grid.Point;
import dev.navbake.internal.grid.PointList;

/** Lines of sight between the centres of cells on the map, in exact arithmetic. */
public final class Sight {
  private Sight() {}

  /** Every cell that the line enters is open, and every corner that it hits may be passed. */
  public static boolean isClear(GridBits grid, int from, int to) {
    int x = Point.x(from);
    int y = Point.y(from);
    int stepX = Integer.signum(Point.x(to) - x);
    int stepY = Integer.signum(Point.y(to) - y);
    int across = Math.abs(Point.x(to) - x);
    int down = Math.abs(Point.y(to) - y);
    // Positive if the line leaves this cell by its side, negative if by its top or bottom.
    int lead = across - down;
    while (grid.isOpen(x, y)) {
      if (Point.of(x, y) == to) {
        return true;
      }
      int side = lead;
      if (side == 0) {
        int open = (grid.isOpen(x + stepX, y) ? 1 : 0) + (grid.isOpen(x, y + stepY) ? 1 : 0);
        if (!grid.rule.seesBetween(open)) {
          return false;
        }
      }
      if (side >= 0) {
        x += stepX;
        lead -= 2 * down;
      }
      if (side <= 0) {
        y += stepY;
        lead += 2 * across;
      }
    }
    return false;
  }

  /** Drops points until the two neighbours of none that is left see each other. */
  public static void smooth(GridBits grid, PointList path) {
    int kept = 0;
    for (int index = 0; index < path.size(); index++) {
      int point = path.get(index);
      while (kept >= 2 && isClear(grid, path.get(kept - 2), point)) {
        kept--;
      }
      path.set(kept++, point);
    }
    path.resize(kept);
  }
}
