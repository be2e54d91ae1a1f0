package dev.navbake.proof.file;

import dev.navbake.internal.bake.core.Doorway;
import dev.navbake.internal.bake.core.Grid;
import dev.navbake.internal.bake.core.Layout;
import dev.navbake.internal.bake.core.Placement;
import dev.navbake.internal.bake.core.Surface;
import dev.navbake.internal.bake.core.Surface.Link;
import dev.navbake.internal.bake.core.Surface.Side;
import dev.navbake.internal.grid.Point;
import dev.navbake.proof.support.Maps;
import java.util.List;

/** Two small levels that between them fill every section that the first release did not have. */
enum SampleLevel {
  PLAIN,
  COSTS;

  static final Doorway DOOR = new Doorway("Südtor", List.of(Point.of(6, 2), Point.of(6, 3)));

  /** Isometric, with y upward. */
  static final Placement PLACEMENT = new Placement(8, -4, 32, -16, 32, 16, true);

  /** Digits are costs, and 'r' is a road at a half. */
  private static final String[] ROWS = {
    "..22..#.....3...",
    "..22..#..#..3...",
    "rrrrrrrrr#..3.#.",
    "rrrrrrrrr...3#.#",
    "..#...#..999..#.",
    "..#...#..999....",
    "......#.........",
    "###..####..##...",
    "......#.....#...",
    "..55..#.....#...",
    "..55........#..."
  };

  Layout layout() {
    Grid grid = Maps.drawn(ROWS);
    Surface.Builder surface = Surface.builder(grid.width(), grid.height());
    if (this == COSTS) {
      addFeatures(surface);
    }
    return new Layout(grid, surface.build(), List.of(DOOR), PLACEMENT);
  }

  private static void addFeatures(Surface.Builder surface) {
    for (int y = 0; y < ROWS.length; y++) {
      for (int x = 0; x < ROWS[y].length(); x++) {
        char cell = ROWS[y].charAt(x);
        surface.cost(x, y, cell == 'r' ? 50 : Character.isDigit(cell) ? 100 * (cell - '0') : 100);
      }
    }
    surface.wall(7, 5, Side.RIGHT).wall(7, 4, Side.RIGHT).wall(3, 5, Side.TOP);
    // The room at the bottom right can be entered from above, and left only by a link.
    for (int x = 13; x < 16; x++) {
      surface.barEntry(x, 6, Side.BOTTOM);
    }
    surface.link(new Link(13, 9, 0, 8, 250)).link(new Link(0, 0, 14, 3, 100));
  }
}
