package dev.navbake.internal.search;

import dev.navbake.internal.format.GridBits;
import dev.navbake.internal.format.Regions;
import dev.navbake.internal.grid.Point;
import dev.navbake.internal.grid.Tiles;

/**
 * Finds the cell nearest to a goal in a straight line. A cell's <em>rank</em> is its squared
 * distance above its point, so that the least rank also breaks ties: least y, then least x.
 */
final class Nearest {
  private Nearest() {}

  /** The nearest of a list of cells and one more. */
  static int among(PointList cells, int goal, int oneMore) {
    long best = rank(Point.x(oneMore), Point.y(oneMore), goal);
    for (int index = 0; index < cells.size(); index++) {
      best = Math.min(best, rank(Point.x(cells.get(index)), Point.y(cells.get(index)), goal));
    }
    return (int) best;
  }

  /** The nearest open cell in the region of an open cell, by rings of tiles round the goal. */
  static int inRegionOf(int member, int goal, GridBits grid, Regions regions) {
    int region = regions.at(member);
    int centreX = Point.x(goal) / Tiles.SIDE;
    int centreY = Point.y(goal) / Tiles.SIDE;
    int lastX = Tiles.along(grid.width) - 1;
    int lastY = Tiles.along(grid.height) - 1;
    long best = rank(Point.x(member), Point.y(member), goal);
    for (int ring = 0; mayHoldBetter(ring, best); ring++) {
      for (int y = Math.max(0, centreY - ring); y <= Math.min(lastY, centreY + ring); y++) {
        boolean wholeRow = Math.abs(y - centreY) == ring;
        int first = wholeRow ? Math.max(0, centreX - ring) : centreX - ring;
        for (int x = first; x <= Math.min(lastX, centreX + ring); x += wholeRow ? 1 : 2 * ring) {
          long cells = x < 0 ? 0 : regions.candidates(x * Tiles.SIDE, y * Tiles.SIDE, region);
          if (cells != 0) {
            best = inTile(x * Tiles.SIDE, y * Tiles.SIDE, cells, goal, grid, best);
          }
        }
      }
    }
    return (int) best;
  }

  private static boolean mayHoldBetter(int ring, long best) {
    long gap = Math.max(0, (ring - 1) * Tiles.SIDE + 1);
    return gap * gap <= best >>> 32;
  }

  private static long inTile(int left, int top, long cells, int goal, GridBits grid, long toBeat) {
    int column = Math.max(0, Math.min(Tiles.SIDE - 1, Point.x(goal) - left));
    int onMap = (1 << Math.min(Tiles.SIDE, grid.width - left)) - 1;
    long best = toBeat;
    for (int y = top; y < Math.min(top + Tiles.SIDE, grid.height); y++) {
      if (rank(left + column, y, goal) >= best) {
        continue;
      }
      int row = (int) (grid.cellsFrom(left, y) & (cells >>> (Tiles.SIDE * (y - top)))) & onMap;
      int after = row & (-1 << column);
      int before = row - after;
      if (after != 0) {
        best = Math.min(best, rank(left + Integer.numberOfTrailingZeros(after), y, goal));
      }
      if (before != 0) {
        best = Math.min(best, rank(left + 31 - Integer.numberOfLeadingZeros(before), y, goal));
      }
    }
    return best;
  }

  private static long rank(int x, int y, int goal) {
    long dx = (long) x - Point.x(goal);
    long dy = (long) y - Point.y(goal);
    return ((dx * dx + dy * dy) << 32) | Point.of(x, y);
  }
}
