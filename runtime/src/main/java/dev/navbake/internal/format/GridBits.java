package dev.navbake.internal.format;

import dev.navbake.internal.grid.CellTest;
import dev.navbake.internal.grid.Direction;
import dev.navbake.internal.grid.Jump;
import dev.navbake.internal.grid.Jumps;
import dev.navbake.internal.grid.MoveRule;
import dev.navbake.internal.grid.Point;
import java.nio.ByteBuffer;

/** The grid section: the cells by rows and again by columns, so that every ray scans words. */
public final class GridBits implements Jumps {
  public final int width;
  public final int height;
  public final MoveRule rule;
  public final BitPlane rows;
  public final BitPlane columns;

  /** The section. */
  public final ByteBuffer bytes;

  private final int lookAhead;
  private final int sidesNeeded;

  public GridBits(ByteBuffer section, int width, int height, MoveRule rule) {
    bytes = section;
    this.width = width;
    this.height = height;
    this.rule = rule;
    int rowBytes = BitPlane.byteCount(width, height);
    rows = new BitPlane(Header.slice(section, 0, rowBytes), width);
    columns = new BitPlane(Header.slice(section, rowBytes, section.limit() - rowBytes), height);
    lookAhead = rule.cutsCorners() ? 1 : 0;
    sidesNeeded = rule.hasDiagonals() ? rule.openSidesNeeded() : 0;
  }

  /** Asks about each cell once, row by row, and packs the answers into a new section. */
  public static GridBits pack(int width, int height, MoveRule rule, CellTest isOpen) {
    GridBits grid = new GridBits(Header.allocate(byteCount(width, height)), width, height, rule);
    // The cells of each column, and of the row, are gathered until they fill an int.
    int[] ofColumn = new int[width];
    for (int y = 0; y < height; y++) {
      int ofRow = 0;
      for (int x = 0; x < width; x++) {
        int open = isOpen.test(x, y) ? 1 : 0;
        ofRow |= open << x;
        ofColumn[x] |= open << y;
        if ((x & 31) == 31 || x == width - 1) {
          grid.rows.open(grid.rows.bit(x & -32, y), ofRow);
          ofRow = 0;
        }
        if ((y & 31) == 31 || y == height - 1) {
          grid.columns.open(grid.columns.bit(y & -32, x), ofColumn[x]);
          ofColumn[x] = 0;
        }
      }
    }
    return grid;
  }

  /** A grid like this one that may be changed. It is sound even if this one holds false data. */
  public GridBits copy() {
    return pack(width, height, rule, this::isOpen);
  }

  /** Takes the cells of a grid of the same size. */
  public void copy(GridBits other) {
    Header.copy(other.bytes, bytes);
  }

  public static int byteCount(int width, int height) {
    return BitPlane.byteCount(width, height) + BitPlane.byteCount(height, width);
  }

  public boolean contains(int x, int y) {
    return (x | y | (width - 1 - x) | (height - 1 - y)) >= 0;
  }

  /** Numbers the cells by rows. */
  public int cellNumber(int point) {
    return Point.y(point) * width + Point.x(point);
  }

  /** By how much a step changes a cell's number. */
  public int stride(int direction) {
    return Direction.dy(direction) * width + Direction.dx(direction);
  }

  /** The cell may be one outside the map. */
  public boolean isOpen(int x, int y) {
    return rows.isOpen(rows.bit(x, y));
  }

  public boolean isOpen(int point) {
    return isOpen(Point.x(point), Point.y(point));
  }

  /** For a grid over bytes of the caller's own; a file's grid is never changed. */
  public void set(int x, int y, boolean open) {
    rows.set(rows.bit(x, y), open);
    columns.set(columns.bit(y, x), open);
  }

  /** The 3x3 cells around a cell, as {@link MoveRule} takes them. */
  public int window(int x, int y) {
    return rows.window(rows.bit(x, y));
  }

  public int moves(int x, int y) {
    return rule.moves(window(x, y));
  }

  /** The cells from (x, y) eastward as the low bits; those past the map's edge mean nothing. */
  public long cellsFrom(int x, int y) {
    return rows.from(rows.bit(x, y));
  }

  /** The first open cell of a row from x on, or {@code end} if there is none before that. */
  public int nextOpen(int x, int y, int end) {
    return x + rows.blockedForward(rows.bit(x, y), end - x);
  }

  /** The first open cell of a row from x back, or -1. */
  public int previousOpen(int x, int y) {
    return x - rows.blockedBackward(rows.bit(x, y), x + 1);
  }

  @Override
  public int ray(int x, int y, int direction) {
    switch (direction) {
      case Direction.EAST:
        return rows.jumpForward(rows.bit(x, y), lookAhead);
      case Direction.WEST:
        return rows.jumpBackward(rows.bit(x, y), lookAhead);
      case Direction.SOUTH:
        return columns.jumpForward(columns.bit(y, x), lookAhead);
      default:
        return columns.jumpBackward(columns.bit(y, x), lookAhead);
    }
  }

  @Override
  public long fork(int x, int y, int sweep, int leftRay, int rightRay) {
    return forkByStep(x, y, sweep, ray(x, y, leftRay), ray(x, y, rightRay));
  }

  /** The fork of a source that has the two rays but no table of sweeps: it goes one step on. */
  public long forkByStep(int x, int y, int sweep, int left, int right) {
    // A ray that goes anywhere shows that the cell on its side is open.
    int openSides = (-left >>> 31) + (-right >>> 31);
    int sidesAllow = (sidesNeeded - 1 - openSides) >>> 31;
    int steps =
        sidesAllow & rows.valueOf(rows.bit(x + Direction.dx(sweep), y + Direction.dy(sweep)));
    return Jump.fork(left, steps * Jump.toJumpPoint(1), right);
  }

  /** How many steps lead from an open cell to the wall in a straight direction. */
  public int clearance(int x, int y, int direction) {
    boolean across = Direction.dy(direction) == 0;
    BitPlane plane = across ? rows : columns;
    int bit = across ? rows.bit(x, y) : columns.bit(y, x);
    boolean forward = direction == Direction.EAST || direction == Direction.SOUTH;
    return (forward ? plane.openForward(bit, Integer.MAX_VALUE) : plane.openBackward(bit)) - 1;
  }

  /** Whether the one-turn path, sweep first, can be walked. The ray is the quicker to refute. */
  public boolean isDirect(int from, int to) {
    int pivot = rule.pivot(from, to);
    return isWalkable(pivot, to) && isWalkable(from, pivot);
  }

  /** Whether every step between two points on one straight or diagonal line is legal. */
  public boolean isWalkable(int from, int to) {
    int top = Math.min(from, to);
    int x = Point.x(top);
    int y = Point.y(top);
    int dx = Point.x(Math.max(from, to)) - x;
    int dy = Point.y(Math.max(from, to)) - y;
    if (dy == 0) {
      return rows.openForward(rows.bit(x, y), dx + 1) > dx;
    }
    if (dx == 0) {
      return columns.openForward(columns.bit(y, x), dy + 1) > dy;
    }
    int direction = Direction.of(dx, dy);
    int stepX = Integer.signum(dx);
    for (int step = 0; step < dy; step++) {
      if (!Direction.isIn(moves(x + step * stepX, y + step), direction)) {
        return false;
      }
    }
    return isOpen(x, y);
  }
}
