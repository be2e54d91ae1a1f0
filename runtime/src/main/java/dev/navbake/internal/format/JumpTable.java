package dev.navbake.internal.format;

import dev.navbake.internal.grid.Jump;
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

  @Override
  public int ray(int x, int y, int direction) {
    return bytes.getChar(row(x, y) + 2 * direction);
  }

  @Override
  public long fork(int x, int y, int sweep, int leftRay, int rightRay) {
    int row = row(x, y);
    return Jump.fork(
        bytes.getChar(row + 2 * leftRay),
        bytes.getChar(row + 2 * sweep),
        bytes.getChar(row + 2 * rightRay));
  }

  private int row(int x, int y) {
    return table + CELL_BYTES * cells.rank(x, y);
  }
}
