package dev.navbake.internal.map;

import dev.navbake.internal.format.Links;
import dev.navbake.internal.format.Regions;
import dev.navbake.internal.format.Terrain;
import dev.navbake.internal.grid.PointList;
import java.util.Arrays;

/**
 * Tells which cells can be reached from which. Within a region all can. Between regions it searches
 * the small graph that links and one-way steps make of them, and keeps the result for the next
 * question from the same region. For one thread, unless it is asked through {@link
 * #sharedConnects}.
 */
public final class Reach {
  private final Terrain terrain;
  private final boolean isDirected;
  private Regions regions;

  /** The graph: for each region its latest arc, and for each arc the one before and its target. */
  private int[] latestArc = new int[0];

  private final PointList arcs = new PointList();
  private boolean hasGraph;
  private int graphVersion;

  /** The regions that can be reached from the first of them, and a flag for each. */
  private final PointList reached = new PointList();

  private boolean[] isReached;

  /** The terrain gives only links and one-way steps, which no edit changes. */
  public Reach(Terrain terrain, Regions regions) {
    this.terrain = terrain;
    this.regions = regions;
    isDirected = terrain.linksOut.count + terrain.oneWays.count > 0;
  }

  /** Changes to the regions of another state of the same map. */
  public Reach over(Regions newRegions) {
    if (regions != newRegions) {
      regions = newRegions;
      hasGraph = false;
    }
    return this;
  }

  /** Whether both cells are open, and a path leads from the first to the second. */
  public boolean connects(int from, int to) {
    return leads(regions.at(from), regions.at(to));
  }

  /** As {@link #connects} {@link #over} some regions, for any number of threads. */
  public boolean sharedConnects(Regions asked, int from, int to) {
    if (!isDirected) {
      return leads(asked.at(from), asked.at(to));
    }
    synchronized (this) {
      return over(asked).connects(from, to);
    }
  }

  private boolean leads(int from, int to) {
    if (from == Regions.NONE || to == Regions.NONE) {
      return false;
    }
    if (from == to || !isDirected) {
      return from == to;
    }
    if (!hasGraph || graphVersion != regions.version()) {
      buildGraph();
    }
    if (reached.size() == 0 || reached.get(0) != from) {
      search(from);
    }
    return isReached[to];
  }

  private void buildGraph() {
    hasGraph = false;
    int count = regions.count() + 1;
    if (latestArc.length < count) {
      latestArc = new int[2 * count];
      isReached = new boolean[2 * count];
    }
    // All of it, since false data may name a region past the count.
    Arrays.fill(latestArc, -1);
    forgetReached();
    arcs.resize(0);
    addArcs(terrain.linksOut);
    addArcs(terrain.oneWays);
    graphVersion = regions.version();
    hasGraph = true;
  }

  private void addArcs(Links links) {
    for (int link = 0; link < links.count; link++) {
      int from = regions.at(links.near(link));
      int to = regions.at(links.far(link));
      // The many steps down one ledge make one arc.
      boolean repeats = latestArc[from] >= 0 && arcs.get(latestArc[from] + 1) == to;
      if (from != Regions.NONE && to != Regions.NONE && from != to && !repeats) {
        // One more than the arc before, since the list holds no negative number.
        arcs.add(latestArc[from] + 1);
        arcs.add(to);
        latestArc[from] = arcs.size() - 2;
      }
    }
  }

  private void search(int source) {
    forgetReached();
    isReached[source] = true;
    reached.add(source);
    for (int next = 0; next < reached.size(); next++) {
      for (int arc = latestArc[reached.get(next)]; arc >= 0; arc = arcs.get(arc) - 1) {
        int region = arcs.get(arc + 1);
        if (!isReached[region]) {
          isReached[region] = true;
          reached.add(region);
        }
      }
    }
  }

  private void forgetReached() {
    for (int index = 0; index < reached.size(); index++) {
      isReached[reached.get(index)] = false;
    }
    reached.resize(0);
  }
}
