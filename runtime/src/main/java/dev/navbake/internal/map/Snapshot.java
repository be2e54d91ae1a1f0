package dev.navbake.internal.map;

import dev.navbake.internal.format.NavFile;
import dev.navbake.internal.format.Terrain;
import dev.navbake.internal.grid.Point;
import dev.navbake.internal.grid.PointList;

/**
 * A finder's own copy of an edited map, which holds still while a search in slices runs on it. It
 * catches up by the map's log, so that costs as much as the edits did.
 */
public final class Snapshot {
  public final Overlay places;

  private EditedMap source;

  /** The copy differs from its source only at places that changed after this version. */
  private long since;

  public Snapshot(NavFile file) {
    places = new Overlay(file);
  }

  /** Becomes like a map. */
  public void match(EditedMap map) {
    if (source == map && map.remembers(since)) {
      for (int index = suspects() - 1; index >= 0; index--) {
        int point = suspect(index);
        places.set(point, map.places.grid.isOpen(point), map.places.weighted.weight(point));
      }
    } else {
      places.copy(map.places);
    }
    source = map;
    since = map.version();
  }

  /** Makes each place as open and as cheap as it is either here or in the source. */
  public void ease() {
    for (int index = suspects() - 1; index >= 0; index--) {
      int point = suspect(index);
      if (isEasierInSource(point)) {
        int weight = Math.min(places.weighted.weight(point), source.places.weighted.weight(point));
        places.set(point, true, weight);
      }
    }
  }

  /** Whether a path of the copy can be walked in the source, and costs no more there. */
  public boolean sourceKeeps(PointList path) {
    return source.places.weighted.price(path) <= places.weighted.price(path);
  }

  /** Whether the source may have a path under a cost, in its units, that the copy lacks. */
  public boolean sourceMayBeat(int start, int goal, long cost) {
    Terrain terrain = source.places.terrain();
    // A path may gain by a place that it only passes beside.
    long aside = terrain.walkBound(2, 0);
    long byLink = terrain.linkBound(goal);
    for (int index = suspects() - 1; index >= 0; index--) {
      int point = suspect(index);
      if (isEasierInSource(point)) {
        long onward = Math.min(terrain.walkBetween(point, goal), byLink);
        if (terrain.bound(start, point) + onward - aside < cost) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean isEasierInSource(int point) {
    return source.places.grid.isOpen(point)
        && (!places.grid.isOpen(point)
            || source.places.weighted.weight(point) < places.weighted.weight(point));
  }

  /** How many places may differ: those of the log or, once it has run over, all. */
  private int suspects() {
    return source.remembers(since)
        ? (int) (source.version() - since)
        : places.grid.width * places.grid.height;
  }

  private int suspect(int index) {
    return source.remembers(since)
        ? source.changeAfter(since + index)
        : Point.of(index % places.grid.width, index / places.grid.width);
  }
}
