package dev.navbake.internal.search;

import dev.navbake.internal.grid.PointList;

/** One engine with its working memory, for one thread. Cells are points that lie on the map. */
public interface Router {
  /** There is no path, perhaps because an end is blocked. */
  long NO_PATH = -1;

  /** The budget ran out; {@link #resume} goes on. */
  long PAUSED = -2;

  int UNLIMITED = Integer.MAX_VALUE;

  /** Returns the cost of a shortest path, or a constant above, within {@code budget} expansions. */
  long route(int start, int goal, int budget);

  /** Goes on with a route that was paused. */
  long resume(int budget);

  /** Replaces {@code path} with the turns of the path whose cost was just returned. */
  void trace(PointList path);

  /** How many nodes the latest route has expanded. */
  int expanded();
}
