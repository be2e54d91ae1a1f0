package dev.navbake.internal.search;

import dev.navbake.internal.format.NavFile;
import dev.navbake.internal.format.Terrain;
import dev.navbake.internal.grid.Cost;
import dev.navbake.internal.grid.Direction;
import dev.navbake.internal.grid.Point;
import dev.navbake.internal.grid.PointList;
import dev.navbake.internal.map.EditedMap;
import dev.navbake.internal.map.Reach;

/**
 * A finder's state, and the queries that are made of one route or several. Costs are as a router's.
 */
public final class Queries {
  /** Room for a path that lasts no longer than a query. */
  public final PointList spare = new PointList();

  private final NavFile file;
  private final Algorithm algorithm;
  private final Router baked;
  private final Reach reach;
  private final PointList ties = new PointList();

  /** The map that queries follow, or null for the baked one. */
  private EditedMap edited;

  /** Keeps {@link #version} rising from one map to the next. */
  private long versionBase;

  private DetourRouter detour;

  /** The router of the latest route, or null if the latest query needed none. */
  private Router router;

  private int start;
  private int goal;
  private boolean paused;
  private EditedMap editedAtPause;
  private int goalIndex = -1;
  private int expandedEarlier;

  public Queries(NavFile file, Algorithm algorithm) {
    this.file = file;
    this.algorithm = algorithm;
    baked = algorithm.newRouter(file);
    reach = new Reach(file.terrain, file.regions);
  }

  /** Makes later queries follow an edited copy of the map, or with null the baked one. */
  public void follow(EditedMap map) {
    if (map != edited) {
      versionBase = version() + 1;
    }
    edited = map;
    if (map != null) {
      if (detour == null) {
        detour = new DetourRouter(file, algorithm, baked, reach);
      }
      detour.follow(map);
    }
  }

  /** The map as it now is. Every cost that a query returns is in its units. */
  public Terrain terrain() {
    return edited == null ? file.terrain : edited.places.terrain();
  }

  /** Differs whenever the map that queries follow does. */
  public long version() {
    return versionBase + (edited == null ? 0 : edited.version());
  }

  /** Which cells lead to which, on the map as it now is. */
  public Reach reach() {
    return reach.over(edited == null ? file.regions : edited.regions());
  }

  public int start() {
    return start;
  }

  public int goal() {
    return goal;
  }

  public int goalIndex() {
    return goalIndex;
  }

  public boolean isPaused() {
    return paused;
  }

  public int expanded() {
    return expandedEarlier + (router == null ? 0 : router.expanded());
  }

  /** Forgets the latest query. */
  public void abandon() {
    router = null;
    paused = false;
    goalIndex = -1;
    expandedEarlier = 0;
  }

  public long route(int start, int goal, int budget) {
    paused = false;
    goalIndex = -1;
    expandedEarlier = 0;
    this.start = start;
    this.goal = goal;
    // A search in slices must look out for edits, even if there are none yet.
    boolean isAsBaked = edited == null || (edited.places.isAsBaked() && budget == Router.UNLIMITED);
    Router chosen = isAsBaked ? baked : detour;
    // A store of a reference costs a write barrier, which shows beside a hub query.
    if (router != chosen) {
      router = chosen;
    }
    return noted(chosen.route(start, goal, budget));
  }

  public long resume(int budget) {
    if (edited != editedAtPause) {
      return routeAgain(goal, budget);
    }
    paused = false;
    return noted(router.resume(budget));
  }

  public void trace(PointList path) {
    router.trace(path);
  }

  /**
   * After a route from an open start that failed, routes to the reachable cell nearest its goal.
   */
  public long routeNear() {
    Nearest.list(terrain(), reach(), start, Point.x(goal), Point.y(goal), 1, ties);
    return routeAgain(Nearest.first(ties), Router.UNLIMITED);
  }

