package dev.navbake;

import java.util.Arrays;

/**
 * Cells of one map that are closed at run time. Give the set to a finder with {@link
 * PathFinder#setClosedCells}, and change it between queries as often as you like. It is a {@link
 * LiveMap} that can only close; new code should use that.
 *
 * <p>A closed cell bars every place of a {@linkplain NavMap#agentSize large unit} that covers it.
 * Finders on several threads may share a set, but it must not change while one is in a query.
 */
public final class ClosedCells {
  final LiveMap live;

  /** A bit for each cell, since a cell that was baked blocked can be in the set too. */
  private final long[] closed;

  ClosedCells(NavMap map) {
    live = map.newLiveMap();
    closed = new long[(map.width() * map.height() + 63) >> 6];
  }

  /**
   * Closes a cell, if it is not closed already.
   *
   * @throws IndexOutOfBoundsException if the cell is off the map
   */
  public void close(int x, int y) {
    live.setWalkable(x, y, false);
    closed[cell(x, y) >> 6] |= 1L << cell(x, y);
  }

  /**
   * Undoes {@link #close}. A cell that was baked blocked stays blocked.
   *
   * @throws IndexOutOfBoundsException if the cell is off the map
   */
  public void open(int x, int y) {
    live.checkOnMap(x, y);
    live.edited.restoreOpen(x, y);
    closed[cell(x, y) >> 6] &= ~(1L << cell(x, y));
  }

  /** Returns whether a cell is in the set. */
  public boolean isClosed(int x, int y) {
    return live.edited.file.grid.contains(x, y)
        && ((closed[cell(x, y) >> 6] >>> cell(x, y)) & 1) != 0;
  }

  /** Opens every closed cell. */
  public void clear() {
    live.reset();
    Arrays.fill(closed, 0);
  }

  private int cell(int x, int y) {
    return y * live.edited.file.width + x;
  }
}
