package dev.navbake;

import dev.navbake.internal.search.Closures;

/**
 * Cells of one map that are closed at run time: shut doors, new buildings. Give the set to a finder
 * with {@link PathFinder#setClosedCells}, and change it between queries as often as you like.
 *
 * <p>Only a cell that was baked open can ever be walked on, so <b>bake a door open</b> and close it
 * here. A closed cell bars every place of a {@linkplain NavMap#agentSize large unit} that covers
 * it.
 *
 * <p>Finders on several threads may share a set, but it must not change while one is in a query.
 */
public final class ClosedCells {
  final Closures closures;

  ClosedCells(Closures closures) {
    this.closures = closures;
  }

  /**
   * Closes a cell, if it is not closed already.
   *
   * @throws IndexOutOfBoundsException if the cell is off the map
   */
  public void close(int x, int y) {
    set(x, y, true);
  }

  /**
   * Undoes {@link #close}. A cell that was baked blocked stays blocked.
   *
   * @throws IndexOutOfBoundsException if the cell is off the map
   */
  public void open(int x, int y) {
    set(x, y, false);
  }

  /** Returns whether a cell is in the set. */
  public boolean isClosed(int x, int y) {
    return closures.grid.contains(x, y) && closures.isClosed(x, y);
  }

  /** Opens every closed cell. */
  public void clear() {
    closures.clear();
  }

  private void set(int x, int y, boolean close) {
    if (!closures.grid.contains(x, y)) {
      throw new IndexOutOfBoundsException(
          "("
              + x
              + ", "
              + y
              + ") is off a map of "
              + closures.grid.width
              + " x "
              + closures.grid.height);
    }
    closures.set(x, y, close);
  }
}
