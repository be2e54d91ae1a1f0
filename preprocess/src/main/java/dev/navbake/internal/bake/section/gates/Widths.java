package dev.navbake.internal.bake.section.gates;

import dev.navbake.internal.bake.core.TooCostlyException;

/** How many bits the fields take whose width is the same throughout the section. */
record Widths(int hub, int arc, int straights, int diagonals, int index) {
  static final int GATE_BITS = 20;

  /** For what a cell adds to the least pair of its record. */
  private static final int MOST_ADDED_BITS = 31;

  private static final int MOST_INDEX_BITS = 15;

  Widths {
    if (hub > GATE_BITS) {
      throw TooCostlyException.pastFormatLimit("1 Mi gates");
    }
    if (index > MOST_INDEX_BITS) {
      throw TooCostlyException.pastFormatLimit("32,767 hubs a gate");
    }
  }

  static void checkAdded(int bits) {
    if (bits > MOST_ADDED_BITS) {
      throw TooCostlyException.pastFormatLimit("2 Gi units between the cells of a tile");
    }
  }

  Widths union(Widths other) {
    return new Widths(
        Math.max(hub, other.hub),
        Math.max(arc, other.arc),
        Math.max(straights, other.straights),
        Math.max(diagonals, other.diagonals),
        Math.max(index, other.index));
  }

  int entryBytes() {
    return (straights + diagonals + hub + arc + index + 7) / 8;
  }
}
