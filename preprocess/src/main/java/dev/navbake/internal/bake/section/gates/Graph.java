package dev.navbake.internal.bake.section.gates;

import java.util.Arrays;
import java.util.List;

/** Arcs with costs, by the node that they leave. Built node by node, and then left alone. */
final class Graph {
  /** The arcs of node n are those from {@code first[n]} to just before {@code first[n + 1]}. */
  final int[] first;

  int[] heads;
  long[] costs;

  private int nodesDone;
  private int arcCount;

  Graph(int nodes, int likelyArcs) {
    first = new int[nodes + 1];
    heads = new int[likelyArcs];
    costs = new long[likelyArcs];
  }

  /** The nodes of each part after those of the one before. Heads stay as they are. */
  static Graph joined(List<Graph> parts) {
    Graph whole =
        new Graph(
            parts.stream().mapToInt(Graph::size).sum(),
            parts.stream().mapToInt(Graph::arcCount).sum());
    for (Graph part : parts) {
      System.arraycopy(part.heads, 0, whole.heads, whole.arcCount, part.arcCount);
      System.arraycopy(part.costs, 0, whole.costs, whole.arcCount, part.arcCount);
      for (int node = 1; node <= part.size(); node++) {
        whole.first[++whole.nodesDone] = whole.arcCount + part.first[node];
      }
      whole.arcCount += part.arcCount;
    }
    return whole;
  }

  int size() {
    return first.length - 1;
  }

  int arcCount() {
    return arcCount;
  }

  int degree(int node) {
    return first[node + 1] - first[node];
  }

  /** Adds an arc to the first node that has not been ended. */
  void add(int head, long cost) {
    if (arcCount == heads.length) {
      heads = Arrays.copyOf(heads, 2 * arcCount + 8);
      costs = Arrays.copyOf(costs, heads.length);
    }
    heads[arcCount] = head;
    costs[arcCount++] = cost;
  }

  void endNode() {
    first[++nodesDone] = arcCount;
  }

  Graph reversed() {
    Graph reversed = new Graph(size(), arcCount);
    for (int arc = 0; arc < arcCount; arc++) {
      reversed.first[heads[arc]]++;
    }
    // Each node's place begins as its end, and moves down as its arcs are put in.
    for (int node = 1; node <= size(); node++) {
      reversed.first[node] += reversed.first[node - 1];
    }
    for (int node = size() - 1; node >= 0; node--) {
      for (int arc = first[node]; arc < first[node + 1]; arc++) {
        int place = --reversed.first[heads[arc]];
        reversed.heads[place] = node;
        reversed.costs[place] = costs[arc];
      }
    }
    reversed.nodesDone = size();
    reversed.arcCount = arcCount;
    return reversed;
  }
}
