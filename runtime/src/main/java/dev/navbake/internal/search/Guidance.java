package dev.navbake.internal.search;

import dev.navbake.internal.format.GridBits;
import dev.navbake.internal.format.NavFile;
import dev.navbake.internal.format.Terrain;
import dev.navbake.internal.map.Overlay;

/**
 * Estimates for a search of an edited map, from the baked costs. While cells only close or grow
 * dearer, the baked cost is a lower bound, and nearly a perfect one. A path that gains by an eased
 * cell must go to it, so the lesser of the two bounds holds for every path.
 */
final class Guidance {
  private final GridBits bakedGrid;
  private final Guide guide;
  private final Overlay places;

  /** No path that gains by an eased cell costs less from there on. */
  private long fromEased;

  private long linkBound;

  Guidance(NavFile file, Algorithm algorithm, Overlay places) {
    bakedGrid = file.grid;
    guide = algorithm.newGuide(file);
    this.places = places;
  }

  /** No path that gains by an eased cell costs less. Links may lead to it and from it. */
  static long byEased(Overlay places, int start, int goal) {
    return Math.min(
        places.walkToEased(start) + places.walkToEased(goal), places.terrain().linkBound(goal));
  }

  /** Prepares for a search, and returns whether the bake can tell it anything. */
  boolean aim(int start, int goal) {
    if (!bakedGrid.isOpen(goal)) {
      return false;
    }
    Terrain terrain = places.terrain();
    if (places.isEased() && byEased(places, start, goal) <= terrain.bound(start, goal)) {
      return false;
    }
    guide.aimAt(goal);
    fromEased = places.isEased() ? places.walkToEased(goal) : 0;
    linkBound = places.isEased() ? terrain.linkBound(goal) : 0;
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
}
