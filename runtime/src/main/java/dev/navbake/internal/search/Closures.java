package dev.navbake.internal.search;

import dev.navbake.internal.format.GridBits;
import dev.navbake.internal.format.NavFile;
import dev.navbake.internal.format.Section;
import dev.navbake.internal.grid.Direction;
import dev.navbake.internal.grid.Lines;
import dev.navbake.internal.grid.Point;
import java.nio.ByteBuffer;

/** A file's grid less the cells that are closed at run time. */
public final class Closures {
  /** One direction for each family of lines. */
  private static final int FAMILIES = 4;

  public final NavFile file;

  /** The map as it now is. */
  public final GridBits grid;

  /** A bit for each cell. Not a BitSet, which scans its words when its last bit is cleared. */
  private final long[] closed;

  private final Lines lines;
  private final int[] firstLine;

  /** For each line, how many closed places can bar a run along it. */
  private final int[] barsOfLine;

  /** For each place of a large unit, how many closed cells it covers. Null for a small one. */
  private final char[] covered;

  private int count;
  private int version;

  public Closures(NavFile file) {
    this.file = file;
    ByteBuffer baked = file.section(Section.GRID).duplicate();
    ByteBuffer copy = ByteBuffer.allocateDirect(baked.limit()).put(baked);
    grid = new GridBits(copy, file.width, file.height, file.rule);
    closed = new long[(file.width * file.height + 63) >> 6];
    lines = new Lines(file.width, file.height);
    firstLine = lines.firstLines((1 << FAMILIES) - 1);
    barsOfLine = new int[firstLine[FAMILIES] + 1];
    covered = file.agentSize > 1 ? new char[file.width * file.height] : null;
  }

  public int count() {
    return count;
  }

  /** Differs after every change. */
  public int version() {
    return version;
  }

  public boolean isClosed(int x, int y) {
    int cell = y * file.width + x;
    return ((closed[cell >> 6] >>> (cell & 63)) & 1) != 0;
  }

  public void set(int x, int y, boolean close) {
    if (isClosed(x, y) == close) {
      return;
    }
    int cell = y * file.width + x;
    closed[cell >> 6] ^= 1L << (cell & 63);
    int change = close ? 1 : -1;
    count += change;
    version++;
    for (int top = Math.max(0, y - file.agentSize + 1); top <= y; top++) {
      for (int left = Math.max(0, x - file.agentSize + 1); left <= x; left++) {
        cover(left, top, change);
      }
    }
  }

  public void clear() {
    for (int word = 0; count > 0; word++) {
      while (closed[word] != 0) {
        int cell = (word << 6) + Long.numberOfTrailingZeros(closed[word]);
        set(cell % file.width, cell / file.width, false);
      }
    }
  }

  /** Whether a path that is legal on the baked map still is. */
  boolean allows(PointList path) {
    for (int index = 1; index < path.size(); index++) {
      int from = path.get(index - 1);
      int to = path.get(index);
      int x = Point.x(from);
      int y = Point.y(from);
      int family = Point.direction(from, to) % FAMILIES;
      if (barsOfLine[firstLine[family] + lines.lineOf(x, y, family)] != 0
          && !grid.isWalkable(from, to)) {
        return false;
      }
    }
    return true;
  }

  private void cover(int x, int y, int change) {
    boolean open = change < 0;
    if (covered != null) {
      int place = y * file.width + x;
      covered[place] = (char) (covered[place] + change);
      open = covered[place] == 0;
    }
    grid.set(x, y, open && file.grid.isOpen(x, y));
    for (int family = 0; family < FAMILIES; family++) {
      int line = firstLine[family] + lines.lineOf(x, y, family);
      // A cell also bars the diagonals that pass beside it.
      int beside = Direction.isDiagonal(family) ? 1 : 0;
      for (int barred = line - beside; barred <= line + beside; barred++) {
        barsOfLine[barred] += change;
      }
    }
  }
}
