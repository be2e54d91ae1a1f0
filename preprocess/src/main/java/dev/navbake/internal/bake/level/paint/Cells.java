package dev.navbake.internal.bake.level.paint;

import dev.navbake.internal.bake.core.Grid;
import dev.navbake.internal.bake.level.shape.Spans;
import java.util.BitSet;

/** The cells that rules have picked so far. What falls outside the level is dropped. */
public final class Cells {
  private final int width;
  private final int height;
  private final BitSet picked = new BitSet();

  /** The size must have passed {@code Grid.checkSize}. */
  public Cells(int width, int height) {
    this.width = width;
    this.height = height;
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  /** Picks a cell of the level. */
  public void pick(int x, int y) {
    picked.set(y * width + x);
  }

  public void clear() {
    picked.clear();
  }

  void invert() {
    picked.flip(0, width * height);
  }

  /** Picks the cells of row {@code y} from {@code fromX} up to but not including {@code toX}. */
  public void pick(int y, int fromX, int toX) {
    int from = Math.max(fromX, 0);
    int to = Math.min(toX, width);
    if (y >= 0 && y < height && from < to) {
      picked.set(y * width + from, y * width + to);
    }
  }

  /** Picks each cell that passes the test, asking row by row, and says whether any did. */
  public boolean pickWhere(Grid.CellTest test) {
    boolean any = false;
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        if (test.test(x, y)) {
          picked.set(y * width + x);
          any = true;
        }
      }
    }
    return any;
  }

  public boolean has(int x, int y) {
    return x >= 0 && y >= 0 && x < width && y < height && picked.get(y * width + x);
  }

  public void forEach(Spans.Visitor visitor) {
    picked.stream().forEach(index -> visitor.visit(index % width, index / width));
  }

  /** The first picked cell, as y times the width plus x; -1 if there is none. */
  public int firstIndex() {
    return picked.nextSetBit(0);
  }

  public int count() {
    return picked.cardinality();
  }
}
