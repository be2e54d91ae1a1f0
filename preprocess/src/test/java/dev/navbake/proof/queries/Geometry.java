package dev.navbake.proof.queries;

import dev.navbake.internal.bake.core.Layout;
import dev.navbake.internal.bake.core.Surface.Side;
import java.util.HashSet;
import java.util.Set;

/** A line between two places of a level, where cell (0, 0) lies between (0, 0) and (1, 1). */
record Geometry(double fromX, double fromY, double toX, double toY) {
  /** A body may touch a wall, and a float cannot tell that from so slight an overlap. */
  private static final double GRAZE = 2e-5;

  /** The walls, thick and thin, that a square meets as its centre moves along the line. */
  Set<String> wallsMet(Layout level, double body) {
    Set<String> met = new HashSet<>();
    double half = body / 2 - GRAZE;
    for (int y = low(fromY, toY, body); y <= Math.max(fromY, toY) + body; y++) {
      for (int x = low(fromX, toX, body); x <= Math.max(fromX, toX) + body; x++) {
        if (!level.grid().isOpen(x, y)
            && shareIn(x - half, y - half, 1 + 2 * half, 1 + 2 * half) > 0) {
          met.add(x + "," + y);
        }
        // A point is given a little width, so that it can be caught crossing a thin wall.
        double thick = Math.max(half, 0);
        if (isWall(level, x, y, Side.LEFT)
            && (half > 0 || (fromX - x) * (toX - x) < 0)
            && shareIn(x - thick - 1e-9, y - half, 2 * thick + 2e-9, 1 + 2 * half) > 0) {
          met.add("left of " + x + "," + y);
        }
        if (isWall(level, x, y, Side.TOP)
            && (half > 0 || (fromY - y) * (toY - y) < 0)
            && shareIn(x - half, y - thick - 1e-9, 1 + 2 * half, 2 * thick + 2e-9) > 0) {
          met.add("top of " + x + "," + y);
        }
      }
    }
    return met;
  }

  /** The share of the line that lies inside a box; for a line of no length, 1 or 0. */
  double shareIn(double left, double top, double width, double height) {
    double[] span = {0, 1};
    clip(span, fromX, toX, left, left + width);
    clip(span, fromY, toY, top, top + height);
    return Math.max(0, span[1] - span[0]);
  }

  double length() {
    return Math.hypot(toX - fromX, toY - fromY);
  }

  private static void clip(double[] span, double from, double to, double low, double high) {
    if (from == to) {
      span[1] = from > low && from < high ? span[1] : -1;
      return;
    }
    double one = (low - from) / (to - from);
    double other = (high - from) / (to - from);
    span[0] = Math.max(span[0], Math.min(one, other));
    span[1] = Math.min(span[1], Math.max(one, other));
  }

  private static int low(double from, double to, double body) {
    return (int) Math.floor(Math.min(from, to) - body);
  }

  private static boolean isWall(Layout level, int x, int y, Side side) {
    int width = level.grid().width();
    int height = level.grid().height();
    return Math.min(x + side.dx, y + side.dy) >= 0
        && x < width
        && y < height
        && level.surface().barsEntry(x, y, side)
        && level.surface().barsEntry(x + side.dx, y + side.dy, side.opposite());
  }
}
