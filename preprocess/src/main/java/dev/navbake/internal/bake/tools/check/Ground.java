package dev.navbake.internal.bake.tools.check;

import dev.navbake.Movement;
import dev.navbake.internal.bake.core.Grid;
import dev.navbake.internal.bake.core.Layout;
import dev.navbake.internal.bake.core.Surface;
import dev.navbake.internal.bake.core.Surface.Link;
import dev.navbake.internal.bake.core.Surface.Side;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Which steps a unit may take on a map with costs, barred sides and links, and at what price. Like
 * {@link StepRule} it is written a second time on purpose, for plainness and not for speed. A unit
 * is named by its top left cell. Immutable.
 */
public final class Ground {
  private static final double HUNDREDTHS = 100;
  private static final double DIAGONAL_PARTS = 10_000;

  private final Surface surface;
  private final int size;
  private final StepRule rule;
  private final double diagonalLength;
  private final Map<Cell, List<Link>> linksOfCell = new HashMap<>();

  public Ground(Layout layout, Movement movement, int agentSize) {
    this(layout.grid(), layout.surface(), movement, agentSize);
  }

  /** Takes the level's own cells, whatever the size of the unit. */
  public Ground(Grid level, Surface surface, Movement movement, int agentSize) {
    this.surface = surface;
    size = agentSize;
    Grid places = Grid.of(level.width(), level.height(), (x, y) -> fits(level, x, y));
    rule = new StepRule(places, movement);
    boolean isRoot = surface.diagonal() == Surface.ROOT_OF_TWO;
    diagonalLength = isRoot ? Math.sqrt(2) : surface.diagonal() / DIAGONAL_PARTS;
    for (Link link : surface.links()) {
      if (places.isOpen(link.fromX(), link.fromY()) && places.isOpen(link.toX(), link.toY())) {
        Cell from = new Cell(link.fromX(), link.fromY());
        linksOfCell.computeIfAbsent(from, unused -> new ArrayList<>()).add(link);
      }
    }
  }

  /** Where the unit can stand. */
  public Grid places() {
    return rule.grid();
  }

  public Movement movement() {
    return rule.movement();
  }

  public boolean isPlain() {
    return surface.isPlain();
  }

  /** In hundredths: that of the dearest cell under a unit that stands here. */
  public int cost(int x, int y) {
    int dearest = 0;
    for (int row = y; row < y + size; row++) {
      for (int column = x; column < x + size; column++) {
        dearest = Math.max(dearest, surface.cost(column, row));
      }
    }
    return dearest;
  }

  /** Whether a unit at (x, y) may step to the neighbour (x + dx, y + dy). */
  public boolean allows(int x, int y, int dx, int dy) {
    if (!rule.allows(x, y, dx, dy)) {
      return false;
    }
    if (dx == 0 || dy == 0) {
      return !isBarred(x, y, dx, dy);
    }
    return !isBarred(x, y, dx, 0)
        && !isBarred(x + dx, y, 0, dy)
        && !isBarred(x, y, 0, dy)
        && !isBarred(x, y + dy, dx, 0);
  }

  /** The price of a step that is allowed. */
  public Price stepPrice(int x, int y, int dx, int dy) {
    int cost = cost(x + dx, y + dy);
    return dx == 0 || dy == 0 ? new Price(cost, 0) : new Price(0, cost);
  }

  /** The links from a cell that the unit can take, which needs room at both ends. */
  public List<Link> linksFrom(int x, int y) {
    return linksOfCell.getOrDefault(new Cell(x, y), List.of());
  }

  /** The price of the cheapest link from one cell to another, or nothing if there is none. */
  public Optional<Price> linkPrice(Cell from, Cell to) {
    return linksFrom(from.x(), from.y()).stream()
        .filter(link -> link.toX() == to.x() && link.toY() == to.y())
        .map(Link::cost)
        .min(Integer::compare)
        .map(cost -> new Price(cost, 0));
  }

  /** A price as {@code GridPath.cost()} tells it. */
  public double value(Price price) {
    return value(price.straight(), price.diagonal());
  }

  double value(long straight, long diagonal) {
    return (straight + diagonal * diagonalLength) / HUNDREDTHS;
  }

  private boolean fits(Grid level, int x, int y) {
    for (int row = y; row < y + size; row++) {
      for (int column = x; column < x + size; column++) {
        if (!level.isOpen(column, row)
            || (column > x && isWall(column, row, Side.LEFT))
            || (row > y && isWall(column, row, Side.TOP))) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean isWall(int x, int y, Side side) {
    return surface.barsEntry(x, y, side)
        && surface.barsEntry(x + side.dx, y + side.dy, side.opposite());
  }

  /** Whether a straight step is barred for any of the unit's cells. Both ends are on the map. */
  private boolean isBarred(int x, int y, int dx, int dy) {
    Side entered = dx > 0 ? Side.LEFT : dx < 0 ? Side.RIGHT : dy > 0 ? Side.TOP : Side.BOTTOM;
    for (int row = y; row < y + size; row++) {
      for (int column = x; column < x + size; column++) {
        if (surface.barsEntry(column + dx, row + dy, entered)) {
          return true;
        }
      }
    }
    return false;
  }
}
