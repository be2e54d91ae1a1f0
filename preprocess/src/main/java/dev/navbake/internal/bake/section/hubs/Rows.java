package dev.navbake.internal.bake.section.hubs;

import dev.navbake.internal.format.HubLabels;
import dev.navbake.internal.grid.Tiles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A block's rows of bits, one bit an entry. Cells with the same label share a row. */
final class Rows {
  final byte[] rowOfCell = new byte[Tiles.CELLS];
  final List<byte[]> distinct = new ArrayList<>();

  Rows(Block block) {
    byte[][] rows = new byte[Tiles.CELLS][(block.size() + 7) / 8];
    for (int entry = 0; entry < block.size(); entry++) {
      for (long rest = block.cells[entry]; rest != 0; rest &= rest - 1) {
        byte[] row = rows[Long.numberOfTrailingZeros(rest)];
        row[entry / 8] = (byte) (row[entry / 8] | (1 << (entry % 8)));
      }
    }
    for (int cell = 0; cell < Tiles.CELLS; cell++) {
      boolean open = ((block.openCells >>> cell) & 1) != 0;
      rowOfCell[cell] = (byte) (open ? numberOf(rows[cell]) : HubLabels.BLOCKED_CELL);
    }
  }

  private int numberOf(byte[] row) {
    for (int number = distinct.size() - 1; number >= 0; number--) {
      if (Arrays.equals(distinct.get(number), row)) {
        return number;
      }
    }
    distinct.add(row);
    return distinct.size() - 1;
  }
}
