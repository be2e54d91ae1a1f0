package dev.navbake.internal.bake.level.paint;

import dev.navbake.internal.bake.level.shape.Box;
import dev.navbake.internal.bake.level.shape.Outline;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/** Tiles of one size that line up with each other, though not with the cells. */
final class Lattice {
  /** Equal for tiles that line up. */
  record Key(float width, float height, long phaseX, long phaseY) {
    private static final int PHASES = 1 << 12;

    static Key of(Box tile) {
      return new Key(
          (float) tile.width(),
          (float) tile.height(),
          Math.round(tile.left() / tile.width() * PHASES) & (PHASES - 1),
          Math.round(tile.top() / tile.height() * PHASES) & (PHASES - 1));
    }
  }

  /** Tiles are kept in squares, since the levels of a world may be far apart. */
  private record Block(int x, int y) {}

  private static final int SHIFT = 5;
  private static final int MASK = (1 << SHIFT) - 1;

  /** Tile (0, 0). */
  private final Box first;

  private final Map<Block, BitSet> blocks = new HashMap<>();

  Lattice(Box first) {
    this.first = first;
  }

  void add(Box tile) {
    int x = (int) Math.rint(column(tile.left()));
    int y = (int) Math.rint(row(tile.top()));
    blocks.computeIfAbsent(new Block(x >> SHIFT, y >> SHIFT), block -> new BitSet()).set(bit(x, y));
  }

  /** Picks the cells that lie wholly under the tiles, and says whether there were any. */
  boolean cover(Cells cells) {
    boolean any = false;
    for (Map.Entry<Block, BitSet> entry : blocks.entrySet()) {
      for (int bit : entry.getValue().stream().toArray()) {
        int x = (entry.getKey().x() << SHIFT) + (bit & MASK);
        int y = (entry.getKey().y() << SHIFT) + (bit >> SHIFT);
        any |= coverFrom(first.moved(x * first.width(), y * first.height()), cells);
      }
    }
    return any;
  }

  /** Looks at the cells whose top left corner is in a tile, so at each cell once in all. */
  private boolean coverFrom(Box tile, Cells cells) {
    boolean any = false;
    int bottom = Math.min(cells.height(), Outline.end(tile.bottom()));
    int right = Math.min(cells.width(), Outline.end(tile.right()));
    for (int y = Math.max(0, Outline.end(tile.top())); y < bottom; y++) {
      for (int x = Math.max(0, Outline.end(tile.left())); x < right; x++) {
        if (covers(x, y)) {
          cells.pick(x, y);
          any = true;
        }
      }
    }
    return any;
  }

  private boolean covers(int cellX, int cellY) {
    double near = Outline.GRAZE;
    double far = 1 - Outline.GRAZE;
    for (int y = (int) Math.floor(row(cellY + near)); y < row(cellY + far); y++) {
      for (int x = (int) Math.floor(column(cellX + near)); x < column(cellX + far); x++) {
        BitSet block = blocks.get(new Block(x >> SHIFT, y >> SHIFT));
        if (block == null || !block.get(bit(x, y))) {
          return false;
        }
      }
    }
    return true;
  }

  private double column(double cellX) {
    return (cellX - first.left()) / first.width();
  }

  private double row(double cellY) {
    return (cellY - first.top()) / first.height();
  }

  private static int bit(int x, int y) {
    return ((y & MASK) << SHIFT) | (x & MASK);
  }
}
