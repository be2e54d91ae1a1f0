package dev.navbake.internal.bake.level;

import dev.navbake.internal.bake.core.Doorway;
import dev.navbake.internal.bake.core.Surface.Side;
import dev.navbake.internal.bake.level.rule.Cells;
import dev.navbake.internal.grid.Point;
import java.util.ArrayList;
import java.util.List;

/** Parts cells into doors. */
final class Doors {
  private Doors() {}

  /** A door for each group of cells that are joined by their sides. */
  static List<Doorway> groupsOf(Cells cells) {
    List<Doorway> doors = new ArrayList<>();
    Cells seen = new Cells(cells.width(), cells.height());
    cells.forEach(
        (firstX, firstY) -> {
          if (seen.has(firstX, firstY)) {
            return;
          }
          seen.pick(firstY, firstX, firstX + 1);
          List<Integer> points = new ArrayList<>(List.of(Point.of(firstX, firstY)));
          for (int i = 0; i < points.size(); i++) {
            for (Side side : Side.values()) {
              int x = Point.x(points.get(i)) + side.dx;
              int y = Point.y(points.get(i)) + side.dy;
              if (cells.has(x, y) && !seen.has(x, y)) {
                seen.pick(y, x, x + 1);
                points.add(Point.of(x, y));
              }
            }
          }
          doors.add(new Doorway("", points));
        });
    return doors;
  }
}
