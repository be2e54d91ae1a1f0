package dev.navbake;

import dev.navbake.internal.grid.Point;
import dev.navbake.internal.grid.PointList;
import dev.navbake.internal.search.Flood;

/**
 * The cheapest cost between one cell, its <em>origin</em>, and each cell within a limit: where a
 * unit can move this turn, or the way to a goal for a whole crowd. {@link PathFinder#floodFrom} and
 * {@link PathFinder#floodTo} fill it.
 *
 * <p>It tells of the map as it was then, and does not follow later edits. The caller owns it and
 * reuses it; it takes 12 bytes for each cell of the largest map that it has served. Any number of
 * threads may read it while none fills it.
 */
public final class DistanceField {
  final Flood flood = new Flood();

  /** Makes an empty field. */
  public DistanceField() {}

  /**
   * Returns the cost between the origin and a cell. It is {@link Double#POSITIVE_INFINITY} for a
   * cell that is past the limit, cut off, blocked or off the map.
   */
  public double cost(int x, int y) {
    long cost = flood.cost(x, y);
    return cost < 0 ? Double.POSITIVE_INFINITY : flood.terrain.toDouble(cost);
  }

  /** Returns how many cells have a finite cost. The origin is the first; the rest have no order. */
  public int size() {
    return flood.size;
  }

  /**
   * Returns the column of one of the cells.
   *
   * @throws IndexOutOfBoundsException unless the index is from 0 to {@code size() - 1}
   */
  public int x(int index) {
    return Point.x(cell(index));
  }

  /**
   * Returns the row of one of the cells.
   *
   * @throws IndexOutOfBoundsException unless the index is from 0 to {@code size() - 1}
   */
  public int y(int index) {
    return Point.y(cell(index));
  }

  /**
   * Returns the column of the cell that is one step or link nearer to the origin on a cheapest way:
   * after {@code floodTo} where a unit goes next, and after {@code floodFrom} where it came from.
   * For the origin, and for a cell that is not in the field, it is {@code x}.
   */
  public int nextX(int x, int y) {
    return flood.cost(x, y) < 0 ? x : Point.x(flood.previous(Point.of(x, y)));
  }

  /** Returns the row that goes with {@link #nextX}. */
  public int nextY(int x, int y) {
    return flood.cost(x, y) < 0 ? y : Point.y(flood.previous(Point.of(x, y)));
  }

  /**
   * Replaces {@code path} with a cheapest one: from the origin to a cell after {@code floodFrom},
   * and from the cell to the origin after {@code floodTo}.
   *
   * @return whether the cell is in the field; if not, the path is left empty
   */
  public boolean path(int x, int y, GridPath path) {
    path.clear();
    long cost = flood.cost(x, y);
    if (cost < 0) {
      return false;
    }
    PointList points = path.points;
    int point = Point.of(x, y);
    points.add(point);
    for (int next; (next = flood.previous(point)) != point; point = next) {
      if (flood.isInward) {
        points.append(next, flood.cameByLink(point));
      } else {
        points.prependStep(next, flood.cameByLink(point));
      }
    }
    if (!flood.isInward) {
      points.reverse();
    }
    path.setCost(cost, flood.terrain);
    return true;
  }

  private int cell(int index) {
    if (index < 0 || index >= flood.size) {
      throw new IndexOutOfBoundsException("cell " + index + " of a field of " + flood.size);
    }
    return flood.cell(index);
  }
}
