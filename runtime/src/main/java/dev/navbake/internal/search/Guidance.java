package dev.navbake.internal.search;

import dev.navbake.internal.format.GridBits;
import dev.navbake.internal.format.NavFile;
import dev.navbake.internal.format.Terrain;
import dev.navbake.internal.grid.PointList;
import dev.navbake.internal.map.Overlay;

/**
 * What the bake can tell a search of an edited map. While cells only close or grow dearer, the
 * baked cost is a lower bound, and nearly a perfect one. A path that gains by an eased cell must go
 * to it, so the lesser of the two bounds holds for every path. And once the search is past the
 * edits, the baked path can take it the rest of the way.
 */
final class Guidance {
  /**
   * Across open ground the bake knows no more than the octile bound does, and walks the whole line
   * for each answer. So on a plain map it must beat that bound by one part in so many.
   */
  private static final int LEAST_GAIN = 64;

  /** The path from where the search ended to the goal; empty if it went all the way. */
  final PointList rest = new PointList();

  private final GridBits bakedGrid;
  private final Router baked;
  private final Guide guide;
  private final Mender mender;
  private final Overlay places;
  private int goal;

  /** No walk from the eased cells to the goal costs less, nor does any path that takes a link. */
  private long fromEased;

  private long linkBound;

  /**
   * The baked cost from the end of the latest fault: paths from farther off would fail there too.
   */
  private long pastFault;

  Guidance(NavFile file, Router baked, Guide guide, Mender mender, Overlay places) {
    bakedGrid = file.grid;
    this.baked = baked;
    this.guide = guide;
    this.mender = mender;
    this.places = places;
  }

  /** No path that gains by an eased cell costs less. Links may lead to it and from it. */
  static long byEased(Overlay places, int start, int goal) {
    return Math.min(
        places.walkToEased(start) + places.walkToEased(goal), places.terrain().linkBound(goal));
  }

  /**
   * Prepares for a search, and returns whether the bake can tell it anything. {@code fault} is the
   * cell of the baked path from which that is sound, or the start if that is not known.
   */
  boolean aim(int start, int goal, int fault) {
    rest.resize(0);
    Terrain terrain = places.terrain();
    // Only a map that is plain or eased needs it, and it takes a look at every link.
    long bound = terrain.isPlain || places.isEased() ? terrain.bound(start, goal) : 0;
    if (!bakedGrid.isOpen(goal) || (places.isEased() && byEased(places, start, goal) <= bound)) {
      return false;
    }
    this.goal = goal;
    guide.aimAt(goal);
    fromEased = places.isEased() ? places.walkToEased(goal) : 0;
    linkBound = places.isEased() ? terrain.linkBound(goal) : 0;
    if (terrain.isPlain && estimate(start) <= bound + bound / LEAST_GAIN) {
      return false;
    }
    pastFault = estimate(fault);
    return true;
  }

  /** A lower bound that falls by no more than a step costs, or Cost.INFINITE with no path. */
  long estimate(int point) {
    if (!places.isEased()) {
      return places.fromBaked(guide.costFrom(point));
    }
    long byEased = Math.min(places.walkToEased(point) + fromEased, linkBound);
    return bakedGrid.isOpen(point)
        ? Math.min(byEased, places.fromBaked(guide.costFrom(point)))
        : byEased;
  }

  /** Whether {@link #rest} is now a path from a cell that costs just what was estimated. */
  boolean finishes(int point, long estimate) {
    if (estimate > pastFault
        || places.fromBaked(baked.route(point, goal, Router.UNLIMITED)) != estimate) {
      return false;
    }
    baked.trace(rest);
    if (mender.mend(places, rest)) {
      return true;
    }
    pastFault = estimate(rest.get(mender.lastFault));
    rest.resize(0);
    return false;
  }
}
