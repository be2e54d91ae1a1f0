package dev.navbake.internal.search;

import dev.navbake.internal.format.Arc;
import dev.navbake.internal.format.JumpPoints;
import dev.navbake.internal.format.Lists;
import dev.navbake.internal.format.NavFile;
import dev.navbake.internal.grid.Direction;
import dev.navbake.internal.grid.Jumps;
import dev.navbake.internal.grid.Point;
import dev.navbake.internal.grid.PointList;
import dev.navbake.internal.map.Reach;

/**
 * BLJPS4 and BLJPS5: the start scans the stop lists, and every other node follows baked arcs.
 * BLJPS4 tries the one-turn path to the goal from each node; BLJPS5 flags its end nodes beforehand.
 */
final class ArcSearch extends BestFirstSearch {
  private final JumpScanner scanner;
  private final JumpPoints jumpPoints;
  private final Lists arcs;
  private final EndNodes ends;
  private int lastNode;

  /** {@code ends} is null for BLJPS4. */
  ArcSearch(NavFile file, Jumps jumps, JumpPoints jumpPoints, Lists arcs, EndNodes ends) {
    super(
        file.grid,
        new Reach(file.terrain, file.regions),
        jumpPoints.count(),
        /* mergesTies= */ true);
    scanner = new JumpScanner(grid, jumps, /* prunes= */ true);
    this.jumpPoints = jumpPoints;
    this.arcs = arcs;
    this.ends = ends;
  }

  @Override
  int begin(int start) {
    lastNode = -1;
    return -1;
  }

  @Override
  void expand(int slot, int arrivals) {
    int point = point(slot);
    if ((slot == START || ends == null) && grid.isDirect(point, goal)) {
      finishDirectly(slot);
    } else if (slot == START) {
      expandStart(point);
    } else {
      int node = node(slot);
      if (ends != null && ends.isFlagged(node) && finish(slot, ends.costToGoal(node))) {
        lastNode = node;
      }
      for (int rest = arrivals; rest != 0; rest &= rest - 1) {
        followArcs(slot, point, jumpPoints.state(node, Direction.first(rest)));
      }
    }
  }

  private void expandStart(int start) {
    if (ends != null) {
      ends.flag(goal);
    }
    scanner.scan(start, grid.moves(Point.x(start), Point.y(start)), JumpScanner.NO_GOAL);
    for (int index = 0; index < scanner.count(); index++) {
      int to = scanner.point(index);
      int arrival = 1 << scanner.arrival(index);
      offer(jumpPoints.nodeAt(to), to, rule.distance(start, to), link(START, 0), arrival);
    }
  }

  private void followArcs(int slot, int from, int state) {
    long cost = cost(slot);
    for (int at = arcs.start(state), end = arcs.start(state + 1); at < end; at += 4) {
      int arc = arcs.i32(at);
      int to = jumpPoints.point(Arc.node(arc));
      int link = link(slot, Arc.rayFirst(arc));
      offer(Arc.node(arc), to, cost + rule.distance(from, to), link, 1 << Arc.arrival(arc));
    }
  }

  @Override
  int traceEnd(PointList path, int link) {
    if (lastNode < 0) {
      return link;
    }
    int arc = ends.arcToLastCorner(lastNode);
    traceBack(path, jumpPoints.point(Arc.node(arc)), 0);
    return link | Arc.rayFirst(arc);
  }
}
