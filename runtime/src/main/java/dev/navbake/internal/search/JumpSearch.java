package dev.navbake.internal.search;

import dev.navbake.internal.format.CellBoxes;
import dev.navbake.internal.format.GridBits;
import dev.navbake.internal.grid.Box;
import dev.navbake.internal.grid.Direction;
import dev.navbake.internal.grid.Point;
import dev.navbake.internal.map.Reach;

/** Jump Point Search over any source of jumps: JPS, JPS+, JPS+BB and BLJPS 1 to 3. */
final class JumpSearch extends BestFirstSearch {
  private final JumpScanner scanner;
  private final CellBoxes boxes;

  /** {@code boxes} may be null. */
  JumpSearch(GridBits grid, Reach reach, JumpScanner scanner, CellBoxes boxes) {
    super(grid, reach, grid.width * grid.height, /* mergesTies= */ boxes != null);
    this.scanner = scanner;
    this.boxes = boxes;
  }

  @Override
  int begin(int start) {
    return grid.cellNumber(start);
  }

  @Override
  void expand(int slot, int arrivals) {
    int from = point(slot);
    int window = grid.window(Point.x(from), Point.y(from));
    int moves = 0;
    // The start counts as reached from every side, which gives it every move.
    for (int rest = arrivals; rest != 0; rest &= rest - 1) {
      moves |= rule.successors(Direction.first(rest), window);
    }
    if (boxes != null) {
      long probe = Box.probe(Point.x(goal), Point.y(goal));
      moves = boxes.movesToward(Point.x(from), Point.y(from), moves, probe);
    }
    if (scanner.scan(from, moves, goal)) {
      finishDirectly(slot);
      return;
    }
    long cost = cost(slot);
    for (int index = 0; index < scanner.count(); index++) {
      int to = scanner.point(index);
      int arrival = 1 << scanner.arrival(index);
      offer(grid.cellNumber(to), to, cost + rule.distance(from, to), link(slot, 0), arrival);
    }
  }
}
