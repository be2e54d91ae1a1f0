package dev.navbake.proof.support;

import dev.navbake.internal.bake.core.Grid;
import dev.navbake.internal.bake.core.Surface;
import dev.navbake.internal.bake.core.Surface.Link;
import dev.navbake.internal.bake.core.Surface.Side;
import dev.navbake.internal.bake.tools.check.Cell;
import dev.navbake.internal.bake.tools.check.RandomCells;
import dev.navbake.internal.grid.Limits;
import java.util.Random;

/** Lays random costs, barred sides, links and a diagonal over a grid. */
public final class Surfaces {
  private static final int[][] PALETTES = {
    {100, 200, 300, 500},
    {50, 100, 100, 300},
    {1, 25, 99, 100},
    {99, 100, 101, 141, 142},
    {1, 100, 7_777, Limits.MAX_CELL_COST},
    {Limits.MAX_CELL_COST - 1, Limits.MAX_CELL_COST},
    {250},
  };
  private static final int[] DIAGONALS = {10_000, 20_000, 15_000, 14_000, 14_142, 10_001, 19_999};
  private static final int[] LINK_COSTS = {1, 100, 100, 141, 450, 3_000, Limits.MAX_LINK_COST};

  private final Grid grid;
  private final Random random;
  private final Surface.Builder builder;

  private record Box(int left, int top, int right, int bottom) {}

  private Surfaces(Grid grid, Random random) {
    this.grid = grid;
    this.random = random;
    builder = Surface.builder(grid.width(), grid.height());
  }

  /** About a third have one feature alone, a third all four, and the rest some. */
  public static Surface any(Grid grid, Random random) {
    Surfaces maker = new Surfaces(grid, random);
    Runnable[] features = {maker::addCosts, maker::addSides, maker::addLinks, maker::addDiagonal};
    int all = (1 << features.length) - 1;
    int chosen =
        switch (random.nextInt(3)) {
          case 0 -> 1 << random.nextInt(features.length);
          case 1 -> all;
          default -> 1 + random.nextInt(all);
        };
    for (int feature = 0; feature < features.length; feature++) {
      if ((chosen >> feature & 1) != 0) {
        features[feature].run();
      }
    }
    return maker.builder.build();
  }

  private void addCosts() {
    int[] palette = PALETTES[random.nextInt(PALETTES.length)];
    int style = random.nextInt(3);
    if (style != 0) {
      for (int patches = 1 + random.nextInt(3 + cells() / 40); patches > 0; patches--) {
        Box patch = anyBox(12);
        int cost = oneOf(palette);
        for (int y = patch.top; y <= patch.bottom; y++) {
          for (int x = patch.left; x <= patch.right; x++) {
            builder.cost(x, y, cost);
          }
        }
      }
    }
    if (style != 1) {
      int percent = random.nextBoolean() ? 100 : 5 + random.nextInt(40);
      boolean isSmooth = random.nextInt(4) == 0;
      for (int cell = 0; cell < cells(); cell++) {
        if (random.nextInt(100) < percent) {
          int cost = isSmooth ? 1 + random.nextInt(900) : oneOf(palette);
          builder.cost(cell % grid.width(), cell / grid.width(), cost);
        }
      }
    }
  }

  private void addSides() {
    int rarity = random.nextBoolean() ? 4 : 40;
    for (int sides = 1 + random.nextInt(1 + cells() / rarity); sides > 0; sides--) {
      Box place = anyBox(1);
      fence(place.left, place.top, anySide(), random.nextInt(4) == 0 ? 8 : 1, random.nextInt(3));
    }
    for (int pockets = random.nextInt(3); pockets > 0; pockets--) {
      Box box = anyBox(7);
      int across = box.right - box.left + 1;
      int down = box.bottom - box.top + 1;
      int kind = random.nextInt(3);
      fence(box.left, box.top, Side.TOP, across, kind);
      fence(box.left, box.bottom, Side.BOTTOM, across, kind);
      fence(box.left, box.top, Side.LEFT, down, kind);
      fence(box.right, box.top, Side.RIGHT, down, kind);
    }
  }

  /** Bars one side of a row of cells: kind 0 to entry, 1 to exit and 2 to both. */
  private void fence(int firstX, int firstY, Side side, int length, int kind) {
    for (int index = 0; index < length; index++) {
      int x = firstX + index * Math.abs(side.dy);
      int y = firstY + index * Math.abs(side.dx);
      if (kind != 1) {
        builder.barEntry(x, y, side);
      }
      if (kind != 0) {
        builder.barEntry(x + side.dx, y + side.dy, side.opposite());
      }
    }
  }

  private void addLinks() {
    RandomCells open = new RandomCells(grid, grid::isOpen, random.nextLong());
    if (open.count() < 2) {
      return;
    }
    Cell from = open.next();
    Cell to = open.next();
    for (int links = 1 + random.nextInt(random.nextInt(5) == 0 ? 40 : 6); links > 0; links--) {
      link(from, to);
      Cell last = from;
      switch (random.nextInt(8)) {
        case 0 -> link(from, to);
        case 1 -> link(to, from);
        case 2 -> link(from, new Cell(from.x() + 1, from.y() + random.nextInt(3) - 1));
        case 3 -> last = to;
        default -> last = open.next();
      }
      from = last;
      to = open.next();
    }
  }

  private void link(Cell from, Cell to) {
    if (!from.equals(to) && grid.isOpen(to.x(), to.y())) {
      builder.link(new Link(from.x(), from.y(), to.x(), to.y(), oneOf(LINK_COSTS)));
    }
  }

  private void addDiagonal() {
    builder.diagonal(random.nextInt(5) == 0 ? 10_000 + random.nextInt(10_001) : oneOf(DIAGONALS));
  }

  private Box anyBox(int mostSide) {
    int left = random.nextInt(grid.width());
    int top = random.nextInt(grid.height());
    int right = Math.min(grid.width() - 1, left + random.nextInt(mostSide));
    return new Box(left, top, right, Math.min(grid.height() - 1, top + random.nextInt(mostSide)));
  }

  private Side anySide() {
    return Side.values()[random.nextInt(Side.values().length)];
  }

  private int oneOf(int[] values) {
    return values[random.nextInt(values.length)];
  }

  private int cells() {
    return grid.width() * grid.height();
  }
}
