package dev.navbake.internal.search;

import dev.navbake.internal.format.BoxGraph;
import dev.navbake.internal.format.JumpPoints;
import dev.navbake.internal.format.NavFile;
import dev.navbake.internal.grid.Box;
import dev.navbake.internal.grid.Cost;
import dev.navbake.internal.grid.Jumps;
import dev.navbake.internal.grid.Point;

/**
 * JPS+BB+. The start has no boxes and scans the jump table; from there on the search follows the
 * edges whose boxes hold the goal. A node is a state, numbered by its first edge, and its
 * "arrivals" are the set of its edges that are still of interest.
 */
final class BoxSearch extends ScanningSearch {
  private final JumpPoints jumpPoints;
  private final BoxGraph graph;
  private final boolean expandsPartially;
  private long probe;

  /** With no partial expansion, only the boxes of the node being expanded are tested. */
  BoxSearch(
      NavFile file, Jumps jumps, JumpPoints jumpPoints, BoxGraph graph, boolean expandsPartially) {
    super(file.grid, file.regions, graph.edgeCount(), false, jumps, true);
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
  public void reach(int point, int arrival) {
    int fan = graph.fanOfState(jumpPoints.state(jumpPoints.nodeAt(point), arrival));
    int edges = edgesOfInterest(fan);
    if (edges != 0) {
      offerScanned(BoxGraph.firstEdge(fan), point, edges);
    }
  }

  @Override
  void expand(int slot, int arrivals) {
    int point = point(slot);
    if (slot == START) {
      scan(slot, grid.moves(Point.x(point), Point.y(point)));
      return;
    }
    for (int edges = arrivals; edges != 0; edges &= edges - 1) {
      int edge = node(slot) + Integer.numberOfTrailingZeros(edges);
      if (expandsPartially || Box.holds(graph.box(edge), probe)) {
        follow(slot, point, edge);
      }
    }
  }

  /** Follows an edge, and on from each jump point that its sweep passes. */
  private void follow(int slot, int from, int firstEdge) {
    int point = from;
    long cost = cost(slot);
    int edge = firstEdge;
    int edges = 0;
    int fanEdge = 0;
    int fanPoint = 0;
    long fanCost = 0;
    // A sweep ends with the map; the count only keeps false data from going round for ever.
    for (int passes = grid.height; passes >= 0; ) {
      int run = graph.runOf(edge);
      int direction = BoxGraph.direction(run);
      int steps = BoxGraph.steps(run);
      if (direction == scanner.firstMove(point, goal) && scanner.meetsGoal(point, steps, goal)) {
        finishDirectly(slot);
        return;
      }
      int fan = graph.fanAfter(edge);
      int next = edgesOfInterest(fan);
      if (next != 0) {
        point = Point.moved(point, direction, steps);
        cost += steps * Cost.ofStep(direction);
        if (BoxGraph.passes(run)) {
          // The sweep is the last edge of its fan, so none of the fan before is left.
          edges = next;
          fanEdge = BoxGraph.firstEdge(fan);
          fanPoint = point;
          fanCost = cost;
          passes--;
        } else {
          offer(BoxGraph.firstEdge(fan), point, cost, link(slot, 0), next);
        }
      }
      if (edges == 0) {
        return;
      }
      edge = fanEdge + Integer.numberOfTrailingZeros(edges);
      edges &= edges - 1;
      point = fanPoint;
      cost = fanCost;
    }
  }

  /** The set of a fan's edges whose boxes hold the goal; with no partial expansion, all. */
  private int edgesOfInterest(int fan) {
    int count = BoxGraph.edgeCount(fan);
    return expandsPartially ? graph.edgesToward(fan, probe) : (1 << count) - 1;
  }
}
