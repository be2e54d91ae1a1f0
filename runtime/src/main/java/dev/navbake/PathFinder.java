package dev.navbake;

import dev.navbake.internal.format.NavFile;
import dev.navbake.internal.grid.Point;
import dev.navbake.internal.search.Queries;
import dev.navbake.internal.search.Router;
import dev.navbake.internal.search.Sight;

/**
 * Answers queries on one map with one engine. It holds working memory, so each thread needs its
 * own. That memory grows to the largest query so far; beyond that no query allocates.
 *
 * <p>On a map with costs, <em>shortest</em> means cheapest. A finder from a {@link LiveMap} answers
 * on that map as it is. On a file with false data a query may throw {@link IllegalStateException}:
 * see {@link NavMap}.
 */
public final class PathFinder {
  final NavFile file;
  final Queries queries;

  private final Engine engine;

  /** Null for a finder of the baked map. */
  private final LiveMap live;

  PathFinder(NavMap map, Engine engine, LiveMap live) {
    file = map.file;
    this.engine = engine;
    this.live = live;
    queries = new Queries(file, engine.algorithm);
    if (live != null) {
      queries.follow(live.edited);
    }
  }

  /** Returns the engine that this finder uses. */
  public Engine engine() {
    return engine;
  }

  /** Finds a shortest path, and replaces {@code path} with it, or empties it if there is none. */
  public PathStatus find(int startX, int startY, int goalX, int goalY, GridPath path) {
    return find(startX, startY, goalX, goalY, Router.UNLIMITED, path);
  }

  /**
   * Finds a shortest path within a frame's budget. If that takes more than {@code maxExpansions}
   * nodes it returns {@link PathStatus#IN_PROGRESS}, and {@link #resume} goes on. Any other search
   * on this finder abandons it. {@link Engine#HUBS} expands nodes only on a map that has been
   * edited.
   *
   * @throws IllegalArgumentException if {@code maxExpansions} is less than 1
   */
  public PathStatus find(
      int startX, int startY, int goalX, int goalY, int maxExpansions, GridPath path) {
    checkBudget(maxExpansions);
    if (!areOnMap(startX, startY, goalX, goalY)) {
      return offMap(path);
    }
    try {
      int start = Point.of(startX, startY);
      return deliver(queries.route(start, Point.of(goalX, goalY), maxExpansions), path);
    } catch (IndexOutOfBoundsException e) {
      throw falseData(e, path);
    }
  }

  /**
   * Goes on with the search that last returned {@link PathStatus#IN_PROGRESS}, for up to {@code
   * maxExpansions} more nodes. The map may be edited in between: the path is shortest on the map as
   * it is when the search ends, and edits that have no bearing on it do not keep it from ending.
   *
   * @throws IllegalArgumentException if {@code maxExpansions} is less than 1
   * @throws IllegalStateException if no search is in progress
   */
  public PathStatus resume(int maxExpansions, GridPath path) {
    checkBudget(maxExpansions);
    if (!queries.isPaused()) {
      throw new IllegalStateException("no search is in progress: resume follows IN_PROGRESS");
    }
    try {
      return deliver(queries.resume(maxExpansions), path);
    } catch (IndexOutOfBoundsException e) {
      throw falseData(e, path);
    }
  }

  /**
   * Returns the {@linkplain GridPath#cost cost} of a shortest path without building it, or {@link
   * Double#POSITIVE_INFINITY} wherever {@link #find} would not return {@link PathStatus#FOUND}.
   */
  public double distance(int startX, int startY, int goalX, int goalY) {
    if (!areOnMap(startX, startY, goalX, goalY)) {
      queries.abandon();
      return Double.POSITIVE_INFINITY;
    }
    try {
      long cost = queries.route(Point.of(startX, startY), Point.of(goalX, goalY), Router.UNLIMITED);
      return cost < 0 ? Double.POSITIVE_INFINITY : queries.terrain().toDouble(cost);
    } catch (IndexOutOfBoundsException e) {
      throw NavMap.falseData(e);
    }
  }

  /**
   * Like {@link #find}, but if the goal is blocked or cut off it returns {@link PathStatus#NEAREST}
   * and a shortest path to the reachable cell nearest to the goal in a straight line. Of equally
   * near cells it takes the one with the least y, then the least x. The goal must be on the map. To
   * send a unit to a click, {@link #approach} is better.
   */
  public PathStatus findNearest(int startX, int startY, int goalX, int goalY, GridPath path) {
    PathStatus status = find(startX, startY, goalX, goalY, path);
    if (status != PathStatus.GOAL_BLOCKED && status != PathStatus.NO_PATH) {
      return status;
    }
    try {
      status = deliver(queries.routeNear(), path);
      return status == PathStatus.FOUND ? PathStatus.NEAREST : status;
    } catch (IndexOutOfBoundsException e) {
      throw falseData(e, path);
    }
  }

