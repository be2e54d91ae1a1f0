package dev.navbake.internal.search;

import dev.navbake.internal.format.BitPlane;
import dev.navbake.internal.format.GridBits;
import dev.navbake.internal.grid.Direction;
import dev.navbake.internal.grid.Point;
import dev.navbake.internal.grid.PointList;
import dev.navbake.internal.map.Overlay;

/**
 * Checks a baked path against an edited map, and where it is barred looks for a way round that
 * costs no more. There usually is one, since the steps of a <em>stretch</em> that takes only one
 * straight and one diagonal direction cost the same in any order.
 *
 * <pre>
 * a . . . . . .      a * * * . . .
 * . * . . . . .  to  . . . . * . .
 * . . * # * * b      . . . # . * b
 * </pre>
 */
final class Mender {
  /** A flood looks at so many cells of each line, and their first one's place is kept above. */
  private static final int WINDOW = 48;

  private final PointList mended = new PointList();
  private final PointList turns = new PointList();

  /** For each line of a flood, the cells that it reached, then those that a diagonal step did. */
  private long[] reached = new long[0];

  /** After a failure, the ends of the first and last segments that could not be mended. */
  int firstFault;

  int lastFault;

  /** Makes a baked path from an open cell one that costs the same now, or else returns false. */
  boolean mend(Overlay places, PointList path) {
    int index = 1;
    while (index < path.size() && places.keeps(path, index)) {
      index++;
    }
    if (index == path.size()) {
      return true;
    }
    boolean canReorder = places.terrain().isPlain && places.grid.rule.hasDiagonals();
    mended.copy(path);
    mended.resize(index);
    firstFault = 0;
    for (; index < path.size(); index++) {
      boolean isKept = places.keeps(path, index);
      int end = isKept || !canReorder ? 0 : reorder(places.grid, path, index, 1);
      end = isKept || !canReorder || end > 0 ? end : reorder(places.grid, path, index, -1);
      if (end > 0) {
        index = end;
      } else {
        mended.append(path.get(index), path.endsLink(index));
        firstFault = isKept || firstFault > 0 ? firstFault : index;
        lastFault = isKept ? lastFault : index;
      }
    }
    if (firstFault == 0) {
      path.copy(mended);
    }
    return firstFault == 0;
  }

  /**
   * Mends the stretch of a segment's direction and the next one to a side. Returns the index of its
   * end in the path, or 0 if no order of its steps is free.
   */
  private int reorder(GridBits grid, PointList path, int index, int side) {
    int direction = Point.direction(path.get(index - 1), path.get(index));
    int directions = (1 << direction) | (1 << ((direction + side) & 7));
    int first = mended.size() - 1;
    while (first > 0 && goes(mended, first, directions)) {
      first--;
    }
    int last = index;
    while (last + 1 < path.size() && goes(path, last + 1, directions)) {
      last++;
    }
    int from = mended.get(first);
    if (last - index + mended.size() - 1 - first == 0 || !flood(grid, from, path.get(last))) {
      return 0;
    }
    if (turns.get(0) != from) {
      turns.reverse();
    }
    mended.resize(first + 1);
    for (int turn = 1; turn < turns.size(); turn++) {
      mended.append(turns.get(turn), false);
    }
    return last;
  }

  private static boolean goes(PointList path, int index, int directions) {
    return Direction.isIn(directions, Point.direction(path.get(index - 1), path.get(index)));
  }

  /**
   * Finds the turns of a free path between two cells that is as short as on an empty map. Each of
   * its steps goes one line along the longer axis, and stays in its place on the line or goes one
   * up, so a word of cells takes the step at once. The window slides with the foremost cell.
   */
  private boolean flood(GridBits grid, int one, int other) {
    // With the halves of the points swapped, x is the place on a line and y the line either way.
    int swap =
        Math.abs(Point.x(one) - Point.x(other)) > Math.abs(Point.y(one) - Point.y(other)) ? 16 : 0;
    BitPlane plane = swap == 0 ? grid.rows : grid.columns;
    boolean rises =
        Point.x(Integer.rotateLeft(one, swap)) <= Point.x(Integer.rotateLeft(other, swap));
    int from = Integer.rotateLeft(rises ? one : other, swap);
    int to = Integer.rotateLeft(rises ? other : one, swap);
    int steps = Math.abs(Point.y(to) - Point.y(from));
    int sign = Integer.signum(Point.y(to) - Point.y(from));
    if (reached.length == 0) {
      reached = new long[2 * Math.max(grid.width, grid.height)];
    }
    int sidesNeeded = grid.rule.openSidesNeeded();
    int base = Point.x(from);
    long cells = plane.from(plane.bit(base, Point.y(from)));
    long reach = cells & 1;
    reached[0] = reach | ((long) base << WINDOW);
    for (int step = 1; step <= steps && reach != 0; step++) {
      int slides = (int) (reach >>> (WINDOW - 1));
      base += slides;
      reach >>>= slides;
      cells >>>= slides;
      long next = plane.from(plane.bit(base, Point.y(from) + step * sign));
      long sides =
          sidesNeeded == 2 ? cells & (next << 1) : sidesNeeded == 1 ? cells | (next << 1) : -1;
      long diagonal = (reach << 1) & sides & next;
      long notPastTheEnd = (2L << Math.min(Point.x(to) - base, WINDOW)) - 1;
      reach = ((reach & next) | diagonal) & notPastTheEnd;
      reached[2 * step] = reach | ((long) base << WINDOW);
      reached[2 * step + 1] = diagonal;
      cells = next;
    }
    if (reach == 0 || !wasReached(steps, Point.x(to))) {
      return false;
    }
    traceBack(to, steps, sign, swap);
    return true;
  }

  /** Keeps each direction for as long as it can, so that the path has few turns. */
  private void traceBack(int to, int steps, int sign, int swap) {
    turns.resize(0);
    int point = to;
    boolean wasDiagonal = false;
    for (int step = steps; step > 0; step--) {
      int offset = Point.x(point) - (int) (reached[2 * step] >>> WINDOW);
      boolean isDiagonal =
          wasDiagonal
              ? ((reached[2 * step + 1] >>> offset) & 1) != 0
              : !wasReached(step - 1, Point.x(point));
      if (step == steps || isDiagonal != wasDiagonal) {
        turns.add(Integer.rotateLeft(point, swap));
      }
      point -= Point.of(isDiagonal ? 1 : 0, sign);
      wasDiagonal = isDiagonal;
    }
    turns.add(Integer.rotateLeft(point, swap));
  }

  private boolean wasReached(int step, int place) {
    int offset = place - (int) (reached[2 * step] >>> WINDOW);
    return offset < WINDOW && ((reached[2 * step] >>> offset) & 1) != 0;
  }
}
