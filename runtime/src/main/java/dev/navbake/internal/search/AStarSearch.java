package dev.navbake.internal.search;

import dev.navbake.internal.format.Links;
import dev.navbake.internal.format.Terrain;
import dev.navbake.internal.grid.Direction;
import dev.navbake.internal.grid.Point;
import dev.navbake.internal.grid.PointList;
import dev.navbake.internal.map.Reach;

/** Plain A* on any terrain: every cell is a node. The low bit of a link marks one of the map. */
final class AStarSearch extends BestFirstSearch {
  private final Terrain terrain;

  /** No path that takes one of the map's links costs less. */
  private long linkBound;

  AStarSearch(Terrain terrain, Reach reach) {
    super(terrain.grid, reach, terrain.grid.width * terrain.grid.height, /* mergesTies= */ false);
    this.terrain = terrain;
  }

  @Override
  int begin(int start) {
    linkBound = terrain.linkBound(goal);
    return grid.cellNumber(start);
  }

  @Override
  long estimate(int point) {
    return Math.min(terrain.walkBetween(point, goal), linkBound);
  }

  @Override
  void expand(int slot, int arrivals) {
    int point = point(slot);
    if (point == goal) {
      finish(slot, 0);
      return;
    }
    long cost = cost(slot);
    for (int moves = terrain.moves(point); moves != 0; moves &= moves - 1) {
      int direction = Direction.first(moves);
      int next = Point.moved(point, direction, 1);
      offer(
          grid.cellNumber(next), next, cost + terrain.stepCost(next, direction), link(slot, 0), 1);
    }
    if (terrain.has(Terrain.LINK_LEAVES, point)) {
      Links links = terrain.linksOut;
      for (int link = links.first(point); links.isAt(link, point); link++) {
        int next = links.far(link);
        if (grid.isOpen(next)) {
          long further = links.weight(link) * terrain.straight;
          offer(grid.cellNumber(next), next, cost + further, link(slot, 1), 1);
        }
      }
    }
  }

  @Override
  void traceBack(PointList path, int from, int byLink) {
    path.prependStep(from, byLink != 0);
  }
}
