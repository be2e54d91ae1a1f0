package dev.navbake.internal.search;

import dev.navbake.internal.format.GridBits;
import dev.navbake.internal.format.Regions;
import dev.navbake.internal.grid.Cost;
import dev.navbake.internal.grid.Direction;
import dev.navbake.internal.grid.Point;

/** Plain A*: every cell is a node. */
final class AStarSearch extends BestFirstSearch {
  AStarSearch(GridBits grid, Regions regions) {
    super(grid, regions, grid.width * grid.height, /* mergesTies= */ false);
  }

  @Override
  int begin(int start) {
    return grid.cellNumber(start);
  }

  @Override
  void expand(int slot, int arrivals) {
    int point = point(slot);
    if (point == goal) {
      finish(slot, 0);
      return;
    }
    for (int moves = grid.moves(Point.x(point), Point.y(point)); moves != 0; moves &= moves - 1) {
      int direction = Direction.first(moves);
      int next = Point.moved(point, direction, 1);
      offer(grid.cellNumber(next), next, cost(slot) + Cost.ofStep(direction), link(slot, 0), 1);
    }
  }
}
