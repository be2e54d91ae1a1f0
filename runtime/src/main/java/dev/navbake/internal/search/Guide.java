package dev.navbake.internal.search;

/** Exact costs on the baked map from many cells to one goal, each in a fraction of a route. */
interface Guide {
  /** The goal is open on the baked map. */
  void aimAt(int goal);

  /** The cost from a cell that is open on the baked map, or Cost.INFINITE if it has no path. */
  long costFrom(int point);
}
