package dev.navbake.internal.search;

import dev.navbake.internal.format.BitPlane;
import dev.navbake.internal.format.GridBits;
import dev.navbake.internal.grid.Direction;
import dev.navbake.internal.grid.Jump;
import dev.navbake.internal.grid.Point;

/**
 * The scanner of online JPS under the default rule. It stops at every cell of a diagonal, so it
 * pays to keep its place in both planes of bits, rather than look each cell up.
 */
final class GridScanner extends JumpScanner {
  private final BitPlane rows;
  private final BitPlane columns;

  GridScanner(GridBits grid) {
    super(grid, grid, /* prunes= */ true);
    rows = grid.rows;
    columns = grid.columns;
  }

  @Override
  int sweep(int from, int sweep, int left, int right, int firstRays) {
    int dx = Direction.dx(sweep);
    int dy = Direction.dy(sweep);
    int inRows = rows.bit(Point.x(from), Point.y(from));
    int inColumns = columns.bit(Point.y(from), Point.x(from));
    int rowsStep = rows.bit(dx, dy) - rows.bit(0, 0);
    int columnsStep = columns.bit(dy, dx) - columns.bit(0, 0);
    int across = Direction.of(dx, 0);
    int down = Direction.of(0, dy);
    int rays = firstRays;
    for (int steps = 0; steps <= grid.height; steps++) {
      int alongRow = dx > 0 ? rows.jumpForward(inRows, 0) : rows.jumpBackward(inRows, 0);
      if (alongRow < 0) {
        return steps - 1;
      }
      int alongColumn =
          dy > 0 ? columns.jumpForward(inColumns, 0) : columns.jumpBackward(inColumns, 0);
      if (Jump.findsJumpPoint(alongRow | alongColumn)) {
        int point = from + steps * Point.of(dx, dy);
        list(point + Jump.steps(alongRow) * dx, across, alongRow & (rays >> across) & 1);
        list(
            point + Point.of(0, Jump.steps(alongColumn) * dy),
            down,
            alongColumn & (rays >> down) & 1);
      }
      if (Math.min(alongRow, alongColumn) == Jump.toWall(0)) {
        return steps;
      }
      rays = Direction.STRAIGHTS;
      inRows += rowsStep;
      inColumns += columnsStep;
    }
    return 0;
  }
}
