package dev.navbake.internal.bake.section.bljps;

import dev.navbake.internal.bake.core.ListsWriter;
import dev.navbake.internal.bake.section.cells.Cells;
import dev.navbake.internal.bake.section.jump.JumpDistances;
import dev.navbake.internal.format.Boundaries;
import dev.navbake.internal.format.GridBits;
import dev.navbake.internal.grid.Direction;
import dev.navbake.internal.grid.Jump;
import dev.navbake.internal.grid.Lines;
import java.nio.ByteBuffer;

/** Builds the sections of BLJPS 1 to 3, which keep a sorted list for each line of cells. */
public final class LineSections {
  private LineSections() {}

  public static ByteBuffer boundaries(GridBits grid) {
    ListsWriter lists = new ListsWriter(Boundaries.listOfColumn(grid.width, grid.height) + 1);
    for (int y = 0; y <= grid.height; y++) {
      for (int x = 0; x <= grid.width; x++) {
        if (grid.isOpen(x, y) != grid.isOpen(x - 1, y)) {
          lists.add(Boundaries.listOfRow(y), 2 * x + (grid.isOpen(x, y) ? 1 : 0));
        }
        if (grid.isOpen(x, y) != grid.isOpen(x, y - 1)) {
          lists.add(Boundaries.listOfColumn(x, grid.height), 2 * y + (grid.isOpen(x, y) ? 1 : 0));
        }
      }
    }
    return lists.toSectionOfU16();
  }

  /** The stops of a set of directions: the rule's rays, or its sweeps. */
  public static ByteBuffer stops(JumpDistances jumps, int directions) {
    GridBits grid = jumps.grid;
    Lines lines = new Lines(grid.width, grid.height);
    int[] firstList = lines.firstLines(directions);
    ListsWriter lists = new ListsWriter(firstList[Direction.COUNT]);
    for (int rest = directions; rest != 0; rest &= rest - 1) {
      int direction = Direction.first(rest);
      Cells.along(
          grid,
          direction,
          (x, y) -> {
            int jump = jumps.jump(y * grid.width + x, direction);
            if (jump == Jump.toWall(0) || jump == Jump.toJumpPoint(1)) {
              int list = firstList[direction] + lines.lineOf(x, y, direction);
              lists.add(list, 2 * lines.placeOf(x, y, direction) + 1 + (jump ^ 1));
            }
          });
    }
    return lists.toSectionOfU16();
  }
}
