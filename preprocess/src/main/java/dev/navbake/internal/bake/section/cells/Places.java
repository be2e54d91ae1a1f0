package dev.navbake.internal.bake.section.cells;

import dev.navbake.internal.bake.core.Grid;
import dev.navbake.internal.bake.core.Layout;
import dev.navbake.internal.bake.core.Surface;
import dev.navbake.internal.bake.core.Surface.Side;
import dev.navbake.internal.format.Terrain;
import dev.navbake.internal.grid.Direction;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;

/**
 * A level as a unit of some size meets it. The unit stands at its top left cell, its
 * <em>place</em>: it pays for the dearest cell that it covers, a step is barred if it is barred for
 * any of them, and it cannot stand where a thin wall runs through it.
 */
public final class Places {
  public final Grid open;

  /** The words of the terrain section for the level's cells and for the places; null if plain. */
  final int[] cellWords;

  final int[] placeWords;

  private final int width;
  private final int height;
  private final Surface surface;

  public Places(Layout level, int size) {
    width = level.grid().width();
    height = level.grid().height();
    surface = level.surface();
    Grid roomy = level.grid().forAgent(size);
    if (surface.isPlain()) {
      open = roomy;
      cellWords = null;
      placeWords = null;
      return;
    }
    cellWords = ofEachCell((x, y) -> surface.cost(x, y) | (bars(x, y) << Terrain.BARS_SHIFT));
    int[] words = size == 1 ? cellWords : forLargeUnit(size);
    placeWords = words;
    open =
        Grid.of(
            width,
            height,
            (x, y) ->
                roomy.isOpen(x, y) && (words[y * width + x] & Terrain.WALL_RUNS_THROUGH) == 0);
  }

  private int[] forLargeUnit(int size) {
    int[] words = merged(cellWords, size, size);
    int[] upright = merged(ofEachCell((x, y) -> wallAt(x, y, Side.RIGHT)), size - 1, size);
    int[] level = merged(ofEachCell((x, y) -> wallAt(x, y, Side.BOTTOM)), size, size - 1);
    Arrays.setAll(words, cell -> words[cell] | upright[cell] | level[cell]);
    return words;
  }

  /** For each cell, the greatest weight and all the flags of the block with it at the top left. */
  private int[] merged(int[] words, int across, int down) {
    int[] byRows = mergedAlong(words, across, 1, 0);
    return mergedAlong(byRows, down, 0, 1);
  }

  private int[] mergedAlong(int[] words, int length, int dx, int dy) {
    return ofEachCell(
        (x, y) -> {
          int weight = 0;
          int flags = 0;
          for (int step = 0; step < length && contains(x + step * dx, y + step * dy); step++) {
            int word = words[(y + step * dy) * width + x + step * dx];
            weight = Math.max(weight, word & Terrain.WEIGHT);
            flags |= word & ~Terrain.WEIGHT;
          }
          return weight | flags;
        });
  }

  private int wallAt(int x, int y, Side side) {
    boolean isWall = isBarred(x, y, side) && surface.barsEntry(x, y, side);
    return isWall ? Terrain.WALL_RUNS_THROUGH : 0;
  }

  /** A diagonal is barred if any straight step of the two ways round it is. */
  private int bars(int x, int y) {
    int bars = 0;
    for (int direction = 0; direction < Direction.COUNT; direction++) {
      int dx = Direction.dx(direction);
      int dy = Direction.dy(direction);
      Side across = dx > 0 ? Side.RIGHT : Side.LEFT;
      Side down = dy > 0 ? Side.BOTTOM : Side.TOP;
      boolean isBarred =
          (dx != 0 && (isBarred(x, y, across) || isBarred(x, y + dy, across)))
              || (dy != 0 && (isBarred(x, y, down) || isBarred(x + dx, y, down)));
      bars |= isBarred && contains(x + dx, y + dy) ? 1 << direction : 0;
    }
    return bars;
  }

  /** Whether a cell cannot be left across a side. */
  private boolean isBarred(int x, int y, Side side) {
    return contains(x + side.dx, y + side.dy)
        && surface.barsEntry(x + side.dx, y + side.dy, side.opposite());
  }

  private boolean contains(int x, int y) {
    return x >= 0 && y >= 0 && x < width && y < height;
  }

  private int[] ofEachCell(IntBinaryOperator value) {
    int[] values = new int[width * height];
    Arrays.setAll(values, cell -> value.applyAsInt(cell % width, cell / width));
    return values;
  }
}
