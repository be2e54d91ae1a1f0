package dev.navbake.internal.search;

import dev.navbake.internal.format.GridBits;
import dev.navbake.internal.format.Regions;
import dev.navbake.internal.grid.Jumps;

/** A search that finds the successors of some or all of its nodes with a {@link JumpScanner}. */
abstract class ScanningSearch extends BestFirstSearch implements JumpScanner.Visitor {
  final JumpScanner scanner;

  private int scannedSlot;
  private int scannedPoint;

  ScanningSearch(
      GridBits grid,
      Regions regions,
      int nodeCount,
      boolean mergesTies,
      Jumps jumps,
      boolean prunes) {
    super(grid, regions, nodeCount, mergesTies);
    scanner = new JumpScanner(grid, jumps, prunes, this);
  }

  /** Calls {@link #reach} for each jump point along the moves, unless one meets the goal. */
  final void scan(int slot, int moves) {
    scannedSlot = slot;
    scannedPoint = point(slot);
    if (scanner.scan(scannedPoint, moves, goal)) {
      finishDirectly(slot);
    }
  }

  /** Offers a node that the scan has reached. */
  final void offerScanned(int node, int point, int arrival) {
    long cost = cost(scannedSlot) + rule.distance(scannedPoint, point);
    offer(node, point, cost, link(scannedSlot, 0), arrival);
  }
}
