package dev.navbake.internal.bake.section.gates;

import dev.navbake.internal.bake.core.Budget;
import dev.navbake.internal.bake.core.Workers;
import dev.navbake.internal.bake.section.rank.Labels;
import dev.navbake.internal.bake.section.rank.Ranking;
import dev.navbake.internal.grid.Cost;
import dev.navbake.internal.grid.Point;
import java.util.Arrays;
import java.util.List;

/** The gates with their hub labels. A gate's number is its rank, and so its number as a hub. */
final class Gates {
  static final int NONE = -1;

  private static final int BEARINGS = 1 << 12;
  private static final int LEAST_BYTES_PER_ENTRY = 2;

  /**
   * A gate's hubs in order, and so itself last, each with its cost and the next gate on the way.
   */
  static final class Label {
    final int[] hubs;
    final long[] costs;
    final int[] nextGates;

    /** Where the file has each entry but the last, in an order that goes round the gate. */
    final int[] places;

    Label(int[] hubs, long[] costs, int[] nextGates, int[] places) {
      this.hubs = hubs;
      this.costs = costs;
      this.nextGates = nextGates;
      this.places = places;
    }

    /** For the gate itself, 0. */
    int placeOf(int hub) {
      int entry = Arrays.binarySearch(hubs, hub);
      return entry < places.length ? places[entry] : 0;
    }
  }

  /** The node of each gate. */
  final int[] nodeOf;

  /** The gate that each node is, or {@link #NONE}. */
  final int[] gateOf;

  final long work;

  /** Of the outward labels. */
  final long entryCount;

  private final Label[] outward;
  private final Label[] inward;

  Gates(Nodes nodes, Contraction contraction, Workers workers, Budget budget) {
    int[] left = contraction.nodeOf;
    List<Core> sides = Core.sidesOf(contraction.withLinks(), nodes.isTwoWay);
    Ranking ranking = new Ranking("ranking gates", sides, LEAST_BYTES_PER_ENTRY, workers, budget);
    ranking.finish();
    work = ranking.work();
    Labels first = ranking.labels.get(0);
    entryCount = first.entryCount();
    nodeOf = new int[left.length];
    gateOf = new int[nodes.size()];
    Arrays.fill(gateOf, NONE);
    for (int gate = 0; gate < left.length; gate++) {
      nodeOf[gate] = left[first.nodeOf(gate)];
      gateOf[nodeOf[gate]] = gate;
    }
    outward = byRank(first, left, nodes);
    inward = nodes.isTwoWay ? outward : byRank(ranking.labels.get(1), left, nodes);
  }

  private Label[] byRank(Labels labels, int[] left, Nodes nodes) {
    Label[] byRank = new Label[left.length];
    for (int gate = 0; gate < left.length; gate++) {
      long[] entries = labels.of(labels.nodeOf(gate));
      int size = labels.length(labels.nodeOf(gate)) / 2;
      Label label = new Label(new int[size], new long[size], new int[size], new int[size - 1]);
      for (int entry = 0; entry < size; entry++) {
        int hub = Labels.hub(entries[2 * entry + 1]);
        int parent = labels.trees.get(hub).parents[Labels.place(entries[2 * entry + 1])];
        label.hubs[entry] = hub;
        label.costs[entry] = entries[2 * entry];
        label.nextGates[entry] = gateOf[left[labels.trees.get(hub).nodes[parent]]];
      }
      place(label, nodes);
      byRank[gate] = label;
    }
    return byRank;
  }

  /** Orders the entries by the bearing of their first arc, and then by that of their hub. */
  private void place(Label label, Nodes nodes) {
    int from = nodes.points[nodeOf[label.hubs[label.places.length]]];
    long[] order = new long[label.places.length];
    for (int entry = 0; entry < order.length; entry++) {
      long ofArc = bearing(from, nodes.points[nodeOf[label.nextGates[entry]]]);
      long ofHub = bearing(from, nodes.points[nodeOf[label.hubs[entry]]]);
      long aside = (ofHub - ofArc + BEARINGS / 2) & (BEARINGS - 1);
      order[entry] = ((ofArc * BEARINGS + aside) << Integer.SIZE) | entry;
    }
    Arrays.sort(order);
    for (int place = 0; place < order.length; place++) {
      label.places[(int) order[place]] = place;
    }
  }

  /** How far round a diamond the direction lies: it orders as the angle does, with no rounding. */
  private static int bearing(int from, int to) {
    int dx = Point.x(to) - Point.x(from);
    int dy = Point.y(to) - Point.y(from);
    int rise = BEARINGS / 4 * dy / (Math.abs(dx) + Math.abs(dy));
    return (dx >= 0 ? rise : BEARINGS / 2 - rise) & (BEARINGS - 1);
  }

  /** Lowers the cost of each hub of a cell's gates to that between it and the cell. */
  void scatter(Side side, Access.OfCell ways, long[] costs) {
    for (int index = 0; index < ways.gates.length; index++) {
      Label label = label(side, ways.gates[index]);
      long toGate = ways.costs[index];
      for (int entry = 0; entry < label.hubs.length; entry++) {
        costs[label.hubs[entry]] = least(costs[label.hubs[entry]], toGate + label.costs[entry]);
      }
    }
  }

  /** Makes what {@link #scatter} lowered Cost.INFINITE again. */
  void unscatter(Side side, Access.OfCell ways, long[] costs) {
    for (int gate : ways.gates) {
      for (int hub : label(side, gate).hubs) {
        costs[hub] = Cost.INFINITE;
      }
    }
  }

  /** With no branch, since which is less is a coin toss: the sign of the gain is the mask. */
  static long least(long first, long second) {
    return first + ((second - first) & ((second - first) >> 63));
  }

  int size() {
    return nodeOf.length;
  }

  Label label(Side side, int gate) {
    return (side == Side.OUTWARD ? outward : inward)[gate];
  }

  /** The cost from one gate to another along a side, or Cost.INFINITE. */
  long cost(Side side, int from, int to) {
    Label near = label(side, from);
    Label far = label(side.opposite(), to);
    long best = Cost.INFINITE;
    for (int one = 0, other = 0; one < near.hubs.length && other < far.hubs.length; ) {
      int ahead = near.hubs[one] - far.hubs[other];
      if (ahead == 0) {
        best = Math.min(best, near.costs[one] + far.costs[other]);
      }
      one += ahead <= 0 ? 1 : 0;
      other += ahead >= 0 ? 1 : 0;
    }
    return best;
  }
}