  /**
   * Routes to the cheapest of the places where the unit is nearest to a cell, and traces it into
   * {@code path}. From a closed start it tries each way out.
   */
  public long approach(int from, int goalX, int goalY, PointList path) {
    abandon();
    Terrain terrain = terrain();
    int ways = terrain.grid.isOpen(from) ? 1 : edited == null ? 0 : Direction.COUNT;
    long bestRank = Long.MAX_VALUE;
    long best = Router.NO_PATH;
    for (int way = 0; way < ways; way++) {
      int exit = ways == 1 ? from : exit(terrain, from, way);
      if (exit < 0) {
        continue;
      }
      long rank = Nearest.list(terrain, reach(), exit, goalX, goalY, file.agentSize, ties);
      int count = ties.size();
      long cost = routeToCheapest(exit, ties.resizedArray(count), count / 2, spare);
      if (cost < 0) {
        throw new IndexOutOfBoundsException("no path within a region");
      }
      for (int at = exit; at != from; at = Point.moved(at, way, -1)) {
        cost += terrain.stepCost(at, way);
      }
      if (rank < bestRank || (rank == bestRank && cost < best)) {
        bestRank = rank;
        best = cost;
        path.resize(0);
        path.add(from);
        for (int index = 0; index < spare.size(); index++) {
          path.append(spare.get(index), spare.endsLink(index));
        }
      }
    }
    goalIndex = -1;
    return best;
  }

  /**
   * The first open place in a direction from a closed one, or -1. Within its size along a row or
   * column, a unit passes over only the cells that it covers at the two ends.
   */
  private int exit(Terrain terrain, int from, int way) {
    if (Direction.isDiagonal(way)) {
      return Direction.isIn(terrain.moves(from), way) ? Point.moved(from, way, 1) : -1;
    }
    int at = from;
    for (int left = file.agentSize; left > 0 && !Direction.isIn(terrain.bars(at), way); left--) {
      at = Point.moved(at, way, 1);
      if (!terrain.grid.contains(Point.x(at), Point.y(at))) {
        break;
      }
      if (terrain.grid.isOpen(at)) {
        return at;
      }
    }
    return -1;
  }

  /**
   * Routes to the nearest of the goals, given as x and y in turn, and traces it into {@code path}.
   */
  public long routeToAny(int from, int[] goals, int count, PointList path) {
    abandon();
    return routeToCheapest(from, goals, count, path);
  }

  private long routeToCheapest(int from, int[] goals, int count, PointList path) {
    start = from;
    // The goal that looks nearest goes first, since its cost rules out most of the others.
    int likeliest = 0;
    for (int index = 1; index < count; index++) {
      if (lowerBound(goals, index) < lowerBound(goals, likeliest)) {
        likeliest = index;
      }
    }
    long best = Cost.INFINITE;
    int bestIndex = -1;
    for (int turn = 0; turn < count; turn++) {
      int index = (likeliest + turn) % count;
      long mostToWin = index < bestIndex ? best : best - 1;
      if (lowerBound(goals, index) <= mostToWin) {
        long cost = routeAgain(Point.of(goals[2 * index], goals[2 * index + 1]), Router.UNLIMITED);
        if (cost >= 0 && cost <= mostToWin) {
          best = cost;
          bestIndex = index;
          trace(path);
        }
      }
    }
    goalIndex = bestIndex;
    return bestIndex < 0 ? Router.NO_PATH : best;
  }

  private long lowerBound(int[] goals, int index) {
    int x = goals[2 * index];
    int y = goals[2 * index + 1];
    return file.grid.contains(x, y) ? terrain().bound(start, Point.of(x, y)) : Cost.INFINITE;
  }

  /** Another route from the same start, as part of the same query. */
  private long routeAgain(int to, int budget) {
    int expandedSoFar = expanded();
    long cost = route(start, to, budget);
    expandedEarlier = expandedSoFar;
    return cost;
  }

  private long noted(long cost) {
    if (cost == Router.PAUSED) {
      paused = true;
      editedAtPause = edited;
    }
    return cost;
  }
}
