package dev.navbake.internal.search;

import dev.navbake.internal.format.GridBits;
import dev.navbake.internal.format.NavFile;
import dev.navbake.internal.grid.PointList;
import dev.navbake.internal.map.EditedMap;
import dev.navbake.internal.map.Overlay;
import dev.navbake.internal.map.Reach;
import dev.navbake.internal.map.Snapshot;

/**
 * Routes on a map that has been edited. The baked path is the answer if it can still be walked and
 * no edit could have made a shorter one. Otherwise a search runs on a snapshot of the map.
 *
 * <p>The map may change while that search is paused. When it ends, its path is held against the map
 * as it then is, and only if the edits may matter does another round begin.
 */
final class DetourRouter implements Router {
  private final NavFile file;
  private final Algorithm algorithm;
  private final Router baked;
  private final Reach reach;

  /** A map that was made in the game or has costs is not worth searching twice. */
  private final boolean asksBake;

  private final Mender mender = new Mender();
  private final PointList path = new PointList();

  // Each is made when it is first needed, for each is as large as the map.
  private Snapshot snapshot;
  private Guidance guidance;
  private LiveJumpSearch jumps;
  private AStarSearch steps;

  private EditedMap map;
  private int start;
  private int goal;

  /** Whether the search runs from the goal, and where on the baked path it leaves the faults. */
  private boolean isBackward;

  private int fault;

  /** The router that is at work, or null if the path of a finished search waits for the map. */
  private Router running;

  private int expandedEarlier;
  private int failedRounds;
  private int slicesToWait;

  DetourRouter(NavFile file, Algorithm algorithm, Router baked, Reach reach) {
    this.file = file;
    this.algorithm = algorithm;
    this.baked = baked;
    this.reach = reach;
    asksBake = algorithm.isBaked() || (file.version > 0 && file.terrain.isPlain);
  }

  /** Sets the map of the routes to come. */
  void follow(EditedMap newMap) {
    map = newMap;
  }

  @Override
  public long route(int start, int goal, int budget) {
    this.start = start;
    this.goal = goal;
    isBackward = false;
    fault = start;
    running = null;
    expandedEarlier = 0;
    failedRounds = 0;
    // An engine that searches takes longer than the regions do; the others take less.
    if (!areEndsOpen(map.places.grid) || (!algorithm.guides() && isCutOff())) {
      return NO_PATH;
    }
    if ((asksBake || map.places.isAsBaked()) && areEndsOpen(file.grid)) {
      running = baked;
      return afterBaked(baked.route(start, goal, budget), budget);
    }
    return searchAfresh(budget);
  }

  @Override
  public long resume(int budget) {
    // As in a whole query, a guiding engine answers before the regions are asked.
    if ((running != baked || !algorithm.guides()) && isCutOff()) {
      return NO_PATH;
    }
    if (running == null) {
      return judge();
    }
    int before = expanded();
    long cost = running.resume(budget);
    if (running == baked) {
      return afterBaked(cost, budget + before);
    }
    if (cost < 0) {
      return cost;
    }
    traceSearch();
    retire();
    slicesToWait = failedRounds;
    return judge();
  }

  /** {@code allowed} is how many nodes may have been expanded in all by the end of this slice. */
  private long afterBaked(long bakedCost, int allowed) {
    Overlay places = map.places;
    if (bakedCost == PAUSED || (bakedCost == NO_PATH && !places.isEased())) {
      return bakedCost;
    }
    if (bakedCost >= 0 && places.grid.isOpen(start)) {
      long cost = places.fromBaked(bakedCost);
      if (!places.isEased() || cost <= Guidance.byEased(places, start, goal)) {
        baked.trace(path);
        if (mender.mend(places, path)) {
          return cost;
        }
        // The search ends once it is past the faults, so it begins at the end that is nearer them.
        isBackward = places.terrain().isPlain && mender.firstFault + mender.lastFault > path.size();
        fault = path.get(isBackward ? mender.firstFault - 1 : mender.lastFault);
      }
    }
    retire();
    // The sum of a resumed budget may have wrapped round, and the difference wraps back.
    return searchAfresh(allowed - expandedEarlier);
  }

  private long searchAfresh(int budget) {
    if (isCutOff()) {
      return NO_PATH;
    }
    if (snapshot == null) {
      snapshot = new Snapshot(file);
      Guide guide = algorithm.guides() ? algorithm.newGuide(file) : null;
      guidance = guide == null ? null : new Guidance(file, baked, guide, mender, snapshot.places);
    }
    snapshot.match(map);
    long cost = search(budget);
    if (cost >= 0) {
      traceSearch();
    }
    return cost;
  }

  private long search(int budget) {
    Overlay places = snapshot.places;
    boolean isPlain = places.terrain().isPlain;
    if (isPlain && jumps == null) {
      jumps = new LiveJumpSearch(places);
    } else if (!isPlain && steps == null) {
      steps = new AStarSearch(places.weighted, null);
    }
    BestFirstSearch search = isPlain ? jumps : steps;
    int from = isBackward ? goal : start;
    int to = isBackward ? start : goal;
    search.guideBy(guidance != null && guidance.aim(from, to, fault) ? guidance : null);
    running = search;
    return search.route(from, to, budget);
  }

  private void traceSearch() {
    running.trace(path);
    for (int index = 1; guidance != null && index < guidance.rest.size(); index++) {
      path.append(guidance.rest.get(index), guidance.rest.endsLink(index));
    }
    if (isBackward) {
      path.reverse();
    }
  }

  /**
   * Takes the path of a search that was paused if it is shortest on the map as it now is.
   *
   * <p>If places have opened, the next round has them open for good: one that swings to and fro
   * then matters only if the path needs it. If it does, the wait that grows with each failed round
   * lets the map swing back to a state that the path is right for.
   */
  private long judge() {
    boolean isKept = snapshot.sourceKeeps(path);
    long cost = map.places.terrain().price(path);
    if (isKept && !snapshot.sourceMayBeat(start, goal, cost)) {
      return cost;
    }
    if (slicesToWait-- > 0) {
      return PAUSED;
    }
    failedRounds++;
    if (isKept) {
      snapshot.ease();
    } else {
      snapshot.match(map);
    }
    isBackward = false;
    fault = start;
    search(0);
    return PAUSED;
  }

  private boolean areEndsOpen(GridBits grid) {
    return grid.isOpen(start) && grid.isOpen(goal);
  }

  private boolean isCutOff() {
    return !reach.over(map.regions()).connects(start, goal);
  }

  private void retire() {
    expandedEarlier = expanded();
    running = null;
  }

  @Override
  public void trace(PointList into) {
    into.copy(path);
  }

  @Override
  public int expanded() {
    return expandedEarlier + (running == null ? 0 : running.expanded());
  }
}
