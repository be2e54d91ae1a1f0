package dev.navbake;

import dev.navbake.internal.format.GridBits;
import dev.navbake.internal.format.Terrain;
import dev.navbake.internal.grid.CellWriter;
import dev.navbake.internal.grid.Cost;
import dev.navbake.internal.grid.Point;
import dev.navbake.internal.grid.PointList;
import dev.navbake.internal.search.Shaper;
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

  private final CellWriter cellWriter = new CellWriter();
  private long cost;

  /** What {@link #cost} would be for a cost of 1, or 0 if the path was found on a plain map. */
  private long costOfOne;

  private boolean anyAngle;

  /** While it is at any angle: the girth that it was smoothed for, and what it costs. */
  private double girth;

  private double smoothedCost;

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
      length +=
          points.endsLink(index) ? 0 : Shaper.length(points.get(index - 1), points.get(index));
    }
    // Rounding must not make a smoothed path longer than it was.
    return costOfOne == 0 ? Math.min(length, Cost.length(cost)) : length;
  }

  /**
   * Returns what the path costs, links included. Where every step costs its length, that is {@link
   * #length}.
   *
   * <p>A smoothed path costs what its lines did when it was smoothed. A line is cut into as many
   * equal steps as it crosses columns, or rows if those are more. Each costs its length times the
   * dearest cell that the line meets in the column or row that the step enters, so a straight or
   * diagonal line costs just what its steps on the grid do. If the map's diagonal has a length
   * other than the root of 2, that of a slanting step is stretched to agree with it.
   */
  public double cost() {
    if (anyAngle) {
      return smoothedCost;
    }
    return costOfOne == 0 ? length() : Cost.toDouble(cost, costOfOne);
  }

  /**
   * Adds every cell between the turns, so that each point is one step or one link from the one
   * before.
   *
   * @throws IllegalStateException if smoothing has taken the path off the grid, or it came from a
   *     file with false data
   */
  public void expandToCells() {
    if (anyAngle) {
      throw new IllegalStateException("a smoothed path does not run from cell to cell");
    }
    if (!cellWriter.expand(points, Point.x(mapSize), Point.y(mapSize))) {
      throw NavMap.falseData(null);
    }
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

  /** Whether the path can be walked, from one of its points on, on a terrain that it is on. */
  boolean isAllowedBy(Terrain terrain, int first) {
    if (!anyAngle && first == 0) {
      return terrain.price(points) < Terrain.BARRED;
    }
    boolean isAllowed = terrain.grid.isOpen(points.get(first));
    for (int index = first + 1; isAllowed && index < size(); index++) {
      int to = points.get(index);
      // A link is there for good, and a single step may cut what the movement rule lets it.
      double cleared = anyAngle && points.stepsTo(index) > 1 ? girth : 0;
      isAllowed =
          points.endsLink(index)
              ? terrain.linkPrice(points.get(index - 1), to) < Terrain.BARRED
              : Sight.isClear(terrain, points.get(index - 1), to, cleared);
    }
    return isAllowed;
  }

  void straighten(Terrain terrain, PointList spare) {
    checkIsOn(terrain.grid);
    if (anyAngle) {
      throw new IllegalStateException("a smoothed path does not run from cell to cell");
    }
    try {
      if (size() > 2) {
        Shaper.straighten(terrain, points, spare);
      }
    } catch (IndexOutOfBoundsException e) {
      clear();
      throw NavMap.falseData(e);
    }
  }

  void smooth(Terrain terrain, double newGirth, boolean tightens) {
    checkIsOn(terrain.grid);
    if (anyAngle && newGirth > girth) {
      throw new IllegalStateException("the path has been smoothed for a smaller body");
    }
    int sizeBefore = size();
    double costBefore = cost();
    if (newGirth > 0 && !anyAngle && terrain.grid.rule.cutsCorners()) {
      // A step that cuts a corner must stand alone, for a longer line is held to the girth.
      expandToCells();
    }
    if (tightens) {
      Shaper.tighten(terrain, points, newGirth);
    } else {
      Shaper.dropPoints(terrain, points, newGirth);
    }
    if (size() < sizeBefore || (tightens && size() > 0)) {
      anyAngle = true;
      girth = newGirth;
      double sum = terrain.isPlain ? length() : 0;
      for (int index = 1; !terrain.isPlain && index < size(); index++) {
        int from = points.get(index - 1);
        int to = points.get(index);
        if (points.endsLink(index)) {
          long price = terrain.linkPrice(from, to);
          sum += price < Terrain.BARRED ? terrain.toDouble(price) : Double.POSITIVE_INFINITY;
        } else {
          sum += Sight.cost(terrain, from, to, 0);
        }
      }
      // Rounding must not make it dearer; only an edit since it was found can.
      smoothedCost = sum < costBefore * (1 + 1e-9) ? Math.min(sum, costBefore) : sum;
    }
  }

  private int point(int index) {
    if (index < 0 || index >= points.size()) {
      throw new IndexOutOfBoundsException("point " + index + " of a path of " + points.size());
    }
    return points.get(index);
  }
}
