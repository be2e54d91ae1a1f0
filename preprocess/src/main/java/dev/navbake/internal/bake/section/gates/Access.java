package dev.navbake.internal.bake.section.gates;

import dev.navbake.internal.bake.core.Workers;
import dev.navbake.internal.grid.Cost;
import dev.navbake.internal.grid.Direction;
import dev.navbake.internal.grid.Point;
import java.util.Arrays;

/**
 * The gates of every cell on one side: those to which no cheapest path passes another gate. They
 * are the access nodes of transit node routing (Arz, Luxen and Sanders, 2013).
 *
 * <p>Ties count as passing. So every cell on a cheapest path to one of a cell's gates has that gate
 * too, and the way there can be followed step by step.
 */
final class Access {
  static final int NO_STEP = -1;

  /** Diagonals first, so that a way across open ground has one turn. */
  private static final int[] PREFERRED_DIRECTIONS = {1, 3, 5, 7, 0, 2, 4, 6};

  private static final int MOST_MEMO_BITS = 17;

  /** Enough that two threads seldom want the same nodes. */
  private static final int TILES_PER_TASK = 128;

  /** A cell's gates in order, and their costs. */
  static final class OfCell {
    final int[] gates;
    final long[] costs;

    OfCell(int[] gates, long[] costs) {
      this.gates = gates;
      this.costs = costs;
    }

    long costTo(int gate) {
      int index = Arrays.binarySearch(gates, gate);
      return index < 0 ? Cost.INFINITE : costs[index];
    }
  }

  final Side side;

  private final Nodes nodes;
  private final Gates gates;

  /** Threads may race to fill a place: each finds the same value, and its fields are final. */
  private final OfCell[] ofNode;

  Access(Side side, Nodes nodes, Gates gates, Hierarchy hierarchy, Workers workers) {
    this.side = side;
    this.nodes = nodes;
    this.gates = gates;
    ofNode = new OfCell[nodes.size()];
    int tiles = nodes.tileCount();
    workers.run(
        side == Side.OUTWARD ? "ways to gates" : "ways from gates",
        (tiles + TILES_PER_TASK - 1) / TILES_PER_TASK,
        () -> {
          Merger merger = new Merger(hierarchy);
          return band -> {
            int end = nodes.firstOfTile[Math.min(tiles, (band + 1) * TILES_PER_TASK)];
            for (int node = nodes.firstOfTile[band * TILES_PER_TASK]; node < end; node++) {
              merger.find(node);
            }
          };
        });
  }

  long entryCount() {
    return Arrays.stream(ofNode).mapToLong(cell -> cell.gates.length).sum();
  }

  OfCell of(int node) {
    return ofNode[node];
  }

  /** The first step of a way from a cell to a gate at a cost, or {@link #NO_STEP}. */
  int step(int point, int gate, long cost) {
    int moves = side.moves(nodes.terrain, point);
    for (int direction : PREFERRED_DIRECTIONS) {
      if (Direction.isIn(moves, direction) && leads(point, direction, gate, cost)) {
        return direction;
      }
    }
    return NO_STEP;
  }

  /** For each of a cell's gates, what {@link #step} gives; but 0 for a gate itself. */
  byte[] steps(int node) {
    OfCell own = ofNode[node];
    int point = nodes.points[node];
    int moves = side.moves(nodes.terrain, point);
    byte[] steps = new byte[own.gates.length];
    for (int rank = Direction.COUNT - 1; rank >= 0; rank--) {
      int direction = PREFERRED_DIRECTIONS[rank];
      if (Direction.isIn(moves, direction)) {
        int next = Point.moved(point, direction, 1);
        long step = side.stepCost(nodes.terrain, point, next, direction);
        OfCell other = ofNode[nodes.at(next)];
        for (int one = 0, two = 0; one < steps.length && two < other.gates.length; ) {
          int ahead = own.gates[one] - other.gates[two];
          if (ahead == 0 && step + other.costs[two] == own.costs[one]) {
            steps[one] = (byte) direction;
          }
          one += ahead <= 0 ? 1 : 0;
          two += ahead >= 0 ? 1 : 0;
        }
      }
    }
    return steps;
  }

  private boolean leads(int point, int direction, int gate, long cost) {
    int next = Point.moved(point, direction, 1);
    long step = side.stepCost(nodes.terrain, point, next, direction);
    return step + ofNode[nodes.at(next)].costTo(gate) == cost;
  }

  /** Makes a node's gates from those of the nodes above it. For one thread. */
  private final class Merger {
    private final Hierarchy hierarchy;
    private final long[] costs = new long[gates.size()];
    private final int[] candidates = new int[gates.size()];

