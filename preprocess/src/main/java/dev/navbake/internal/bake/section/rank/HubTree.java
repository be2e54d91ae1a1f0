package dev.navbake.internal.bake.section.rank;

/** Shortest paths from nodes to one of them, the root at place 0. A parent precedes its child. */
public final class HubTree {
  public final int[] nodes;
  public final int[] parents;
  public final long[] costs;

  public HubTree(int[] nodes, int[] parents, long[] costs) {
    this.nodes = nodes;
    this.parents = parents;
    this.costs = costs;
  }

  public int size() {
    return nodes.length;
  }
}
