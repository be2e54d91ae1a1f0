package dev.navbake;

import dev.navbake.internal.map.EditedMap;

/**
 * A map that changes in play: build, dig, open doors and change costs. Every query of its finders
 * follows it and stays exactly shortest. Get one from {@link NavMap#newLiveMap}; the baked map is
 * not touched, so it can serve many.
 *
 * <pre>{@code
 * LiveMap live = map.newLiveMap();
 * PathFinder finder = live.newFinder();
 * live.setWalkable(12, 7, false);
 * if (!live.allows(path)) finder.find(x, y, goalX, goalY, path);
 * }</pre>
 *
 * <p>An edit names a cell of the level, and a query the place of a {@linkplain NavMap#agentSize
 * unit}. Any number of threads may ask a live map and its finders, but none while it is edited.
 */
public final class LiveMap {
  final EditedMap edited;

  private final NavMap map;

  LiveMap(NavMap map) {
    this.map = map;
    edited = new EditedMap(map.file);
  }

  /** Returns a finder with the map's fastest engine. Make one for each thread, and keep it. */
  public PathFinder newFinder() {
    return newFinder(map.fastest);
  }

  /**
   * Returns a finder with the given engine.
   *
   * @throws IllegalArgumentException if the map lacks it; the message lists those it has
   */
  public PathFinder newFinder(Engine engine) {
    return map.newFinder(engine, this);
  }

  /**
   * Closes a cell, or opens it, even if it was baked as a wall.
   *
   * @throws IndexOutOfBoundsException if the cell is off the map
   * @throws IllegalStateException if that would dig for a large unit in a file from the first
   *     release, which lacks the level's own cells
   */
  public void setWalkable(int x, int y, boolean walkable) {
    checkOnMap(x, y);
    if (walkable && edited.cannotOpen(x, y)) {
      throw new IllegalStateException(
          "digging for a large unit needs the level's own cells, which this file lacks;"
              + " bake it again");
    }
    edited.setOpen(x, y, walkable);
  }

  /**
   * Opens or closes every cell of a door, as {@link #setWalkable} does.
   *
   * @throws IllegalArgumentException if the door belongs to another map
   */
  public void setDoorOpen(Door door, boolean open) {
    if (door.map != map) {
      throw new IllegalArgumentException("the door belongs to another NavMap");
    }
    for (int index = 0; index < door.cellCount(); index++) {
      edited.setOpen(door.x(index), door.y(index), open);
    }
  }

  /**
   * Sets what a cell costs to enter, to the nearest hundredth. A blocked cell stays blocked.
   *
   * @throws IndexOutOfBoundsException if the cell is off the map
   * @throws IllegalArgumentException unless the cost is from 0.01 to 1,000
   */
  public void setCost(int x, int y, double cost) {
    checkOnMap(x, y);
    edited.setWeight(x, y, NavMap.weightOf(x, y, cost));
  }

  /** Undoes every edit. */
  public void reset() {
    edited.reset();
  }

  /** As {@link NavMap#isWalkable}, on the map as it now is. */
  public boolean isWalkable(int x, int y) {
    return edited.places.grid.contains(x, y) && edited.places.grid.isOpen(x, y);
  }

  /** As {@link NavMap#cost}, on the map as it now is. */
  public double cost(int x, int y) {
    return edited.places.weighted.costOfCell(x, y);
  }

  /** As {@link NavMap#isConnected}, on the map as it now is. */
  public boolean isConnected(int fromX, int fromY, int toX, int toY) {
    return NavMap.connects(edited.reach, edited.regions(), map.file, fromX, fromY, toX, toY);
  }

  /**
   * Returns whether a path that was found earlier, smoothed or not, can still be walked from its
   * start to its end. It may no longer be the cheapest. A path that was smoothed for a body must
   * still clear that body. It is false for an empty path.
   *
   * @throws IllegalArgumentException if a point of the path is off this map
   */
  public boolean allows(GridPath path) {
    path.checkIsOn(edited.places.grid);
    try {
      return path.isAllowedBy(edited.places.terrain(), 0);
    } catch (IndexOutOfBoundsException e) {
      throw NavMap.falseData(e);
    }
  }

  void checkOnMap(int x, int y) {
    if (!map.file.grid.contains(x, y)) {
      throw new IndexOutOfBoundsException(
          "(" + x + ", " + y + ") is off a map of " + map.width() + " x " + map.height());
    }
  }
}