  /**
   * Finds a shortest path to the reachable place at which the unit's body is nearest to a cell, in
   * a straight line; of equally near places, to the one that is cheapest to reach. The cell may be
   * blocked, cut off or any way off the map. It may take a search for each of the equally near.
   *
   * <p>On a map that is edited in play the start may be closed. The path then begins with a step
   * out of it, or for a large unit with up to its size in steps along a row or column.
   *
   * @return {@link PathStatus#FOUND} if the body ends on the cell, or else {@link
   *     PathStatus#NEAREST}; {@link PathStatus#START_BLOCKED} if the unit cannot leave a wall, and
   *     {@link PathStatus#OUT_OF_BOUNDS} if the start is off the map
   */
  public PathStatus approach(int startX, int startY, int goalX, int goalY, GridPath path) {
    if (!file.grid.contains(startX, startY)) {
      return offMap(path);
    }
    path.clear();
    try {
      long cost = queries.approach(Point.of(startX, startY), goalX, goalY, path.points);
      if (cost < 0) {
        return PathStatus.START_BLOCKED;
      }
      path.setCost(cost, queries.terrain());
      long dx = (long) goalX - path.x(path.size() - 1);
      long dy = (long) goalY - path.y(path.size() - 1);
      boolean covers = (dx | dy) >= 0 && Math.max(dx, dy) < file.agentSize;
      return covers ? PathStatus.FOUND : PathStatus.NEAREST;
    } catch (IndexOutOfBoundsException e) {
      throw falseData(e, path);
    }
  }

  /**
   * Finds a shortest path to whichever goal is nearest by path; {@link #goalIndex} then tells
   * which. Of equally near goals it takes the first. Goals that are blocked, cut off or off the map
   * are passed over, and with none left it returns {@link PathStatus#NO_PATH}.
   *
   * @param goals x and y of the first goal, then of the second, and so on
   * @param goalCount how many goals of the array to use
   * @throws IllegalArgumentException if the array does not hold that many goals
   */
  public PathStatus findAny(int startX, int startY, int[] goals, int goalCount, GridPath path) {
    if (goalCount < 0 || goalCount > goals.length / 2) {
      throw new IllegalArgumentException(
          "an array of " + goals.length + " ints does not hold " + goalCount + " goals");
    }
    if (!file.grid.contains(startX, startY)) {
      return offMap(path);
    }
    try {
      long cost = queries.routeToAny(Point.of(startX, startY), goals, goalCount, path.points);
      if (cost < 0) {
        path.clear();
        return queries.terrain().grid.isOpen(startX, startY)
            ? PathStatus.NO_PATH
            : PathStatus.START_BLOCKED;
      }
      path.setCost(cost, queries.terrain());
      return PathStatus.FOUND;
    } catch (IndexOutOfBoundsException e) {
      throw falseData(e, path);
    }
  }

  /**
   * Fills a field with the cost from a cell to each that it can reach for {@code maxCost} or less,
   * which may be infinity. That takes time in proportion to those cells, not to the map.
   *
   * @return {@link PathStatus#FOUND}; or, with the field left empty, {@link
   *     PathStatus#START_BLOCKED} or {@link PathStatus#OUT_OF_BOUNDS}
   * @throws IllegalArgumentException if {@code maxCost} is negative or not a number
   */
  public PathStatus floodFrom(int x, int y, double maxCost, DistanceField field) {
    return flood(x, y, maxCost, field, false);
  }

  /**
   * Like {@link #floodFrom}, with the cost from each cell to this one. If this one is blocked it
   * returns {@link PathStatus#GOAL_BLOCKED}.
   */
  public PathStatus floodTo(int x, int y, double maxCost, DistanceField field) {
    return flood(x, y, maxCost, field, true);
  }

  /**
   * Returns which goal, from 0, the latest search reached if it was a {@link #findAny}; else -1.
   */
  public int goalIndex() {
    return queries.goalIndex();
  }

  /** Returns how many nodes the latest search has expanded, over all its resumptions. */
  public int nodesExpanded() {
    return queries.expanded();
  }

  /**
   * Makes every later query take these cells as blocked, following the set as it changes. Paths
   * stay exactly shortest. Null means none.
   *
   * @throws IllegalArgumentException if the set was made by another map
   * @throws IllegalStateException if the finder follows a {@link LiveMap}: close the cells there
   */
  public void setClosedCells(ClosedCells cells) {
    if (cells != null && cells.live.edited.file != file) {
      throw new IllegalArgumentException("the closed cells belong to another NavMap");
    }
    if (live == null) {
      queries.follow(cells == null ? null : cells.live.edited);
    } else if (cells != null) {
      throw new IllegalStateException("this finder follows a LiveMap; close the cells there");
    }
  }

