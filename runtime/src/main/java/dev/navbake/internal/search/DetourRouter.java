package dev.navbake.internal.search;

/**
 * Routes round closed cells. Closing a cell makes no path shorter, so a baked path that is still
 * legal is still shortest; only if it is not does JPS search the map as it now is.
 */
final class DetourRouter implements Router {
  final Closures closures;

  private final Router baked;
  private final JumpSearch online;
  private final PointList bakedPath = new PointList();
  private AStarSearch flood;
  private boolean asksBaked;
  private boolean asksOnline;
  private int start;
  private int goal;

  DetourRouter(Router baked, Closures closures) {
    this.baked = baked;
    this.closures = closures;
    online =
        new JumpSearch(
            closures.grid, closures.file.regions, JumpScanner.online(closures.grid), null);
  }

  @Override
  public long route(int start, int goal, int budget) {
    this.start = start;
    this.goal = goal;
    asksOnline = false;
    asksBaked = closures.grid.isOpen(start) && closures.grid.isOpen(goal);
    return asksBaked ? afterBaked(baked.route(start, goal, budget), budget, 0) : NO_PATH;
  }

  @Override
  public long resume(int budget) {
    if (asksOnline) {
      return online.resume(budget);
    }
    int before = baked.expanded();
    return afterBaked(baked.resume(budget), budget, before);
  }

  private long afterBaked(long cost, int budget, int expandedBefore) {
    if (cost < 0) {
      return cost;
    }
    baked.trace(bakedPath);
    if (closures.allows(bakedPath)) {
      return cost;
    }
    asksOnline = true;
    return online.route(start, goal, budget - (baked.expanded() - expandedBefore));
  }

  @Override
  public void trace(PointList path) {
    if (asksOnline) {
      online.trace(path);
    } else {
      path.copy(bakedPath);
    }
  }

  @Override
  public int expanded() {
    return (asksBaked ? baked.expanded() : 0) + (asksOnline ? online.expanded() : 0);
  }

  /** Lists every cell that {@code start} can reach, given one of its region that it cannot. */
  void listReachable(int start, int cutOff, PointList cells) {
    if (flood == null) {
      flood = new AStarSearch(closures.grid, closures.file.regions);
    }
    flood.route(start, cutOff, UNLIMITED);
    flood.listExpanded(cells);
  }
}
