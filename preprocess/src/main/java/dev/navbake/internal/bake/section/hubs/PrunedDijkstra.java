package dev.navbake.internal.bake.section.hubs;

import dev.navbake.internal.bake.core.IntList;
import dev.navbake.internal.grid.Cost;
import dev.navbake.internal.search.OpenList;
import java.util.Arrays;

/**
 * Grows a shortest-path tree, cut wherever the labels so far give the distance already: pruned
 * landmark labelling (Akiba, Iwata and Yoshida, 2013). For one thread.
 */
final class PrunedDijkstra {
  private static final int WORK_PER_CORNER = 100;
  private static final int WORK_PER_EDGE = 5;

  private final CornerGraph graph;
  private final CornerLabels labels;
  private final OpenList open = new OpenList();
  private final long[] costToHub;
  private final long[] costs;
  private final int[] parentPlace;
  private final IntList reached = new IntList();
  private final IntList settled = new IntList();
  private long work;

  PrunedDijkstra(CornerGraph graph, CornerLabels labels) {
    this.graph = graph;
    this.labels = labels;
    costToHub = new long[graph.size()];
    costs = new long[graph.size()];
    parentPlace = new int[graph.size()];
    Arrays.fill(costToHub, Cost.INFINITE);
    Arrays.fill(costs, Cost.INFINITE);
  }

  /** The work of the latest tree. */
  long work() {
    return work;
  }

  /** The root must not be a hub yet. */
  HubTree grow(int root) {
    long[] rootLabel = labels.of(root);
    for (int at = 0; at < labels.length(root); at += 2) {
      costToHub[CornerLabels.hub(rootLabel[at + 1])] = rootLabel[at];
    }
    work = 0;
    open.clear();
    reach(root, 0, 0);
    for (long cost = 0; cost != Long.MAX_VALUE; cost = open.leastKey()) {
      int corner = open.take();
      if (cost == costs[corner]) {
        work += WORK_PER_CORNER + labels.length(corner) / 2;
        if (!CornerLabels.covers(labels.of(corner), labels.length(corner), costToHub, cost)) {
          settle(corner, cost);
        }
      }
    }
    for (int at = 0; at < labels.length(root); at += 2) {
      costToHub[CornerLabels.hub(rootLabel[at + 1])] = Cost.INFINITE;
    }
    return harvest();
  }

  private void settle(int corner, long cost) {
    int place = settled.add(corner);
    int point = graph.points[corner];
    work += (long) WORK_PER_EDGE * graph.neighbours[corner].length;
    for (int neighbour : graph.neighbours[corner]) {
      long onward = cost + graph.rule.distance(point, graph.points[neighbour]);
      if (onward < costs[neighbour]) {
        reach(neighbour, onward, place);
      }
    }
  }

  private void reach(int corner, long cost, int from) {
    reached.add(corner);
    costs[corner] = cost;
    parentPlace[corner] = from;
    open.add(cost, corner);
  }

  private HubTree harvest() {
    HubTree tree =
        new HubTree(settled.toArray(), new int[settled.size()], new long[settled.size()]);
    for (int place = 0; place < tree.size(); place++) {
      tree.parents[place] = parentPlace[tree.corners[place]];
      tree.costs[place] = costs[tree.corners[place]];
    }
    while (reached.size() > 0) {
      costs[reached.removeLast()] = Cost.INFINITE;
    }
    settled.clear();
    return tree;
  }
}
