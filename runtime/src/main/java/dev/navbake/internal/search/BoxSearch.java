package dev.navbake.internal.search;

import dev.navbake.internal.format.BoxGraph;
import dev.navbake.internal.format.JumpPoints;
import dev.navbake.internal.format.NavFile;
import dev.navbake.internal.grid.Box;
import dev.navbake.internal.grid.Jumps;
import dev.navbake.internal.grid.Point;
import dev.navbake.internal.map.Reach;

/**
 * JPS+BB+. The start has no boxes and scans the jump table; from there on the search follows the
 * edges whose boxes hold the goal. A node is a state, numbered by its first edge, and its
 * "arrivals" are the set of its edges that are still of interest.
 */
final class BoxSearch extends BestFirstSearch {
  private final JumpScanner scanner;
  private final JumpPoints jumpPoints;
  private final BoxGraph graph;
  private final boolean expandsPartially;
  private long probe;

  /** With no partial expansion, only the boxes of the node being expanded are tested. */
  BoxSearch(
      NavFile file, Jumps jumps, JumpPoints jumpPoints, BoxGraph graph, boolean expandsPartially) {
    super(
        file.grid,
        new Reach(file.terrain, file.regions),
        graph.edgeCount(),
        /* mergesTies= */ false);
    scanner = new JumpScanner(grid, jumps, /* prunes= */ true);
    this.jumpPoints = jumpPoints;
    this.graph = graph;
    this.expandsPartially = expandsPartially;
  }

  @Override
  int begin(int start) {
    probe = Box.probe(Point.x(goal), Point.y(goal));
    return -1;
  }

  @Override
  void expand(int slot, int arrivals) {
    int from = point(slot);
    if (slot == START) {
      expandStart(from);
      return;
    }
    for (int edges = arrivals; edges != 0; edges &= edges - 1) {
      int edge = node(slot) + Integer.numberOfTrailingZeros(edges);
      if (expandsPartially || Box.holds(graph.box(edge), probe)) {
        long run = graph.run(edge);
        if (scanner.meetsGoal(from, BoxGraph.direction(run), BoxGraph.steps(run), goal)) {
          finishDirectly(slot);
          return;
        }
        followBranches(slot, from, BoxGraph.firstBranch(run));
      }
    }
  }

  private void expandStart(int start) {
    if (scanner.scan(start, grid.moves(Point.x(start), Point.y(start)), goal)) {
      finishDirectly(START);
      return;
    }
    for (int index = 0; index < scanner.count(); index++) {
      int to = scanner.point(index);
      int state = jumpPoints.state(jumpPoints.nodeAt(to), scanner.arrival(index));
      reach(START, start, to, graph.fanOfState(state));
    }
  }

  private void followBranches(int slot, int from, int first) {
    long onward;
    int branch = first;
    do {
      if (!expandsPartially || Box.holds(graph.branchBox(branch), probe)) {
        long target = graph.target(branch);
        reach(slot, from, BoxGraph.point(target), BoxGraph.fan(target));
      }
      onward = graph.onwardBox(branch);
      branch += BoxGraph.BRANCH_BYTES;
    } while (expandsPartially ? Box.holds(onward, probe) : onward != Box.EMPTY);
  }

  /** With partial expansion, a state none of whose boxes holds the goal is never queued. */
  private void reach(int slot, int from, int to, int fan) {
    int edges = expandsPartially ? graph.edgesToward(fan, probe) : BoxGraph.allEdges(fan);
    if (edges != 0) {
      long cost = cost(slot) + rule.distance(from, to);
      offer(BoxGraph.firstEdge(fan), to, cost, link(slot, 0), edges);
    }
  }
}
