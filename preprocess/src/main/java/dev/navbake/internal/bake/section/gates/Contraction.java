package dev.navbake.internal.bake.section.gates;

import dev.navbake.internal.bake.core.Budget;
import dev.navbake.internal.bake.core.IntList;
import dev.navbake.internal.bake.core.Workers;
import dev.navbake.internal.format.Links;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Chooses the gates: they are what is left of a contraction hierarchy (Geisberger et al., 2008)
 * that is stopped early. In each round many nodes go at once, no two of them neighbours, and
 * shortcuts keep the costs between the rest.
 *
 * <p>The ends of links stay, and so no shortcut holds a link.
 */
final class Contraction {
  private static final int NODES_PER_TASK = 512;

  /** It bounds the depth of the hierarchy. Maps have needed a tenth of it. */
  private static final int MOST_ROUNDS = 500;

  /** A round in which under one node in so many would go is not worth its time. */
  private static final int LAST_ROUND = 200;

  /** A node with so many arcs stays, for its shortcuts grow as their square. */
  private static final int MOST_ARCS = 255;

  private static final int CELL_MASS = 1 << 10;

  /** In a round only this share of the nodes is tried, in percent: those with the fewest arcs. */
  private static final int TRIED_SHARE = 50;

  private static final int WORK_PER_ARC_PAIR = 2;
  private static final int WORK_PER_ARC = 20;

  /** The arcs between the nodes that are left, numbered afresh in each round. */
  Graph graph;

  /** The node that each of those is. */
  int[] nodeOf;

  private final Map<Side, Hierarchy> hierarchies = new EnumMap<>(Side.class);
  private final Nodes nodes;
  private final Budget budget;
  private final boolean[] isKept;

  /** How many cells each node stands for: one that goes shares its own among its neighbours. */
  private final long[] masses;

  private final Workers workers;
  private Graph reversed;
  private long work;

  Contraction(Nodes nodes, Workers workers, Budget budget) {
    this.nodes = nodes;
    this.workers = workers;
    this.budget = budget;
    nodes.sides().forEach(side -> hierarchies.put(side, new Hierarchy(nodes)));
    masses = new long[nodes.size()];
    Arrays.fill(masses, CELL_MASS);
    isKept = new boolean[nodes.size()];
    for (int node = 0; node < isKept.length; node++) {
      isKept[node] = nodes.endsLink(node);
    }
    graph = nodes.steps();
    nodeOf = IntStream.range(0, nodes.size()).toArray();
  }

  /** Goes on until each node that is left must stay, or stands for more than so many cells. */
  void run(String stage, int mostCells) {
    int before = graph.size();
    for (int round = 0; round < MOST_ROUNDS; round++) {
      workers.progress().advance(stage, before - graph.size(), before);
      reversed = graph.reversed();
      work += roundWork();
      budget.checkWork(work);
      int[] going = choose((long) mostCells * CELL_MASS);
      if (going.length <= graph.size() / LAST_ROUND) {
        break;
      }
      remove(going);
    }
    workers.progress().advance(stage, before, before);
  }

  /** Makes one of those that are left stay. */
  void keep(int index) {
    isKept[nodeOf[index]] = true;
  }

  /** The arcs between those that are left, and the links. */
  Graph withLinks() {
    Links links = nodes.terrain.linksOut;
    Graph all = new Graph(nodeOf.length, graph.arcCount() + links.count);
    for (int index = 0; index < nodeOf.length; index++) {
      for (int arc = graph.first[index]; arc < graph.first[index + 1]; arc++) {
        all.add(graph.heads[arc], graph.costs[arc]);
      }
      int point = nodes.points[nodeOf[index]];
      for (int link = links.first(point); links.isAt(link, point); link++) {
        if (nodes.terrain.grid.isOpen(links.far(link))) {
          int head = Arrays.binarySearch(nodeOf, nodes.at(links.far(link)));
          all.add(head, links.weight(link) * nodes.terrain.straight);
        }
      }
      all.endNode();
    }
    return all;
  }

  /** Hands a side over and forgets it, for it is large. */
  Hierarchy take(Side side) {
    return hierarchies.remove(side);
  }

  long work() {
    return work;
  }

  private long roundWork() {
    long pairs = 0;
    for (int node = 0; node < graph.size(); node++) {
      pairs += (long) graph.degree(node) * reversed.degree(node);
    }
    return WORK_PER_ARC_PAIR * pairs + (long) WORK_PER_ARC * graph.arcCount();
  }

