package dev.navbake.internal.bake.tools.render;

import dev.navbake.internal.bake.core.Surface;
import dev.navbake.internal.bake.core.Surface.Side;
import dev.navbake.internal.bake.tools.check.Cell;
import dev.navbake.internal.format.NavFile;
import java.util.ArrayList;
import java.util.List;

/**
 * A side across which a cell cannot be entered.
 *
 * @param isWall whether it cannot be left there either
 */
public record BarredSide(Cell cell, Side side, boolean isWall) {
  /** Each side between two open cells that is barred, once. */
  public static List<BarredSide> allOf(NavFile file, Surface surface) {
    List<BarredSide> sides = new ArrayList<>();
    Side[] all = Side.values();
    for (int cell = 0; !surface.isPlain() && cell < file.width * file.height; cell++) {
      int x = cell % file.width;
      int y = cell / file.width;
      for (Side side : all) {
        if (surface.barsEntry(x, y, side)
            && file.grid.isOpen(x, y)
            && file.grid.isOpen(x + side.dx, y + side.dy)) {
          boolean isWall = surface.barsEntry(x + side.dx, y + side.dy, side.opposite());
          if (!isWall || side.dx + side.dy > 0) {
            sides.add(new BarredSide(new Cell(x, y), side, isWall));
          }
        }
      }
    }
    return sides;
  }
}
