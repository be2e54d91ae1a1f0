package dev.navbake.internal.bake.tools.check;

import dev.navbake.Movement;
import dev.navbake.internal.bake.core.Grid;
import java.util.Arrays;
import java.util.Optional;

/**
 * The reference search, which shares no code with the engines. One run serves any number of goals:
 * it goes only as far as the goals asked for need. Not safe for several threads; see {@link #copy}.
 *
 * <p>Cells are settled in order of cost, so those reached by a straight step are queued in order of
 * cost too, as are those reached by a diagonal one. Two plain queues thus do the work of a heap,
 * and no cell enters either twice.
 */
public final class Dijkstra {
  /**
   * DIAGONAL² = 2 STRAIGHT² + 1. Such costs order two paths as their true lengths do while their
   * counts of diagonal steps differ by less than STRAIGHT, which is more than a map has cells.
   */
  private static final long STRAIGHT = 93_222_358;

  private static final long DIAGONAL = 131_836_323;
  private static final long UNREACHED = Long.MAX_VALUE;
  private static final int[] DX = {1, -1, 0, 0, 1, 1, -1, -1};
  private static final int[] DY = {0, 0, 1, -1, 1, -1, 1, -1};

  private final Grid grid;
  private final byte[] movesOfCell;
  private final int[] offsets = new int[DX.length];
  private final long[] costs;
  private final boolean[] settled;
  private final Queue straights;
  private final Queue diagonals;

  public Dijkstra(Grid grid, Movement movement) {
    this(grid, legalMoves(new StepRule(grid, movement)));
  }

  private Dijkstra(Grid grid, byte[] movesOfCell) {
    this.grid = grid;
    this.movesOfCell = movesOfCell;
    Arrays.setAll(offsets, move -> DY[move] * grid.width() + DX[move]);
    costs = new long[movesOfCell.length];
    Arrays.fill(costs, UNREACHED);
    settled = new boolean[movesOfCell.length];
    straights = new Queue(grid.openCount());
    diagonals = new Queue(grid.openCount());
  }

  /** How much memory each {@link #copy} takes. */
  static long bytesOfCopy(Grid grid) {
    return (Long.BYTES + 1L) * grid.width() * grid.height() + 2L * Integer.BYTES * grid.openCount();
  }

  /** A search of the same map for another thread. */
  public Dijkstra copy() {
    return new Dijkstra(grid, movesOfCell);
  }

  /** Begins a new run. From a cell that is blocked or off the map nothing is reached. */
  public void startAt(int x, int y) {
    forget(straights);
    forget(diagonals);
    if (grid.isOpen(x, y)) {
      reach(y * grid.width() + x, 0, straights);
    }
  }

  /** The cost of a shortest path from the run's start, or nothing if there is no path. */
  public Optional<Steps> stepsTo(int x, int y) {
    if (!grid.isOpen(x, y)) {
      return Optional.empty();
    }
    int goal = y * grid.width() + x;
    while (!settled[goal]) {
      if (!settleNext()) {
        return Optional.empty();
      }
    }
    // Modulo STRAIGHT only the diagonal steps count, and DIAGONAL is its own inverse.
    long diagonal = costs[goal] % STRAIGHT * DIAGONAL % STRAIGHT;
    long straight = (costs[goal] - diagonal * DIAGONAL) / STRAIGHT;
    return Optional.of(new Steps((int) straight, (int) diagonal));
  }

  /** Settles every cell that the run can reach. */
  void finish() {
    boolean hasMore = true;
    while (hasMore) {
      hasMore = settleNext();
    }
  }

  /** Returns false if no cell is left. */
  private boolean settleNext() {
    long straight = straights.isEmpty() ? UNREACHED : costs[straights.peek()];
    long diagonal = diagonals.isEmpty() ? UNREACHED : costs[diagonals.peek()];
    if (straight == UNREACHED && diagonal == UNREACHED) {
      return false;
    }
    settle(straight <= diagonal ? straights.take() : diagonals.take());
    return true;
  }

  private void settle(int cell) {
    if (settled[cell]) {
      return;
    }
    settled[cell] = true;
    long cost = costs[cell];
    int moves = movesOfCell[cell];
    for (int move = 0; move < 4; move++) {
      if ((moves >> move & 1) != 0) {
        reach(cell + offsets[move], cost + STRAIGHT, straights);
      }
    }
    for (int move = 4; move < 8; move++) {
      if ((moves >> move & 1) != 0) {
        reach(cell + offsets[move], cost + DIAGONAL, diagonals);
      }
    }
  }

  private void reach(int cell, long cost, Queue queue) {
    if (cost < costs[cell]) {
      costs[cell] = cost;
      queue.cells[queue.tail++] = cell;
    }
  }

  private void forget(Queue queue) {
    for (int index = 0; index < queue.tail; index++) {
      costs[queue.cells[index]] = UNREACHED;
      settled[queue.cells[index]] = false;
    }
    queue.head = 0;
    queue.tail = 0;
  }

  private static byte[] legalMoves(StepRule rule) {
    int width = rule.grid().width();
    byte[] moves = new byte[width * rule.grid().height()];
    for (int cell = 0; cell < moves.length; cell++) {
      for (int move = 0; move < DX.length; move++) {
        if (rule.allows(cell % width, cell / width, DX[move], DY[move])) {
          moves[cell] |= (byte) (1 << move);
        }
      }
    }
    return moves;
  }

  /** Keeps the cells that were taken too, which are those that the next run must reset. */
  private static final class Queue {
    final int[] cells;
    int head;
    int tail;

    Queue(int capacity) {
      cells = new int[capacity];
    }

    boolean isEmpty() {
      return head == tail;
    }

    int peek() {
      return cells[head];
    }

    int take() {
      return cells[head++];
    }
  }
}