  /**
   * Of those that may go, takes the ones with the fewest arcs, and none beside another. Counting
   * the shortcuts that each would leave takes as long again, and saves only 3% of the file.
   */
  private int[] choose(long mostMass) {
    boolean[] isHeld = new boolean[graph.size()];
    IntList going = new IntList();
    int[] order = byArcs(mostMass);
    int most = (int) Math.min(order.length, 1 + (long) graph.size() * TRIED_SHARE / 100);
    for (int rank = 0; rank < most; rank++) {
      int index = order[rank];
      if (!isHeld[index]) {
        going.add(index);
        holdNeighbours(graph, index, isHeld);
        holdNeighbours(reversed, index, isHeld);
      }
    }
    return going.toArray();
  }

  /** The nodes that may go, by a counting sort. */
  private int[] byArcs(long mostMass) {
    int[] starts = new int[MOST_ARCS + 2];
    for (int index = 0; index < graph.size(); index++) {
      starts[1 + sortKey(index, mostMass)]++;
    }
    for (int key = 1; key < starts.length; key++) {
      starts[key] += starts[key - 1];
    }
    int count = starts[MOST_ARCS];
    int[] order = new int[graph.size()];
    for (int index = 0; index < graph.size(); index++) {
      order[starts[sortKey(index, mostMass)]++] = index;
    }
    return Arrays.copyOf(order, count);
  }

  /** A node's count of arcs, or {@link #MOST_ARCS} if it must stay. */
  private int sortKey(int index, long mostMass) {
    boolean stays = isKept[nodeOf[index]] || masses[nodeOf[index]] > mostMass;
    return stays ? MOST_ARCS : Math.min(graph.degree(index) + reversed.degree(index), MOST_ARCS);
  }

  private void holdNeighbours(Graph arcs, int index, boolean[] isHeld) {
    for (int arc = arcs.first[index]; arc < arcs.first[index + 1]; arc++) {
      int neighbour = nodeOf[arcs.heads[arc]];
      isHeld[arcs.heads[arc]] = true;
      masses[neighbour] += masses[nodeOf[index]] / (graph.degree(index) + reversed.degree(index));
    }
  }

  private boolean leadsToAny(int index, boolean[] flags) {
    for (int arc = graph.first[index]; arc < graph.first[index + 1]; arc++) {
      if (flags[graph.heads[arc]]) {
        return true;
      }
    }
    return false;
  }

  private void remove(int[] going) {
    hierarchies.forEach(
        (side, hierarchy) ->
            hierarchy.addRound(side == Side.OUTWARD ? graph : reversed, nodeOf, going));
    boolean[] goes = new boolean[graph.size()];
    for (int index : going) {
      goes[index] = true;
    }
    int[] staying = new int[goes.length - going.length];
    int[] newNumbers = new int[goes.length];
    int[] newNodeOf = new int[staying.length];
    for (int index = 0, count = 0; index < goes.length; index++) {
      newNumbers[index] = goes[index] ? -1 : count;
      if (!goes[index]) {
        newNodeOf[count] = nodeOf[index];
        staying[count++] = index;
      }
    }
    Graph[] parts = new Graph[taskCount(staying.length)];
    workers.run(
        parts.length,
        () -> {
          Witnesses witnesses = new Witnesses(graph, reversed);
          return task -> {
            int end = Math.min(staying.length, (task + 1) * NODES_PER_TASK);
            int[] some = Arrays.copyOfRange(staying, task * NODES_PER_TASK, end);
            parts[task] = bridge(some, goes, newNumbers, witnesses);
          };
        });
    graph = Graph.joined(List.of(parts));
    nodeOf = newNodeOf;
  }

  private Graph bridge(int[] staying, boolean[] goes, int[] newNumbers, Witnesses witnesses) {
    Graph part = new Graph(staying.length, staying.length * (2 + graph.arcCount() / graph.size()));
    for (int index : staying) {
      if (leadsToAny(index, goes)) {
        witnesses.bridge(index, newNumbers, part);
      } else {
        for (int arc = graph.first[index]; arc < graph.first[index + 1]; arc++) {
          part.add(newNumbers[graph.heads[arc]], graph.costs[arc]);
        }
      }
      part.endNode();
    }
    return part;
  }

  private static int taskCount(int nodeCount) {
    return (nodeCount + NODES_PER_TASK - 1) / NODES_PER_TASK;
  }
}
