package dev.navbake.internal.bake.tools.check;

import dev.navbake.NavMap;

/** Draws pairs that a path joins, unless the map has hardly any: the others take no search. */
public final class ConnectedPairs {
  private static final int MOST_TRIES = 100;

  private final NavMap map;
  private final RandomCells cells;

  public ConnectedPairs(NavMap map, long seed) {
    this.map = map;
    cells = RandomCells.ends(QuerySets.gridOf(map), seed);
  }

  public Query next() {
    for (int tries = 1; ; tries++) {
      Cell start = cells.next();
      Cell goal = cells.next();
      if (tries == MOST_TRIES || map.isConnected(start.x(), start.y(), goal.x(), goal.y())) {
        return Query.of(start, goal);
      }
    }
  }
}
