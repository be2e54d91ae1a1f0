package dev.navbake.internal.bake.tools.check;

import dev.navbake.internal.bake.core.Surface;
import dev.navbake.internal.bake.core.Surface.Link;
import dev.navbake.internal.bake.core.Surface.Side;
import dev.navbake.internal.format.Links;
import dev.navbake.internal.format.NavFile;
import dev.navbake.internal.format.Terrain;
import dev.navbake.internal.grid.Direction;
import dev.navbake.internal.grid.Limits;
import dev.navbake.internal.grid.Point;

/** Reads a file's costs, barred sides and links back, to check, draw or describe them. */
public final class BakedSurface {
  private BakedSurface() {}

  /**
   * The surface as the file's unit meets it, so that it can be taken for one of a single cell. Only
   * the bars of straight steps are read: the reference works out those of diagonals for itself.
   * Costs that the unit never pays, such as those of blocked cells, are left out.
   *
   * @throws IndexOutOfBoundsException if the file holds false data
   */
  public static Surface of(NavFile file) {
    Terrain terrain = file.terrain;
    Surface.Builder surface = Surface.builder(file.width, file.height);
    if (terrain.isPlain) {
      return surface.build();
    }
    for (int y = 0; y < file.height; y++) {
      for (int x = 0; x < file.width; x++) {
        readCell(terrain, x, y, surface);
      }
    }
    Links links = terrain.linksOut;
    for (int link = 0; link < links.count; link++) {
      int from = onMap(links.near(link), file);
      int to = onMap(links.far(link), file);
      int cost = within(links.weight(link), Limits.MAX_LINK_COST);
      surface.link(new Link(Point.x(from), Point.y(from), Point.x(to), Point.y(to), cost));
    }
    // The root of 2 is stored as a ratio of other numbers.
    boolean isRoot = terrain.straight != Limits.DIAGONAL_PARTS;
    return surface.diagonal(isRoot ? Surface.ROOT_OF_TWO : (int) terrain.diagonal).build();
  }

  private static void readCell(Terrain terrain, int x, int y, Surface.Builder surface) {
    int point = Point.of(x, y);
    if (terrain.grid.isOpen(x, y)) {
      surface.cost(x, y, within(terrain.weight(point), Limits.MAX_CELL_COST));
    }
    int bars = terrain.bars(point);
    for (int direction = 0; bars != 0 && direction < Direction.COUNT; direction++) {
      for (Side side : Side.values()) {
        boolean crosses = side.dx == Direction.dx(direction) && side.dy == Direction.dy(direction);
        if (crosses && Direction.isIn(bars, direction)) {
          surface.barEntry(x + side.dx, y + side.dy, side.opposite());
        }
      }
    }
  }

  private static int within(int cost, int most) {
    if (cost < 1 || cost > most) {
      throw new IndexOutOfBoundsException("a cost of " + cost + " hundredths");
    }
    return cost;
  }

  private static int onMap(int point, NavFile file) {
    if (!file.grid.contains(Point.x(point), Point.y(point))) {
      throw new IndexOutOfBoundsException("a link off the map");
    }
    return point;
  }
}
