package dev.navbake.internal.bake.section.cells;

import dev.navbake.internal.bake.core.Grid;
import dev.navbake.internal.format.GridBits;
import dev.navbake.internal.grid.MoveRule;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The grid section, and the view of it from which every other section is built. */
public record GridSection(ByteBuffer bytes, GridBits bits) {
  public static GridSection of(Grid grid, MoveRule rule) {
    ByteBuffer bytes = ByteBuffer.allocate(GridBits.byteCount(grid.width(), grid.height()));
    GridBits bits = new GridBits(bytes, grid.width(), grid.height(), rule);
    for (int y = 0; y < grid.height(); y++) {
      for (int x = 0; x < grid.width(); x++) {
        if (grid.isOpen(x, y)) {
          bits.set(x, y, true);
        }
      }
    }
    return new GridSection(bytes.order(ByteOrder.LITTLE_ENDIAN), bits);
  }
}
