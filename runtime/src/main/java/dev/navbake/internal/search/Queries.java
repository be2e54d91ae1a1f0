package dev.navbake.internal.search;

import dev.navbake.internal.format.GridBits;
import dev.navbake.internal.format.NavFile;
import dev.navbake.internal.grid.Cost;
import dev.navbake.internal.grid.Point;

/**
 * A finder's state, and the queries that are made of one route or several. Costs are as a router's.
 */
public final class Queries {
  private final NavFile file;
  private final Router baked;
  private Closures closures;
  private DetourRouter detour;
  private PointList reachable;

  /** The router of the latest route, or null if the latest query needed none. */
  private Router router;

  private int start;
  private int goal;
  private boolean paused;
  private Closures closuresAtPause;
  private int versionAtPause;
  private int goalIndex = -1;
  private int expandedEarlier;

  public Queries(NavFile file, Router baked) {
    this.file = file;
    this.baked = baked;
  }

  /** Null means none. */
  public void setClosures(Closures newClosures) {
    closures = newClosures;
    if (closures != null && (detour == null || detour.closures != closures)) {
      detour = new DetourRouter(baked, closures);
    }
  }

  /** The map as it now is. */
  public GridBits grid() {
    return closures == null ? file.grid : closures.grid;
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
    Router chosen = closures == null || closures.count() == 0 ? baked : detour;
    // A store of a reference costs a write barrier, which shows beside a hub query.
    if (router != chosen) {
      router = chosen;
    }
    return noted(chosen.route(start, goal, budget));
  }

  public long resume(int budget) {
    if (closures != closuresAtPause || (closures != null && closures.version() != versionAtPause)) {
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
    int wanted = goal;
    int nearest = Nearest.inRegionOf(start, wanted, grid(), file.regions);
    long cost = nearest == wanted ? Router.NO_PATH : routeAgain(nearest, Router.UNLIMITED);
    if (cost >= 0 || closures == null) {
      return cost;
    }
    // Closed cells have split the baked region.
    if (reachable == null) {
      reachable = new PointList();
    }
    detour.listReachable(start, nearest, reachable);
    return routeAgain(Nearest.among(reachable, wanted, start), Router.UNLIMITED);
  }

  /**
   * Routes to the nearest of the goals, given as x and y in turn, and traces it into {@code path}.
   */
  public long routeToAny(int from, int[] goals, int count, PointList path) {
    abandon();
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
    return file.grid.contains(x, y) ? file.rule.distance(start, Point.of(x, y)) : Cost.INFINITE;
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
      closuresAtPause = closures;
      versionAtPause = closures == null ? 0 : closures.version();
    }
    return cost;
  }
}
