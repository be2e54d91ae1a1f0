package dev.navbake.internal.bake.section.box;

import dev.navbake.internal.bake.core.IntList;
import dev.navbake.internal.format.GridBits;

/** The runs of open cells of each row, as ranges of cell numbers. */
final class OpenRuns {
  private final int[] firstOfRow;
  private final int[] edges;

  OpenRuns(GridBits grid) {
    firstOfRow = new int[grid.height + 1];
    IntList found = new IntList();
    for (int y = 0; y < grid.height; y++) {
      for (int x = 0; x <= grid.width; x++) {
        if (grid.isOpen(x, y) != grid.isOpen(x - 1, y)) {
          found.add(y * grid.width + x);
        }
      }
      firstOfRow[y + 1] = found.size() / 2;
    }
    edges = found.toArray();
  }

  int firstOfRow(int y) {
    return firstOfRow[y];
  }

  int start(int run) {
    return edges[2 * run];
  }

  int end(int run) {
    return edges[2 * run + 1];
  }
}
