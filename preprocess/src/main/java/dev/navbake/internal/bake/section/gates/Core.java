package dev.navbake.internal.bake.section.gates;

import dev.navbake.internal.bake.core.TooCostlyException;
import dev.navbake.internal.bake.section.rank.Network;
import java.util.Arrays;
import java.util.List;

/** The arcs between the nodes that a contraction has left, as a graph to be labelled. */
final class Core implements Network {
  private final int[][] heads;
  private final long[][] costs;

  private Core(Graph graph) {
    if (graph.size() >= 1 << NODE_BITS) {
      throw TooCostlyException.pastFormatLimit("1 Mi gates");
    }
    heads = new int[graph.size()][];
    costs = new long[graph.size()][];
    for (int node = 0; node < graph.size(); node++) {
      heads[node] = Arrays.copyOfRange(graph.heads, graph.first[node], graph.first[node + 1]);
      costs[node] = Arrays.copyOfRange(graph.costs, graph.first[node], graph.first[node + 1]);
    }
  }

  /** What gives the outward labels, and the inward ones if they differ: trees grow from the hub. */
  static List<Core> sidesOf(Graph arcs, boolean isTwoWay) {
    Core backward = new Core(arcs.reversed());
    return isTwoWay ? List.of(backward) : List.of(backward, new Core(arcs));
  }

  @Override
  public int size() {
    return heads.length;
  }

  @Override
  public int[] neighbours(int node) {
    return heads[node];
  }

  @Override
  public long cost(int node, int index) {
    return costs[node][index];
  }

  /** Only such an arc can be traced, by the ways of the cells to their gates. */
  @Override
  public boolean prefersShortArcs() {
    return true;
  }
}
