package dev.navbake.internal.search;

import dev.navbake.internal.grid.Box;
import dev.navbake.internal.grid.Direction;
import dev.navbake.internal.grid.Jump;
import dev.navbake.internal.grid.Jumps;
import dev.navbake.internal.grid.Point;
import dev.navbake.internal.map.Overlay;
import java.util.Arrays;

/**
 * Jump Point Search on an edited map. Scanning is most of its work, so it keeps what each scan
 * found for later queries, with the box of cells that the scan read, until an edit comes near that
 * box.
 */
final class LiveJumpSearch extends BestFirstSearch implements Jumps {
  // A scan in the store: its state and count, when it was last known to be right, its box, and then
  // its jump points, each a point above its arrival as the state is.
  private static final int STATE = 0;
  private static final int CHECKED_AT = 1;
  private static final int BOX = 2;
  private static final int FOUND = 3;
  private static final int COUNT_SHIFT = 40;

  /** A scan reads cells this far beyond those that it passes. */
  private static final int MARGIN = 2;

  private final Overlay places;
  private final JumpScanner startScanner;
  private final JumpScanner scanner;

  /** Where the scan of a state may be. States that share a bucket displace each other. */
  private final int[] buckets;

  /** When it is full it is emptied, so no query allocates. */
  private final long[] store;

  private int used = 1;

  // The box of the scan in progress.
  private int left;
  private int top;
  private int right;
  private int bottom;

  LiveJumpSearch(Overlay places) {
    super(places.grid, null, places.grid.width * places.grid.height, /* mergesTies= */ false);
    this.places = places;
    startScanner = JumpScanner.online(grid);
    scanner = new JumpScanner(grid, this, /* prunes= */ true);
    int cells = Math.min(grid.width * grid.height, 1 << 22);
    buckets = new int[Integer.highestOneBit(cells / 2 + 1)];
    store = new long[cells / 2 + 2 * FOUND + JumpScanner.mostFound(grid)];
  }

  @Override
  int begin(int start) {
    return grid.cellNumber(start);
  }

  @Override
  void expand(int slot, int arrivals) {
    int from = point(slot);
    if (slot == START) {
      if (grid.isDirect(from, goal)) {
        finishDirectly(slot);
        return;
      }
      startScanner.scan(from, grid.moves(Point.x(from), Point.y(from)), JumpScanner.NO_GOAL);
      for (int index = 0; index < startScanner.count(); index++) {
        reach(slot, from, startScanner.found(index));
      }
      return;
    }
    int scan = scanOf(from, Direction.first(arrivals));
    if (Box.holds(store[scan + BOX], Box.probe(Point.x(goal), Point.y(goal)))
        && grid.isDirect(from, goal)) {
      finishDirectly(slot);
      return;
    }
    for (int index = 0, count = (int) (store[scan] >>> COUNT_SHIFT); index < count; index++) {
      reach(slot, from, store[scan + FOUND + index]);
    }
  }

  private void reach(int slot, int from, long found) {
    int to = (int) (found >> 3);
    long cost = cost(slot) + rule.distance(from, to);
    offer(grid.cellNumber(to), to, cost, link(slot, 0), 1 << (found & 7));
  }

  private int scanOf(int point, int arrival) {
    long state = ((long) point << 3) | arrival;
    // Fibonacci hashing: the multiplier is 2^64 over the golden ratio.
    int bucket = (int) ((state * 0x9E37_79B9_7F4A_7C15L) >>> 40) & (buckets.length - 1);
    int scan = buckets[bucket];
    if (scan == 0
        || (store[scan + STATE] & ((1L << COUNT_SHIFT) - 1)) != state
        || places.hasChanged(store[scan + BOX], store[scan + CHECKED_AT])) {
      scan = scanAnew(point, arrival);
      store[scan + STATE] = state | ((long) scanner.count() << COUNT_SHIFT);
      buckets[bucket] = scan;
    }
    store[scan + CHECKED_AT] = places.clock();
    return scan;
  }

  private int scanAnew(int point, int arrival) {
    left = Point.x(point);
    right = left;
    top = Point.y(point);
    bottom = top;
    scanner.scan(point, rule.successors(arrival, grid.window(left, top)), JumpScanner.NO_GOAL);
    if (used + FOUND + scanner.count() > store.length) {
      Arrays.fill(buckets, 0);
      used = 1;
    }
    int scan = used;
    store[scan + BOX] =
        Box.of(
            Math.max(0, left - MARGIN),
            Math.max(0, top - MARGIN),
            Math.min(grid.width - 1, right + MARGIN),
            Math.min(grid.height - 1, bottom + MARGIN));
    used += FOUND;
    for (int index = 0; index < scanner.count(); index++) {
      store[used++] = scanner.found(index);
    }
    return scan;
  }

  /** The grid's jump, which also stretches the box. Every cell of a sweep begins a ray. */
  @Override
  public int ray(int x, int y, int direction) {
    int jump = grid.ray(x, y, direction);
    int endX = x + Jump.steps(jump) * Direction.dx(direction);
    int endY = y + Jump.steps(jump) * Direction.dy(direction);
    left = Math.min(left, endX);
    right = Math.max(right, endX);
    top = Math.min(top, endY);
    bottom = Math.max(bottom, endY);
    return jump;
  }

  @Override
  public long fork(int x, int y, int sweep, int leftRay, int rightRay) {
    return grid.forkByStep(x, y, sweep, ray(x, y, leftRay), ray(x, y, rightRay));
  }
}
