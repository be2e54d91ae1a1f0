package dev.navbake;

import dev.navbake.internal.format.GridBits;
import dev.navbake.internal.format.Terrain;
import dev.navbake.internal.grid.Cost;
import dev.navbake.internal.grid.Point;
import dev.navbake.internal.grid.PointList;
import dev.navbake.internal.search.Sight;

/**
 * A path: its start, each turn, and its goal. Neighbouring points lie on one walkable straight or
 * diagonal line, unless a {@linkplain #isLink link} joins them or the path has been {@linkplain
 * PathFinder#smooth smoothed}.
 *
 * <p>The caller owns it and reuses it: each query replaces what it holds, and it allocates only to
 * hold more points than it ever has. It is not safe for several threads.
 */
public final class GridPath {
  final PointList points = new PointList();

  private long cost;

  /** What {@link #cost} would be for a cost of 1, or 0 if the path was found on a plain map. */
  private long costOfOne;

  private boolean anyAngle;

  /** The width and height of the map that the path was found on, as a point. */
  private int mapSize;

  /** Makes an empty path. */
  public GridPath() {}

  /** Returns the number of points: 0 with no path, and 1 if the start is the goal. */
  public int size() {
    return points.size();
  }

  /**
   * Returns the column of a point.
   *
   * @throws IndexOutOfBoundsException unless the index is from 0 to {@code size() - 1}
   */
  public int x(int index) {
    return Point.x(point(index));
  }

  /**
   * Returns the row of a point.
   *
   * @throws IndexOutOfBoundsException unless the index is from 0 to {@code size() - 1}
   */
  public int y(int index) {
    return Point.y(point(index));
  }

  /**
   * Returns whether the way from a point to the next is a link, such as stairs or a teleport. It is
   * false for the last point.
   *
   * @throws IndexOutOfBoundsException unless the index is from 0 to {@code size() - 1}
   */
  public boolean isLink(int index) {
    point(index);
    return index + 1 < size() && points.endsLink(index + 1);
  }

  /**
   * Returns the length in cells, with a diagonal step as the root of 2 and a link as nothing; 0 if
   * the path is empty.
   */
  public double length() {
    if (!anyAngle && costOfOne == 0) {
      return Cost.length(cost);
    }
    double length = 0;
    for (int index = 1; index < size(); index++) {
      double dx = x(index) - x(index - 1);
      double dy = y(index) - y(index - 1);
      length += points.endsLink(index) ? 0 : Math.sqrt(dx * dx + dy * dy);
    }
    // Rounding must not make a smoothed path longer than it was.
    return costOfOne == 0 ? Math.min(length, Cost.length(cost)) : length;
  }

  /**
   * Returns what the path costs, links included. Where every step costs its length, that is {@link
   * #length}.
   */
  public double cost() {
    return costOfOne == 0 ? length() : Cost.toDouble(cost, costOfOne);
  }

  /**
   * Adds every cell between the turns, so that each point is one step or one link from the one
   * before.
   *
   * @throws IllegalStateException if smoothing has dropped points from the path, or it came from a
   *     file with false data
   */
  public void expandToCells() {
    if (anyAngle) {
      throw new IllegalStateException("a smoothed path does not run from cell to cell");
    }
    checkFitsItsMap();
    points.fillInSteps();
  }

  /** Returns the points as text, such as {@code [(0, 0), (2, 2)]}. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder("[");
    for (int index = 0; index < size(); index++) {
      text.append(index == 0 ? "(" : ", (").append(x(index)).append(", ").append(y(index));
      text.append(')');
    }
    return text.append(']').toString();
  }

  void clear() {
    points.resize(0);
    cost = 0;
    anyAngle = false;
  }

  /** Notes that the points are now a path of this cost on this terrain. */
  void setCost(long cost, Terrain terrain) {
    this.cost = cost;
    costOfOne = terrain.costOfOne();
    mapSize = Point.of(terrain.grid.width, terrain.grid.height);
    anyAngle = false;
  }

  /**
   * A true path stays on its map and enters no cell twice. Queries do not spend time on checking
   * that, so whatever goes on to walk a path must.
   */
  void checkFitsItsMap() {
    int width = Point.x(mapSize);
    int height = Point.y(mapSize);
    int cellsLeft = width * height;
    for (int index = 0; index < size(); index++) {
      int steps = index == 0 ? 1 : points.stepsTo(index);
      cellsLeft -= steps;
      if (x(index) >= width || y(index) >= height || steps == 0 || cellsLeft < 0) {
        throw NavMap.falseData(null);
      }
    }
  }

  /** Refuses a path that a caller has brought from a larger map. */
  void checkIsOn(GridBits grid) {
    checkFitsItsMap();
    for (int index = 0; index < size(); index++) {
      if (!grid.contains(x(index), y(index))) {
        throw new IllegalArgumentException("the path was found on another map");
      }
    }
  }

  /** Whether the path can be walked on a terrain that it is on. */
  boolean isAllowedBy(Terrain terrain) {
    if (!anyAngle) {
      return terrain.price(points) < Terrain.BARRED;
    }
    for (int index = 1; index < size(); index++) {
      if (!Sight.isClear(terrain.grid, points.get(index - 1), points.get(index))) {
        return false;
      }
    }
    return true;
  }

  void markAnyAngle() {
    anyAngle = true;
  }

  private int point(int index) {
    if (index < 0 || index >= points.size()) {
      throw new IndexOutOfBoundsException("point " + index + " of a path of " + points.size());
    }
    return points.get(index);
  }
}