    /**
     * Which nodes above give a gate its cost. Neither of two gates from one lies past the other.
     */
    private final long[] sources = new long[gates.size()];

    private final int[] lastRivals = new int[gates.size()];
    private final long[] costsFromRival = new long[gates.size()];

    /** Costs between gates, each in the place that its pair hashes to. */
    private final int memoBits = Math.min(Pairs.bitsOf(gates.size()) + 6, MOST_MEMO_BITS);

    private final long[] pairsAndCosts = new long[2 << memoBits];

    Merger(Hierarchy hierarchy) {
      this.hierarchy = hierarchy;
      Arrays.fill(costs, Cost.INFINITE);
      Arrays.fill(costsFromRival, Cost.INFINITE);
    }

    OfCell find(int node) {
      OfCell found = ofNode[node];
      if (found == null) {
        int gate = gates.gateOf[node];
        found = gate == Gates.NONE ? merge(node) : new OfCell(new int[] {gate}, new long[1]);
        ofNode[node] = found;
      }
      return found;
    }

    private OfCell merge(int node) {
      Graph arcs = hierarchy.arcsOf(node);
      int first = arcs.first[hierarchy.placeOf(node)];
      OfCell[] above = new OfCell[arcs.degree(hierarchy.placeOf(node))];
      for (int index = 0; index < above.length; index++) {
        above[index] = find(arcs.heads[first + index]);
      }
      int count = 0;
      for (int index = 0; index < above.length; index++) {
        count =
            offer(
                above[index],
                arcs.costs[first + index],
                index < Long.SIZE ? 1L << index : 0,
                count);
      }
      int[] kept = Arrays.copyOf(candidates, prune(count));
      Arrays.sort(kept);
      long[] keptCosts = new long[kept.length];
      for (int index = 0; index < kept.length; index++) {
        keptCosts[index] = costs[kept[index]];
        costs[kept[index]] = Cost.INFINITE;
      }
      return new OfCell(kept, keptCosts);
    }

    private int offer(OfCell above, long arcCost, long source, int countBefore) {
      int count = countBefore;
      for (int index = 0; index < above.gates.length; index++) {
        int gate = above.gates[index];
        if (costs[gate] == Cost.INFINITE) {
          candidates[count++] = gate;
        }
        long cost = arcCost + above.costs[index];
        if (cost <= costs[gate]) {
          sources[gate] = source | (cost < costs[gate] ? 0 : sources[gate]);
          costs[gate] = cost;
        }
      }
      return count;
    }

    /** Moves to the front the candidates that no other reaches as cheaply, and counts them. */
    private int prune(int all) {
      int count = dropAsBefore(all);
      for (int sorted = 1; sorted < count; sorted++) {
        int gate = candidates[sorted];
        int place = sorted;
        for (; place > 0 && costs[candidates[place - 1]] > costs[gate]; place--) {
          candidates[place] = candidates[place - 1];
        }
        candidates[place] = gate;
      }
      int kept = 0;
      for (int index = 0; index < count; index++) {
        int gate = candidates[index];
        if (isReached(gate, kept)) {
          costs[gate] = Cost.INFINITE;
        } else {
          candidates[kept++] = gate;
        }
      }
      return kept;
    }

    /** Most candidates fall to the gate that they fell to for the node before. */
    private int dropAsBefore(int count) {
      int left = 0;
      for (int index = 0; index < count; index++) {
        int gate = candidates[index];
        if (costs[lastRivals[gate]] + costsFromRival[gate] <= costs[gate]) {
          costs[gate] = Cost.INFINITE;
        } else {
          candidates[left++] = gate;
        }
      }
      return left;
    }

    private boolean isReached(int gate, int kept) {
      for (int index = 0; index < kept; index++) {
        int other = candidates[index];
        if ((sources[other] & sources[gate]) == 0
            && costs[other] + between(other, gate) <= costs[gate]) {
          lastRivals[gate] = other;
          costsFromRival[gate] = between(other, gate);
          return true;
        }
      }
      return false;
    }

    /** The gates differ, so no pair is the 0 of an empty place. */
    private long between(int from, int to) {
      long pair = ((long) from << Integer.SIZE) | to;
      int at = 2 * (int) ((pair * 0x9E37_79B9_7F4A_7C15L) >>> (Long.SIZE - memoBits));
      if (pairsAndCosts[at] != pair) {
        pairsAndCosts[at] = pair;
        pairsAndCosts[at + 1] = gates.cost(side, from, to);
      }
      return pairsAndCosts[at + 1];
    }
  }
}
