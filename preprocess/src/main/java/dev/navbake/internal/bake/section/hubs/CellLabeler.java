package dev.navbake.internal.bake.section.hubs;

import dev.navbake.internal.bake.core.IntList;
import dev.navbake.internal.bake.core.Workers;
import dev.navbake.internal.bake.section.rank.Labels;
import dev.navbake.internal.grid.Cost;
import java.util.Arrays;

/**
 * Works out a cell's label: the union of its connections' labels at the least cost, less each hub
 * that a more important one reaches as cheaply. For one thread.
 *
 * <p>The corner graph has only the edges that a taut path can use, so a hub may be nearer than its
 * entry says. Then no shortest path uses the entry, and it goes too.
 */
final class CellLabeler {
  /** The hubs of the latest cell. */
  final IntList hubs = new IntList();

  private final Corners corners;
  private final Labels labels;
  private final long[][] labelOfHubCell;
  private final CornerScanner scanner;
  private final IntList candidates = new IntList();
  private final long[] costToHub;
  private final int[] viaOfHub;
  private long work;

  /** {@code labelOfHubCell} is from {@link #labelHubCells}, or null to keep overlong entries. */
  CellLabeler(Corners corners, Labels labels, long[][] labelOfHubCell) {
    this.labelOfHubCell = labelOfHubCell;
    this.corners = corners;
    this.labels = labels;
    scanner = new CornerScanner(corners);

    costToHub = new long[corners.points.length];
    viaOfHub = new int[corners.points.length];
    Arrays.fill(costToHub, Cost.INFINITE);
  }

  /** The label of each hub as a plain cell, in the form of a corner's: it gives true distances. */
  static long[][] labelHubCells(Corners corners, Labels labels, Workers workers) {
    long[][] result = new long[corners.points.length][];
    workers.run(
        result.length,
        () -> {
          CellLabeler labeler = new CellLabeler(corners, labels, null);
          return hub -> result[hub] = labeler.entriesOf(corners.points[labels.nodeOf(hub)]);
        });
    return result;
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
    return work + scanner.work();
  }

  /** Labels a cell, and returns what {@link CornerScanner#reach} does. */
  int label(int point) {
    while (candidates.size() > 0) {
      costToHub[candidates.removeLast()] = Cost.INFINITE;
    }
    scanner.connect(point, Corners.BOTH_SLANTS);
    for (int index = 0; index < scanner.found.size(); index++) {
      int corner = scanner.found.get(index);
      merge(corner, corners.grid.rule.distance(point, corners.points[corner]));
    }
    hubs.clear();
    for (int index = 0; index < candidates.size(); index++) {
      int hub = candidates.get(index);
      if (!isOutranked(hub) && !isOverlong(point, hub)) {
        hubs.add(hub);
      }
    }
    return scanner.reach();
  }

  private long[] entriesOf(int point) {
    label(point);
    long[] entries = new long[2 * hubs.size()];
    for (int index = 0; index < hubs.size(); index++) {
      entries[2 * index] = costToHub[hubs.get(index)];
      entries[2 * index + 1] = Labels.hubAndPlace(hubs.get(index), 0);
    }
    return entries;
  }

  private boolean isOutranked(int hub) {
    int corner = labels.nodeOf(hub);
    // A hub's own entry is the last of its label.
    int above = labels.length(corner) - 2;
    work += 10 + above / 4;
    return Labels.covers(labels.of(corner), above, costToHub, costToHub[hub]);
  }

  private boolean isOverlong(int point, int hub) {
    int hubPoint = corners.points[labels.nodeOf(hub)];
    if (labelOfHubCell == null || costToHub[hub] == corners.grid.rule.distance(point, hubPoint)) {
      return false;
    }
    long[] label = labelOfHubCell[hub];
    work += 10 + label.length / 2;
    return corners.grid.isDirect(point, hubPoint)
        || Labels.covers(label, label.length, costToHub, costToHub[hub] - 1);
  }

  private void merge(int corner, long costToCorner) {
    long[] label = labels.of(corner);
    int length = labels.length(corner);
    work += length;
    for (int at = 0; at < length; at += 2) {
      int hub = Labels.hub(label[at + 1]);
      long cost = costToCorner + label[at];
      if (cost < costToHub[hub]) {
        if (costToHub[hub] == Cost.INFINITE) {
          candidates.add(hub);
        }
        costToHub[hub] = cost;
        viaOfHub[hub] = Labels.place(label[at + 1]);
      }
    }
  }
}
