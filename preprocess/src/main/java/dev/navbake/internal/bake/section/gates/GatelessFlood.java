package dev.navbake.internal.bake.section.gates;

import dev.navbake.internal.bake.core.IntList;
import dev.navbake.internal.grid.Cost;
import java.util.Arrays;

/**
 * Finds the cells from which every cheapest path to a goal meets no gate. For one thread.
 *
 * <p>Any way at all that beats the cheapest one through a gate proves a cell to be one of them, and
 * all the cells on its cheapest path are too. So the flood needs no order, and goes first in, first
 * out.
 */
final class GatelessFlood {
  private static final long UNKNOWN = -1;
  private static final int WORK_PER_CELL = 40;

  private final Nodes nodes;
  private final Graph stepsInto;
  private final Gates gates;
  private final Access outward;
  private final Access inward;

  /** From each node that has been seen, the least cost to the goal: by a gate or by the flood. */
  private final long[] costs;

  private final long[] fromHubs;
  private final long[] fromGates;
  private final boolean[] isQueued;
  private final boolean[] isListed;
  private final IntList queue = new IntList();
  private final IntList seenNodes = new IntList();
  private final IntList seenGates = new IntList();
  private long work;

  GatelessFlood(Nodes nodes, Graph stepsInto, Gates gates, Access outward, Access inward) {
    this.nodes = nodes;
    this.stepsInto = stepsInto;
    this.gates = gates;
    this.outward = outward;
    this.inward = inward;
    costs = filled(nodes.size(), UNKNOWN);
    fromHubs = filled(gates.size(), Cost.INFINITE);
    fromGates = filled(gates.size(), UNKNOWN);
    isQueued = new boolean[nodes.size()];
    isListed = new boolean[nodes.tileCount()];
  }

  private static long[] filled(int size, long value) {
    long[] array = new long[size];
    Arrays.fill(array, value);
    return array;
  }

  long work() {
    return work;
  }

  /** The tiles that have such a cell for any of some goals. */
  IntList tilesTo(IntList goals) {
    IntList tiles = new IntList();
    for (int index = 0; index < goals.size(); index++) {
      flood(goals.get(index));
      while (queue.size() > 0) {
        int tile = nodes.tileOf(queue.removeLast());
        if (!isListed[tile]) {
          isListed[tile] = true;
          tiles.add(tile);
        }
      }
    }
    for (int index = 0; index < tiles.size(); index++) {
      isListed[tiles.get(index)] = false;
    }
    return tiles;
  }

  private void flood(int goal) {
    Access.OfCell ways = inward.of(goal);
    gates.scatter(Side.INWARD, ways, fromHubs);
    reach(goal, 0);
    for (int next = 0; next < queue.size(); next++) {
      expand(queue.get(next));
    }
    work += (long) WORK_PER_CELL * queue.size();
    while (seenNodes.size() > 0) {
      costs[seenNodes.removeLast()] = UNKNOWN;
    }
    while (seenGates.size() > 0) {
      fromGates[seenGates.removeLast()] = UNKNOWN;
    }
    gates.unscatter(Side.INWARD, ways, fromHubs);
  }

  private void expand(int node) {
    isQueued[node] = false;
    long cost = costs[node];
    for (int arc = stepsInto.first[node]; arc < stepsInto.first[node + 1]; arc++) {
      reach(stepsInto.heads[arc], cost + stepsInto.costs[arc]);
    }
  }

  private void reach(int node, long cost) {
    if (costs[node] == UNKNOWN) {
      costs[node] = byGates(node);
      seenNodes.add(node);
    }
    if (cost < costs[node]) {
      costs[node] = cost;
      if (!isQueued[node]) {
        isQueued[node] = true;
        queue.add(node);
      }
    }
  }

  private long byGates(int node) {
    Access.OfCell ways = outward.of(node);
    long best = Cost.INFINITE;
    for (int index = 0; index < ways.gates.length; index++) {
      int gate = ways.gates[index];
      if (fromGates[gate] == UNKNOWN) {
        fromGates[gate] = byHubs(gates.label(Side.OUTWARD, gate));
        seenGates.add(gate);
      }
      best = Gates.least(best, ways.costs[index] + fromGates[gate]);
    }
    return best;
  }

  private long byHubs(Gates.Label label) {
    long best = Cost.INFINITE;
    for (int entry = 0; entry < label.hubs.length; entry++) {
      best = Gates.least(best, label.costs[entry] + fromHubs[label.hubs[entry]]);
    }
    work += label.hubs.length;
    return best;
  }
}
