package dev.navbake.internal.format;

import dev.navbake.internal.grid.Box;
import dev.navbake.internal.grid.Direction;
import java.nio.ByteBuffer;

/** The cell-boxes section of JPS+BB: a box for each move from each open cell. */
public final class CellBoxes {
  public static final int CELL_BYTES = 64;

  private final ByteBuffer bytes;
  private final CellIndex cells;

  public CellBoxes(ByteBuffer section, JumpTable table) {
    bytes = section;
    cells = table.cells;
  }

  /** Those of {@code moves} whose boxes hold the cell with this {@link Box#probe}. */
  public int movesToward(int x, int y, int moves, long probe) {
    int boxes = CELL_BYTES * cells.rank(x, y);
    int kept = 0;
    for (int rest = moves; rest != 0; rest &= rest - 1) {
      int direction = Direction.first(rest);
      kept |= Box.holdsAsBit(bytes.getLong(boxes + 8 * direction), probe) << direction;
    }
    return kept;
  }
}