  /**
   * Returns whether the straight line between the centres of two cells enters only open cells, and
   * crosses no side that is barred in its direction. Where it hits a corner exactly it obeys the
   * movement rule as a diagonal step does; under {@link Movement#FOUR_WAY} it needs both cells
   * beside it open. Costs and links play no part. It is false for a cell off the map.
   */
  public boolean hasLineOfSight(int fromX, int fromY, int toX, int toY) {
    return areOnMap(fromX, fromY, toX, toY)
        && Sight.isClear(queries.terrain(), fromX, fromY, Point.of(toX, toY), 0);
  }

  /**
   * Reorders the steps of a path so that it has fewer turns, though not always the fewest. It keeps
   * its ends, its links and its cost, stays on the grid, and again holds only ends and turns.
   *
   * @throws IllegalArgumentException if a point of the path is off this map
   * @throws IllegalStateException if the path has been smoothed
   */
  public void straighten(GridPath path) {
    path.straighten(queries.terrain(), queries.spare);
  }

  /**
   * Drops each point of a path whose neighbours have a {@linkplain #hasLineOfSight line of sight},
   * so that a unit walks at any angle. The ends and links stay, and the path never gets longer. On
   * a map with costs a point also stays if the shortcut would be dearer, either by {@link
   * GridPath#cost} or by the length that it runs in each cell.
   *
   * @throws IllegalArgumentException if a point of the path is off this map
   */
  public void smooth(GridPath path) {
    path.smooth(queries.terrain(), 0, false);
  }

  /**
   * Like {@link #smooth(GridPath)}, for a square that is centred on the unit and must overlap no
   * wall, thick or thin. The path may also bend at cells that were no turns, so it comes out
   * shorter, even for a body of 0. A single step that the movement rule lets cut a corner stays as
   * it is if no shortcut avoids it.
   *
   * @param body the square's width in cells; a large unit always clears its agent size less 1
   * @throws IllegalArgumentException unless the body is from 0 to the agent size, or if a point of
   *     the path is off this map
   * @throws IllegalStateException if the path has been smoothed for a smaller body
   */
  public void smooth(GridPath path, double body) {
    path.smooth(queries.terrain(), girthOf(body), true);
  }

  /** What {@link Sight} must clear for a body. */
  double girthOf(double body) {
    if (!(body >= 0 && body <= file.agentSize)) {
      throw new IllegalArgumentException(
          "body is " + body + "; it must be from 0 to the agent size, " + file.agentSize);
    }
    return Math.max(0, body - (file.agentSize - 1));
  }

  static void checkNotNegative(String name, double value) {
    if (!(value >= 0)) {
      throw new IllegalArgumentException(name + " is " + value + "; it must be 0 or more");
    }
  }

  private PathStatus flood(int x, int y, double maxCost, DistanceField field, boolean isInward) {
    checkNotNegative("maxCost", maxCost);
    field.flood.clear(queries.terrain());
    if (!file.grid.contains(x, y)) {
      return PathStatus.OUT_OF_BOUNDS;
    }
    if (!queries.terrain().grid.isOpen(x, y)) {
      return isInward ? PathStatus.GOAL_BLOCKED : PathStatus.START_BLOCKED;
    }
    try {
      field.flood.fill(Point.of(x, y), maxCost, isInward);
      return PathStatus.FOUND;
    } catch (IndexOutOfBoundsException e) {
      field.flood.clear(queries.terrain());
      throw NavMap.falseData(e);
    }
  }

  private boolean areOnMap(int fromX, int fromY, int toX, int toY) {
    return file.grid.contains(fromX, fromY) && file.grid.contains(toX, toY);
  }

  private PathStatus offMap(GridPath path) {
    queries.abandon();
    path.clear();
    return PathStatus.OUT_OF_BOUNDS;
  }

  private PathStatus deliver(long cost, GridPath path) {
    if (cost >= 0) {
      queries.trace(path.points);
      path.setCost(cost, queries.terrain());
      return PathStatus.FOUND;
    }
    path.clear();
    if (cost == Router.PAUSED) {
      return PathStatus.IN_PROGRESS;
    }
    if (!queries.terrain().grid.isOpen(queries.start())) {
      return PathStatus.START_BLOCKED;
    }
    return queries.terrain().grid.isOpen(queries.goal())
        ? PathStatus.NO_PATH
        : PathStatus.GOAL_BLOCKED;
  }

  /** Leaves no half of a path behind. */
  private static IllegalStateException falseData(IndexOutOfBoundsException cause, GridPath path) {
    path.clear();
    return NavMap.falseData(cause);
  }

  private static void checkBudget(int maxExpansions) {
    if (maxExpansions < 1) {
      throw new IllegalArgumentException(
          "maxExpansions is " + maxExpansions + "; it must be 1 or more");
    }
  }
}
