package dev.navbake.internal.bake.section.rank;

import dev.navbake.internal.bake.core.IntList;
import dev.navbake.internal.grid.Cost;
import dev.navbake.internal.search.OpenList;
import java.util.Arrays;

/**
 * Grows a shortest-path tree, cut wherever the labels so far give the distance already: pruned
 * landmark labelling (Akiba, Iwata and Yoshida, 2013). For one thread.
 */
final class PrunedDijkstra {
  private static final int WORK_PER_NODE = 100;
  private static final int WORK_PER_EDGE = 5;

  private final Network graph;
  private final Labels labels;

  /** Those of the other direction, which on a two-way graph are the same. */
  private final Labels rootLabels;

  private final OpenList open = new OpenList();
  private final long[] costToHub;
  private final long[] costs;
  private final int[] parentPlace;
  private final IntList reached = new IntList();
  private final IntList settled = new IntList();
  private long work;

  PrunedDijkstra(Network graph, Labels labels, Labels rootLabels) {
    this.rootLabels = rootLabels;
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
    long[] rootLabel = rootLabels.of(root);
    for (int at = 0; at < rootLabels.length(root); at += 2) {
      costToHub[Labels.hub(rootLabel[at + 1])] = rootLabel[at];
    }
    work = 0;
    open.clear();
    reach(root, 0, 0);
    for (long cost = 0; cost != Long.MAX_VALUE; cost = open.leastKey()) {
      int node = open.take();
      if (cost == costs[node]) {
        work += WORK_PER_NODE + labels.length(node) / 2;
        if (!Labels.covers(labels.of(node), labels.length(node), costToHub, cost)) {
          settle(node, cost);
        }
      }
    }
    for (int at = 0; at < rootLabels.length(root); at += 2) {
      costToHub[Labels.hub(rootLabel[at + 1])] = Cost.INFINITE;
    }
    return harvest();
  }

  private void settle(int node, long cost) {
    int place = settled.add(node);
    int[] neighbours = graph.neighbours(node);
    work += (long) WORK_PER_EDGE * neighbours.length;
    for (int index = 0; index < neighbours.length; index++) {
      int neighbour = neighbours[index];
      long onward = cost + graph.cost(node, index);
      if (onward < costs[neighbour]) {
        reach(neighbour, onward, place);
      } else if (onward == costs[neighbour] && graph.prefersShortArcs()) {
        parentPlace[neighbour] = place;
      }
    }
  }

  private void reach(int node, long cost, int from) {
    reached.add(node);
    costs[node] = cost;
    parentPlace[node] = from;
    open.add(cost, node);
  }

  private HubTree harvest() {
    HubTree tree =
        new HubTree(settled.toArray(), new int[settled.size()], new long[settled.size()]);
    for (int place = 0; place < tree.size(); place++) {
      tree.parents[place] = parentPlace[tree.nodes[place]];
      tree.costs[place] = costs[tree.nodes[place]];
    }
    while (reached.size() > 0) {
      costs[reached.removeLast()] = Cost.INFINITE;
    }
    settled.clear();
    return tree;
  }
}
