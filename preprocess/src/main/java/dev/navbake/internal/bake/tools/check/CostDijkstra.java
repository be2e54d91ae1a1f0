package dev.navbake.internal.bake.tools.check;

import dev.navbake.internal.bake.core.Grid;
import dev.navbake.internal.bake.core.Surface.Link;
import java.util.Arrays;
import java.util.Optional;
import java.util.PriorityQueue;

/**
 * The reference search for any {@link Ground}; {@link Dijkstra} is the faster one for plain maps.
 * One run serves any number of goals. Not safe for several threads; see {@link #copy}.
 *
 * <p>Straight and diagonal hundredths are summed apart, as integers, so the only rounding is that
 * of the one double by which two sums are compared.
 */
public final class CostDijkstra {
  /** What a copy takes: two sums, a key, a mark and a share of the queue. */
  static final long BYTES_PER_CELL = 32;

  private static final int[] DX = {1, -1, 0, 0, 1, 1, -1, -1};
  private static final int[] DY = {0, 0, 1, -1, 1, -1, 1, -1};
  private static final int STRAIGHT_MOVES = 4;

  private record Entry(double key, int cell) implements Comparable<Entry> {
    @Override
    public int compareTo(Entry other) {
      return Double.compare(key, other.key);
    }
  }

  private final Ground ground;
  private final int width;
  private final byte[] movesOfCell;
  private final int[] costOfCell;
  private final long[] straights;
  private final long[] diagonals;
  private final double[] keys;
  private final boolean[] settled;
  private final PriorityQueue<Entry> queue = new PriorityQueue<>();

  public CostDijkstra(Ground ground) {
    this(ground, new byte[cellsOf(ground)], new int[cellsOf(ground)]);
    for (int cell = 0; cell < movesOfCell.length; cell++) {
      int x = cell % width;
      int y = cell / width;
      if (ground.places().isOpen(x, y)) {
        costOfCell[cell] = ground.cost(x, y);
        for (int move = 0; move < DX.length; move++) {
          movesOfCell[cell] |= (byte) (ground.allows(x, y, DX[move], DY[move]) ? 1 << move : 0);
        }
      }
    }
  }

  private CostDijkstra(Ground ground, byte[] movesOfCell, int[] costOfCell) {
    this.ground = ground;
    this.movesOfCell = movesOfCell;
    this.costOfCell = costOfCell;
    width = ground.places().width();
    straights = new long[movesOfCell.length];
    diagonals = new long[movesOfCell.length];
    keys = new double[movesOfCell.length];
    settled = new boolean[movesOfCell.length];
  }

  /** A search of the same map for another thread. */
  public CostDijkstra copy() {
    return new CostDijkstra(ground, movesOfCell, costOfCell);
  }

  /** Begins a new run. From a cell that is blocked or off the map nothing is reached. */
  public void startAt(int x, int y) {
    Arrays.fill(keys, Double.POSITIVE_INFINITY);
    Arrays.fill(settled, false);
    queue.clear();
    if (ground.places().isOpen(x, y)) {
      reach(y * width + x, 0, 0);
    }
  }

  /** The price of a cheapest path from the run's start, or nothing if there is no path. */
  public Optional<Price> priceTo(int x, int y) {
    if (!ground.places().isOpen(x, y)) {
      return Optional.empty();
    }
    int goal = y * width + x;
    while (!settled[goal]) {
      if (queue.isEmpty()) {
        return Optional.empty();
      }
      settle(queue.remove().cell());
    }
    return Optional.of(new Price(straights[goal], diagonals[goal]));
  }

  /** The same as a cost, which is infinite if there is no path. */
  public double costTo(int x, int y) {
    return priceTo(x, y).map(ground::value).orElse(Double.POSITIVE_INFINITY);
  }

  /** Settles every cell that the run can reach. */
  void finish() {
    while (!queue.isEmpty()) {
      settle(queue.remove().cell());
    }
  }

  private void settle(int cell) {
    if (settled[cell]) {
      return;
    }
    settled[cell] = true;
    for (int move = 0; move < DX.length; move++) {
      int next = cell + DY[move] * width + DX[move];
      if ((movesOfCell[cell] >> move & 1) == 0 || settled[next]) {
        continue;
      }
      if (move < STRAIGHT_MOVES) {
        reach(next, straights[cell] + costOfCell[next], diagonals[cell]);
      } else {
        reach(next, straights[cell], diagonals[cell] + costOfCell[next]);
      }
    }
    for (Link link : ground.linksFrom(cell % width, cell / width)) {
      reach(link.toY() * width + link.toX(), straights[cell] + link.cost(), diagonals[cell]);
    }
  }

  private void reach(int cell, long straight, long diagonal) {
    double key = ground.value(straight, diagonal);
    if (key < keys[cell]) {
      keys[cell] = key;
      straights[cell] = straight;
      diagonals[cell] = diagonal;
      queue.add(new Entry(key, cell));
    }
  }

  private static int cellsOf(Ground ground) {
    Grid places = ground.places();
    return places.width() * places.height();
  }
}
