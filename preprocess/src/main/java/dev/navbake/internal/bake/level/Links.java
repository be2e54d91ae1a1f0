package dev.navbake.internal.bake.level;

import dev.navbake.internal.bake.core.Grid;
import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.core.Surface;
import dev.navbake.internal.bake.core.Surface.Link;
import dev.navbake.internal.grid.Limits;
import java.util.List;

/** Checks the links of one level and adds them. Messages name cells as queries do. */
final class Links {
  private final String place;
  private final Grid grid;
  private final boolean flipY;
  private final Surface.Builder surface;
  private int count;

  /** The grid and the surface are as the editor shows them. */
  Links(String place, Grid grid, boolean flipY, Surface.Builder surface) {
    this.place = place;
    this.grid = grid;
    this.flipY = flipY;
    this.surface = surface;
  }

  static String ends(Link link) {
    return link.fromX() + "," + link.fromY() + ":" + link.toX() + "," + link.toY();
  }

  /** Adds links whose cells are those of queries. */
  void addGiven(List<Link> links) throws InputException {
    for (Link link : links) {
      add(
          new Link(link.fromX(), row(link.fromY()), link.toX(), row(link.toY()), link.cost()),
          "the link " + ends(link));
    }
  }

  /** Adds a link whose cells are as the editor shows them. */
  void add(Link link, String name) throws InputException {
    checkEnd(link.fromX(), link.fromY(), name + " starts");
    checkEnd(link.toX(), link.toY(), name + " ends");
    if (link.fromX() == link.toX() && link.fromY() == link.toY()) {
      throw error(
          name
              + " leads from cell "
              + cell(link.toX(), link.toY())
              + " to itself; move one end, or remove it");
    }
    if (++count > Limits.MAX_LINKS) {
      throw error(name + " is one too many: the limit is 65,536 links; split the level");
    }
    surface.link(link);
  }

  private void checkEnd(int x, int y, String what) throws InputException {
    if (x < 0 || y < 0 || x >= grid.width() || y >= grid.height()) {
      throw error(
          what
              + " at "
              + cell(x, y)
              + ", off the map of "
              + grid.width()
              + " x "
              + grid.height()
              + " cells; move that end onto it");
    } else if (!grid.isOpen(x, y)) {
      throw error(
          what + " at " + cell(x, y) + ", which is blocked; move that end to a walkable cell");
    }
  }

  private String cell(int x, int y) {
    return x + "," + row(y);
  }

  private int row(int y) {
    return flipY ? grid.height() - 1 - y : y;
  }

  InputException error(String problem) {
    return new InputException(place + ": " + problem);
  }
}
