package dev.navbake.internal.bake.section.hubs;

import dev.navbake.internal.bake.section.rank.Labels;

/**
 * The labels of one tile's cells, merged: each entry is a hub, a via, and the cells that use it.
 */
final class Block {
  final long openCells;

  /** A bound on the steps from a cell of the tile to one that it reaches with no corner between. */
  final int directReach;

  /** As {@link Labels#hubAndPlace}. */
  final long[] vias;

  final long[] cells;

  Block(long openCells, int directReach, long[] vias, long[] cells) {
    this.openCells = openCells;
    this.directReach = directReach;
    this.vias = vias;
    this.cells = cells;
  }

  int size() {
    return vias.length;
  }

  int hub(int entry) {
    return Labels.hub(vias[entry]);
  }

  int place(int entry) {
    return Labels.place(vias[entry]);
  }
}
