package dev.navbake.internal.bake.tools.check;

import dev.navbake.internal.bake.core.Grid;
import dev.navbake.internal.bake.core.IntList;
import java.util.Random;

/** Draws cells of one kind, each as likely as any other. A seed gives the same on every JDK. */
public final class RandomCells {
  private final IntList cells = new IntList();
  private final int width;
  private final Random random;

  public RandomCells(Grid grid, Grid.CellTest isWanted, long seed) {
    width = grid.width();
    random = new Random(seed);
    for (int cell = 0; cell < width * grid.height(); cell++) {
      if (isWanted.test(cell % width, cell / width)) {
        cells.add(cell);
      }
    }
  }

  /** Draws open cells, or any on a map that has none. */
  public static RandomCells ends(Grid grid, long seed) {
    return new RandomCells(grid, grid.openCount() > 0 ? grid::isOpen : (x, y) -> true, seed);
  }

  /** How many cells there are to draw from. */
  public int count() {
    return cells.size();
  }

  public Cell next() {
    int cell = cells.get(random.nextInt(cells.size()));
    return new Cell(cell % width, cell / width);
  }
}
