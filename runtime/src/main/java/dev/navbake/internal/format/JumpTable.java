package dev.navbake.internal.format;

import dev.navbake.internal.grid.Jumps;
import java.nio.ByteBuffer;

/** The jump-table section of JPS+: the eight jumps from each open cell, 16 bits each. */
public final class JumpTable implements Jumps {
  public static final int CELL_BYTES = 16;

  /** Numbers the open cells. */
  public final CellIndex cells;

  private final ByteBuffer bytes;
  private final int table;

  public JumpTable(ByteBuffer section, int width, int height) {
    bytes = section;
    cells = new CellIndex(section, width, height);
    table = cells.end();
  }

  public int jump(int x, int y, int direction) {
    return bytes.getChar(table + CELL_BYTES * cells.rank(x, y) + 2 * direction);
  }

  @Override
  public int ray(int x, int y, int direction) {
    return jump(x, y, direction);
  }

  @Override
  public int sweep(int x, int y, int direction) {
    return jump(x, y, direction);
  }
}
