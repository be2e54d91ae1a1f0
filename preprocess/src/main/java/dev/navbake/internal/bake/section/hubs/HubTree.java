package dev.navbake.internal.bake.section.hubs;

import dev.navbake.internal.bake.section.cells.Clearance;

/** Shortest paths from corners to one of them, the root at place 0. A parent precedes its child. */
final class HubTree {
  final int[] corners;
  final int[] parents;
  final long[] costs;

  HubTree(int[] corners, int[] parents, long[] costs) {
    this.corners = corners;
    this.parents = parents;
    this.costs = costs;
  }

  int size() {
    return corners.length;
  }

  /** Hangs each corner from its last ancestor that is one turn away, so that paths turn less. */
  void straighten(CornerGraph graph, Clearance clearance) {
    for (int place = 1; place < size(); place++) {
      int from = graph.points[corners[place]];
      while (parents[place] != 0) {
        int ancestor = parents[parents[place]];
        int to = graph.points[corners[ancestor]];
        if (costs[ancestor] + graph.rule.distance(from, to) != costs[place]
            || !(clearance.isDirect(from, to) || clearance.isDirect(to, from))) {
          break;
        }
        parents[place] = ancestor;
      }
    }
  }
}
