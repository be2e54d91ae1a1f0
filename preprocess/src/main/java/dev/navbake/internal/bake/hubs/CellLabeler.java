package dev.navbake.internal.bake.hubs;

import dev.navbake.internal.bake.core.IntList;
import dev.navbake.internal.grid.Cost;
import java.util.Arrays;

/**
 * Works out a cell's label: the union of its connections' labels at the least cost, less each hub
 * that a more important one reaches as cheaply. For one thread.
 */
final class CellLabeler {
  /** The hubs of the latest cell. */
  final IntList hubs = new IntList();

  private final Corners corners;
  private final CornerLabels labels;
  private final int[] cornerOfHub;
  private final IntList connections = new IntList();
  private final IntList candidates = new IntList();
  private final long[] costToHub;
  private final int[] viaOfHub;
  private long work;

  CellLabeler(Corners corners, CornerLabels labels) {
    this.corners = corners;
    this.labels = labels;
    cornerOfHub = labels.trees.stream().mapToInt(tree -> tree.corners[0]).toArray();
    costToHub = new long[cornerOfHub.length];
    viaOfHub = new int[cornerOfHub.length];
    Arrays.fill(costToHub, Cost.INFINITE);
  }

  long costTo(int hub) {
    return costToHub[hub];
  }

  /** The place, in the hub's tree, of the connection through which the cell goes to it. */
  int viaTo(int hub) {
    return viaOfHub[hub];
  }

  /** The work of all cells so far. */
  long work() {
    return work;
  }

  /** Labels a cell, and returns what {@link Corners#connect} does. */
  int label(int point) {
    while (candidates.size() > 0) {
      costToHub[candidates.removeLast()] = Cost.INFINITE;
    }
    connections.clear();
    int reach = corners.connect(point, Corners.BOTH_SLANTS, connections);
    work += 8L * reach;
    for (int index = 0; index < connections.size(); index++) {
      int corner = connections.get(index);
      merge(corner, corners.grid.rule.distance(point, corners.points[corner]));
    }
    hubs.clear();
    for (int index = 0; index < candidates.size(); index++) {
      int hub = candidates.get(index);
      // A hub's own entry is the last of its label.
      int above = labels.length(cornerOfHub[hub]) - 2;
      work += 10 + above / 4;
      if (!CornerLabels.covers(labels.of(cornerOfHub[hub]), above, costToHub, costToHub[hub])) {
        hubs.add(hub);
      }
    }
    return reach;
  }

  private void merge(int corner, long costToCorner) {
    long[] label = labels.of(corner);
    int length = labels.length(corner);
    work += length;
    for (int at = 0; at < length; at += 2) {
      int hub = CornerLabels.hub(label[at + 1]);
      long cost = costToCorner + label[at];
      if (cost < costToHub[hub]) {
        if (costToHub[hub] == Cost.INFINITE) {
          candidates.add(hub);
        }
        costToHub[hub] = cost;
        viaOfHub[hub] = CornerLabels.place(label[at + 1]);
      }
    }
  }
}
