package dev.navbake.internal.search;

import dev.navbake.internal.format.Terrain;
import dev.navbake.internal.grid.Direction;
import dev.navbake.internal.grid.Point;
import dev.navbake.internal.grid.PointList;

/** Gives a path fewer turns, on the grid or at any angle. Its ends and its links stay. */
public final class Shaper {
  /** Costs that differ by a smaller part are taken as equal. */
  public static final double ROUNDING = 1e-12;

  private static final int ALL_OPEN = 0x1FF;

  private final PointList spare = new PointList();
  private Terrain terrain;
  private double girth;

  /** Sets the map, and the {@linkplain Sight girth} that a new line must clear. */
  public Shaper on(Terrain newTerrain, double newGirth) {
    terrain = newTerrain;
    girth = newGirth;
    return this;
  }

  /** Reorders the steps of a path that is not empty, at the same cost. */
  public void straighten(PointList path) {
    for (int round = 0; round < 2; round++) {
      gather(path, spare, true);
      gather(spare, path, false);
    }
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
  private void gather(PointList from, PointList into, boolean isBackward) {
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
          if (Point.direction(b, c) != direction && commutes(b, c, shift, isBackward)) {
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
  private boolean commutes(int b, int c, int shift, boolean isBackward) {
    int corner = b + shift;
    if (!terrain.grid.contains(Point.x(corner), Point.y(corner))) {
      return false;
    }
    long price = price(b, corner, c + shift, isBackward);
    return price < Terrain.BARRED
        && (terrain.isPlain || price == price(b, c, c + shift, isBackward));
  }

  private long price(int from, int via, int to, boolean isBackward) {
    long first = terrain.runPrice(isBackward ? to : from, via);
    return first < Terrain.BARRED ? first + terrain.runPrice(via, isBackward ? from : to) : first;
  }

  /** Drops points until no point that is left has neighbours that a shortcut joins. */
  public void dropPoints(PointList path) {
    int kept = 0;
    for (int index = 0; index < path.size(); index++) {
      int point = path.get(index);
      boolean byLink = path.endsLink(index);
      while (kept >= 2
          && !byLink
          && !path.endsLink(kept - 1)
          && canReplace(path.get(kept - 2), path.get(kept - 1), point, point)) {
        kept--;
      }
      path.set(kept++, point, byLink);
    }
    path.resize(kept);
  }

  /**
   * Pulls a path of runs taut. A taut line bends only beside a wall or other ground, so those of
   * its cells become points; after the needless ones are dropped, each that is left moves to the
   * one that makes the way shortest. A step that cuts a corner keeps both its ends.
   */
  public void tighten(PointList path) {
    spare.resize(0);
    for (int index = 0; index < path.size(); index++) {
      int to = path.get(index);
      for (int back = index == 0 ? 0 : path.stepsTo(index) - 1; back > 0; back--) {
        int cell = Point.moved(to, Point.direction(to, path.get(index - 1)), back);
        if (isAtEdge(cell)) {
          spare.add(cell);
        }
      }
      spare.add(to);
      spare.set(spare.size() - 1, to, path.endsLink(index));
    }
    path.copy(spare);
    dropPoints(path);
    int first = 0;
    for (int index = 1; index + 1 < path.size(); index++) {
      int from = path.get(index - 1);
      int to = path.get(index + 1);
      while (spare.get(first) != from) {
        first++;
      }
      boolean isFixed = path.endsLink(index) || path.endsLink(index + 1);
      for (int other = first + 1; !isFixed && spare.get(other) != to; other++) {
        int via = spare.get(other);
        if (length(from, via, to) < length(from, path.get(index), to)
            && canReplace(from, path.get(index), via, to)) {
          path.set(index, via);
        }
      }
    }
    dropPoints(path);
  }

  private boolean isAtEdge(int cell) {
    boolean isAtEdge =
        terrain.grid.window(Point.x(cell), Point.y(cell)) != ALL_OPEN || terrain.bars(cell) != 0;
    for (int corner = 1; corner < Direction.COUNT && !isAtEdge; corner += 2) {
      isAtEdge = terrain.weight(Point.moved(cell, corner, 1)) != terrain.weight(cell);
    }
    return isAtEdge;
  }

  /** Whether a way is clear by another point, and no dearer by either measure of a line's cost. */
  private boolean canReplace(int from, int old, int via, int to) {
    boolean can =
        Sight.isClear(terrain, via, to, girth) && Sight.isClear(terrain, from, via, girth);
    for (double share = 0; can && !terrain.isPlain && share < 1; share += 0.5) {
      can = cost(from, via, to, share) <= cost(from, old, to, share) * (1 + ROUNDING);
    }
    return can;
  }

  private double cost(int from, int via, int to, double share) {
    return Sight.cost(terrain, from, via, share) + Sight.cost(terrain, via, to, share);
  }

  private static double length(int from, int via, int to) {
    return length(from, via) + length(via, to);
  }

  private static double length(int from, int to) {
    int dx = Point.x(to) - Point.x(from);
    int dy = Point.y(to) - Point.y(from);
    return Math.sqrt(dx * dx + dy * dy);
  }
}
