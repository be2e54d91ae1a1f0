package dev.navbake.internal.search;

import dev.navbake.internal.format.GateSide;
import dev.navbake.internal.format.Terrain;
import dev.navbake.internal.grid.Cost;
import dev.navbake.internal.grid.Direction;
import dev.navbake.internal.grid.Point;
import java.util.Arrays;

/**
 * A* from a goal backward, within the tiles that are close to it, for the paths that meet no gate.
 * It aims at the first close cell that it is asked about, and goes on from there for any other.
 */
final class CloseSearch {
  // A cell's state: its cost, above this flag, above the direction of its step toward the goal.
  private static final int EXPANDED = 8;
  private static final int COST_SHIFT = 4;

  private static final int NO_TARGET = -1;

  int expanded;

  private final Terrain terrain;
  private final GateSide tiles;
  private final long[] states;
  private final OpenList open = new OpenList();
  private int goal;
  private int target;

  CloseSearch(Terrain terrain, GateSide tiles) {
    this.terrain = terrain;
    this.tiles = tiles;
    states = new long[tiles.mostCloseCells()];
  }

  void aimAt(int newGoal) {
    goal = newGoal;
    target = NO_TARGET;
    tiles.centreOn(goal);
  }

  /** The lesser of a bound and the cost from a cell through close tiles, or Router.PAUSED. */
  long costFrom(int point, long bound, int budget) {
    int at = tiles.closeIndex(point);
    if (at < 0) {
      return bound;
    }
    if (target == NO_TARGET) {
      target = point;
      Arrays.fill(states, 0, tiles.closeCells(), Cost.INFINITE << COST_SHIFT);
      open.clear();
      reach(goal, 0, 0);
    }
    long slack = estimate(point);
    for (int left = budget; ; ) {
      long best = Math.min(bound, states[at] >> COST_SHIFT);
      if (open.leastKey() >= best + slack) {
        return best;
      }
      if (left == 0) {
        return Router.PAUSED;
      }
      left -= expand(open.take());
    }
  }

  /** The cell after one whose cost has been found, on its way to the goal. */
  int after(int point) {
    return Point.moved(point, (int) states[tiles.closeIndex(point)] & (EXPANDED - 1), 1);
  }

  /** Returns 0 if the cell has been expanded before, else 1. */
  private int expand(int point) {
    int at = tiles.closeIndex(point);
    if ((states[at] & EXPANDED) != 0) {
      return 0;
    }
    expanded++;
    long cost = (states[at] |= EXPANDED) >> COST_SHIFT;
    int weight = terrain.weight(point);
    for (int moves = terrain.movesInto(point); moves != 0; moves &= moves - 1) {
      int direction = Direction.first(moves);
      long step = weight * terrain.length(direction);
      reach(Point.moved(point, direction, 1), cost + step, Direction.opposite(direction));
    }
    return 1;
  }

  private void reach(int point, long cost, int direction) {
    int at = tiles.closeIndex(point);
    // An expanded cell keeps its step, so even false data cannot make the search go round.
    if (at >= 0 && cost < states[at] >> COST_SHIFT && (states[at] & EXPANDED) == 0) {
      states[at] = (cost << COST_SHIFT) | direction;
      open.add(cost + estimate(point), point);
    }
  }

  private long estimate(int point) {
    return tiles.closeScale() * terrain.walkBetween(target, point);
  }
}
