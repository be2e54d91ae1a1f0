package dev.navbake.internal.map;

import dev.navbake.internal.format.GridBits;
import dev.navbake.internal.format.NavFile;
import dev.navbake.internal.format.Regions;
import dev.navbake.internal.format.Section;
import dev.navbake.internal.format.Terrain;
import dev.navbake.internal.grid.Point;

/**
 * A map that changes in play. An edit names a cell of the level; this works out the places of the
 * unit that it changes, and keeps the regions and a log of those changes up to date.
 */
public final class EditedMap {
  public final NavFile file;
  public final Overlay places;

  /** For questions that come through no finder. */
  public final Reach reach;

  private final SpanRegions regions;

  /** The level's cells as they are and as they were baked. For a small unit they are its places. */
  private final Terrain level;

  private final Terrain bakedLevel;

  /** If not, the level is taken as all open, and a place must have been baked open too. */
  private final boolean knowsLevel;

  /** For each column under the places of one row that an edit changes, its dearest cell. */
  private final int[] dearestOfColumn;

  /** The latest places that changed, in a ring whose size is a power of two. */
  private final int[] log;

  private long version;

  public EditedMap(NavFile file) {
    this.file = file;
    places = new Overlay(file);
    regions = new SpanRegions(places.weighted);
    reach = new Reach(file.terrain, file.regions);
    GridBits cells = file.levelGrid();
    knowsLevel = cells != null;
    if (file.agentSize == 1) {
      bakedLevel = file.terrain.isPlain ? Terrain.of(cells, null, true) : file.terrain;
      level = places.weighted;
    } else {
      cells =
          knowsLevel ? cells : GridBits.pack(file.width, file.height, file.rule, (x, y) -> true);
      bakedLevel = Terrain.ofLevel(cells, file.section(Section.TERRAIN));
      level = Terrain.ofLevel(cells.copy(), file.section(Section.TERRAIN));
    }
    dearestOfColumn = new int[2 * file.agentSize];
    log = new int[Integer.highestOneBit(256 + file.width * file.height / 64)];
  }

  /** The regions of the map as it now is. */
  public Regions regions() {
    return places.isAsBaked() ? file.regions : regions;
  }

  /** How many changes of a place there have been. */
  public long version() {
    return version;
  }

  /** Whether the log still holds every change since a version. */
  public boolean remembers(long since) {
    return version - since <= log.length;
  }

  /** The place that changed right after a version that the log remembers. */
  public int changeAfter(long earlier) {
    return log[(int) earlier & (log.length - 1)];
  }

  /** Whether opening a cell of the level would need cells that the file lacks. */
  public boolean cannotOpen(int x, int y) {
    if (knowsLevel || !level.grid.isOpen(x, y)) {
      return false;
    }
    // A cell that no baked place covers may be a wall.
    int left = Math.max(0, x - file.agentSize + 1);
    for (int top = Math.max(0, y - file.agentSize + 1); top <= y; top++) {
      if (file.grid.nextOpen(left, top, x + 1) <= x) {
        return false;
      }
    }
    return true;
  }

  public void setOpen(int x, int y, boolean isOpen) {
    if (level.grid.isOpen(x, y) != isOpen) {
      setCell(x, y, isOpen, level.weight(Point.of(x, y)));
    }
  }

  public void setWeight(int x, int y, int weight) {
    setCell(x, y, level.grid.isOpen(x, y), weight);
  }

  /** Makes a cell of the level as open as it was baked. */
  public void restoreOpen(int x, int y) {
    setOpen(x, y, bakedLevel.grid.isOpen(x, y));
  }

  /** Undoes every edit, one by one, so that what follows the map need not begin again. */
  public void reset() {
    boolean hasWeights = level.ownsWeights();
    for (int y = 0; y < file.height; y++) {
      for (int left = 0; left < file.width; left += Integer.SIZE) {
        long differing = level.grid.cellsFrom(left, y) ^ bakedLevel.grid.cellsFrom(left, y);
        for (int cells = hasWeights ? -1 : (int) differing; cells != 0; cells &= cells - 1) {
          int x = left + Integer.numberOfTrailingZeros(cells);
          if (x < file.width) {
            setCell(x, y, bakedLevel.grid.isOpen(x, y), bakedLevel.weight(Point.of(x, y)));
          }
        }
      }
    }
  }

  private void setCell(int x, int y, boolean isOpen, int weight) {
    int point = Point.of(x, y);
    if (file.agentSize == 1) {
      setPlace(point, isOpen, weight);
    } else if (level.grid.isOpen(x, y) != isOpen || level.weight(point) != weight) {
      level.grid.set(x, y, isOpen);
      level.setWeight(point, weight);
      int size = file.agentSize;
      for (int top = Math.max(0, y - size + 1); top <= Math.min(y, file.height - size); top++) {
        refit(Math.max(0, x - size + 1), Math.min(x, file.width - size), top);
      }
    }
  }

  /** Works out some places of one row again, from the cells that a large unit covers there. */
  private void refit(int firstLeft, int lastLeft, int top) {
    int size = file.agentSize;
    for (int x = firstLeft; firstLeft <= lastLeft && x < lastLeft + size; x++) {
      int dearest = level.weight(Point.of(x, top));
      for (int y = top + 1; level.hasWeights() && y < top + size; y++) {
        dearest = Math.max(dearest, level.weight(Point.of(x, y)));
      }
      // The sign tells that the column holds a wall.
      boolean isClear = level.grid.isWalkable(Point.of(x, top), Point.of(x, top + size - 1));
      dearestOfColumn[x - firstLeft] = isClear ? dearest : -dearest;
    }
    for (int left = firstLeft; left <= lastLeft; left++) {
      int place = Point.of(left, top);
      boolean fits =
          (knowsLevel || file.grid.isOpen(place))
              && !places.weighted.has(Terrain.WALL_RUNS_THROUGH, place);
      int dearest = 0;
      for (int column = left - firstLeft; column < left - firstLeft + size; column++) {
        fits &= dearestOfColumn[column] > 0;
        dearest = Math.max(dearest, Math.abs(dearestOfColumn[column]));
      }
      setPlace(place, fits, dearest);
    }
  }

  private void setPlace(int point, boolean isOpen, int weight) {
    boolean toggles = places.grid.isOpen(point) != isOpen;
    if (places.set(point, isOpen, weight)) {
      log[(int) version++ & (log.length - 1)] = point;
    }
    if (toggles) {
      regions.follow(point, isOpen);
    }
  }
}
