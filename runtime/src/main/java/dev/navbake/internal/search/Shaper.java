package dev.navbake.internal.search;

import dev.navbake.internal.format.Terrain;
import dev.navbake.internal.grid.Point;
import dev.navbake.internal.grid.PointList;

/** Gives a path fewer turns, on the grid or at any angle. Its ends and its links stay. */
public final class Shaper {
  /** Costs that differ by a smaller part are taken as equal. */
  private static final double ROUNDING = 1e-12;

  private Shaper() {}

  /** Reorders the steps of a path that is not empty, at the same cost. */
  public static void straighten(Terrain terrain, PointList path, PointList spare) {
    gather(terrain, path, spare, true);
    gather(terrain, spare, path, false);
  }

  /**
   * Copies a path in reverse order, and makes each run as long as it can be by moving to it the
   * steps of the next run but one. Where all of them move, two turns are gone.
   *
   * <pre>
   * a - b              a - - - b
   *      \        to            \
   *       c - - d                d
   * </pre>
   */
  private static void gather(Terrain terrain, PointList from, PointList into, boolean isBackward) {
    into.resize(0);
    into.add(from.get(from.size() - 1));
    for (int index = from.size() - 2; index >= 0; index--) {
      int d = from.get(index);
      int last = into.size() - 1;
      boolean byLink = from.endsLink(index + 1);
      if (last > 0 && !byLink && !into.endsLink(last)) {
        int b = into.get(last - 1);
        int c = into.get(last);
        int direction = Point.direction(c, d);
        int steps = Point.stepsBetween(c, d);
        // With no such run before, to move only some of the steps would add a turn.
        boolean joins =
            last > 1
                && !into.endsLink(last - 1)
                && Point.direction(into.get(last - 2), b) == direction;
        for (int moved = steps; moved >= (joins ? 1 : steps); moved--) {
          int shift = Point.moved(0, direction, moved);
          if (Point.direction(b, c) != direction && commutes(terrain, b, c, shift, isBackward)) {
            into.resize(last);
            into.append(b + shift, false);
            into.append(c + shift, false);
            break;
          }
        }
      }
      into.append(d, byLink);
    }
  }

  /** Whether the shift can come before the run from b to c, for what it costs after it. */
  private static boolean commutes(Terrain terrain, int b, int c, int shift, boolean isBackward) {
    int corner = b + shift;
    if (!terrain.grid.contains(Point.x(corner), Point.y(corner))) {
      return false;
    }
    long price = price(terrain, b, corner, c + shift, isBackward);
    return price < Terrain.BARRED
        && (terrain.isPlain || price == price(terrain, b, c, c + shift, isBackward));
  }

  private static long price(Terrain terrain, int from, int via, int to, boolean isBackward) {
    long first = terrain.runPrice(isBackward ? to : from, via);
    return first < Terrain.BARRED ? first + terrain.runPrice(via, isBackward ? from : to) : first;
  }

  /**
   * Drops points until no point that is left has neighbours that a shortcut joins, for a
   * {@linkplain Sight girth}.
   */
  public static void dropPoints(Terrain terrain, PointList path, double girth) {
    int kept = 0;
    for (int index = 0; index < path.size(); index++) {
      int point = path.get(index);
      boolean byLink = path.endsLink(index);
      while (kept >= 2
          && !byLink
          && !path.endsLink(kept - 1)
          && canReplace(terrain, girth, path.get(kept - 2), path.get(kept - 1), point, point)) {
        kept--;
      }
      path.set(kept++, point, byLink);
    }
    path.resize(kept);
  }

  /**
   * Drops points, and then slides each that is left toward its two neighbours, by a half of the
   * way, a quarter and so on, wherever that makes the path shorter. It so comes to lie near its
   * corner.
   */
  public static void tighten(Terrain terrain, PointList path, double girth) {
    dropPoints(terrain, path, girth);
    for (int index = 1; index + 1 < path.size(); index++) {
      int from = path.get(index - 1);
      int to = path.get(index + 1);
      for (int side = -1;
          side <= 1 && !path.endsLink(index) && !path.endsLink(index + 1);
          side += 2) {
        int end = path.get(index + side);
        for (int parts = 2; parts <= 2 * Point.stepsBetween(path.get(index), end); parts *= 2) {
          int old = path.get(index);
          float dx = (float) (Point.x(end) - Point.x(old)) / parts;
          float dy = (float) (Point.y(end) - Point.y(old)) / parts;
          // Not Math.round, which under TeaVM takes a negative half the other way.
          int via = old + Point.of((int) Math.floor(dx + 0.5), (int) Math.floor(dy + 0.5));
          if (length(from, via) + length(via, to) < length(from, old) + length(old, to)
              && canReplace(terrain, girth, from, old, via, to)) {
            path.set(index, via);
          }
        }
      }
    }
    dropPoints(terrain, path, girth);
  }

  /** Whether a way is clear by another point, and no dearer by either measure of a line's cost. */
  private static boolean canReplace(
      Terrain terrain, double girth, int from, int old, int via, int to) {
    boolean can =
        Sight.isClear(terrain, via, to, girth) && Sight.isClear(terrain, from, via, girth);
    for (double share = 0; can && !terrain.isPlain && share < 1; share += 0.5) {
      can =
          cost(terrain, from, via, to, share)
              <= cost(terrain, from, old, to, share) * (1 + ROUNDING);
    }
    return can;
  }

  private static double cost(Terrain terrain, int from, int via, int to, double share) {
    return Sight.cost(terrain, from, via, share) + Sight.cost(terrain, via, to, share);
  }

  public static double length(int from, int to) {
    int dx = Point.x(to) - Point.x(from);
    int dy = Point.y(to) - Point.y(from);
    return Math.sqrt(dx * dx + dy * dy);
  }
}
