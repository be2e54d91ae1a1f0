package dev.navbake.internal.bake.section.gates;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What contraction leaves of one side: the arcs by which each node that went leads upward. */
final class Hierarchy {
  private final List<Graph> rounds = new ArrayList<>();
  private final int[] roundOf;
  private final int[] placeOf;

  Hierarchy(Nodes nodes) {
    roundOf = new int[nodes.size()];
    placeOf = new int[nodes.size()];
  }

  /** Keeps the arcs of those that go in a round, in which {@code nodeOf} names the graph's. */
  void addRound(Graph graph, int[] nodeOf, int[] going) {
    Graph upward = new Graph(going.length, Arrays.stream(going).map(graph::degree).sum());
    for (int place = 0; place < going.length; place++) {
      for (int arc = graph.first[going[place]]; arc < graph.first[going[place] + 1]; arc++) {
        upward.add(nodeOf[graph.heads[arc]], graph.costs[arc]);
      }
      upward.endNode();
      roundOf[nodeOf[going[place]]] = rounds.size();
      placeOf[nodeOf[going[place]]] = place;
    }
    rounds.add(upward);
  }

  /** The graph that holds the upward arcs of a node that went, at its {@link #placeOf}. */
  Graph arcsOf(int node) {
    return rounds.get(roundOf[node]);
  }

  int placeOf(int node) {
    return placeOf[node];
  }
}
