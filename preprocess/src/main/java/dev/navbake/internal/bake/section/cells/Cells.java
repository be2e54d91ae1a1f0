package dev.navbake.internal.bake.section.cells;

import dev.navbake.internal.bake.core.Grid.CellTest;
import dev.navbake.internal.bake.core.IntList;
import dev.navbake.internal.bake.core.SectionWriter;
import dev.navbake.internal.format.GridBits;
import dev.navbake.internal.grid.Direction;
import dev.navbake.internal.grid.Point;
import dev.navbake.internal.grid.Tiles;

/** The orders in which builders go through the open cells. */
public final class Cells {
  /** Is given a cell. */
  @FunctionalInterface
  public interface Visitor {
    void visit(int x, int y);
  }

  private Cells() {}

  /** Visits the open cells so that each comes before the one that lies a step on in a direction. */
  public static void along(GridBits grid, int direction, Visitor visitor) {
    boolean upward = Direction.dy(direction) < 0;
    boolean leftward = Direction.dx(direction) < 0;
    for (int row = 0; row < grid.height; row++) {
      int y = upward ? grid.height - 1 - row : row;
      for (int column = 0; column < grid.width; column++) {
        int x = leftward ? grid.width - 1 - column : column;
        if (grid.isOpen(x, y)) {
          visitor.visit(x, y);
        }
      }
    }
  }

  /**
   * The open cells that pass a test, as points, in the order in which a cell index numbers them.
   */
  public static int[] byTile(GridBits grid, CellTest test) {
    IntList points = new IntList();
    for (int top = 0; top < grid.height; top += Tiles.SIDE) {
      for (int left = 0; left < grid.width; left += Tiles.SIDE) {
        for (int y = top; y < Math.min(top + Tiles.SIDE, grid.height); y++) {
          for (int x = left; x < Math.min(left + Tiles.SIDE, grid.width); x++) {
            if (grid.isOpen(x, y) && test.test(x, y)) {
              points.add(Point.of(x, y));
            }
          }
        }
      }
    }
    return points.toArray();
  }

  /** Begins a section with the cell index of points from {@link #byTile}. */
  public static SectionWriter indexOf(GridBits grid, int[] points) {
    long[] members = new long[Tiles.count(grid.width, grid.height)];
    for (int point : points) {
      int x = Point.x(point);
      int y = Point.y(point);
      members[Tiles.tileOf(x, y, Tiles.along(grid.width))] |= 1L << Tiles.cellOf(x, y);
    }
    SectionWriter out = new SectionWriter();
    int rank = 0;
    for (long mask : members) {
      out.i64(mask).i32(rank);
      rank += Long.bitCount(mask);
    }
    return out.align(16);
  }
}
