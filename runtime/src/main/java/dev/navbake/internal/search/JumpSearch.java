package dev.navbake.internal.search;

import dev.navbake.internal.format.CellBoxes;
import dev.navbake.internal.format.GridBits;
import dev.navbake.internal.format.Regions;
import dev.navbake.internal.grid.Box;
import dev.navbake.internal.grid.Direction;
import dev.navbake.internal.grid.Jumps;
import dev.navbake.internal.grid.Point;

/** Jump Point Search over any source of jumps: JPS, JPS+, JPS+BB and BLJPS 1 to 3. */
final class JumpSearch extends ScanningSearch {
  private final CellBoxes boxes;

  /** {@code boxes} may be null. */
  JumpSearch(GridBits grid, Regions regions, Jumps jumps, boolean prunes, CellBoxes boxes) {
    super(grid, regions, grid.width * grid.height, boxes != null, jumps, prunes);
    this.boxes = boxes;
  }

  @Override
  int begin(int start) {
    return grid.cellNumber(start);
  }

  @Override
  void expand(int slot, int arrivals) {
    int x = Point.x(point(slot));
    int y = Point.y(point(slot));
    int window = grid.window(x, y);
    int moves = 0;
    // The start counts as reached from every side, which gives it every move.
    for (int rest = arrivals; rest != 0; rest &= rest - 1) {
      moves |= rule.successors(Direction.first(rest), window);
    }
    if (boxes != null) {
      moves = boxes.movesToward(x, y, moves, Box.probe(Point.x(goal), Point.y(goal)));
    }
    scan(slot, moves);
  }

  @Override
  public void reach(int point, int arrival) {
    offerScanned(grid.cellNumber(point), point, 1 << arrival);
  }
}
