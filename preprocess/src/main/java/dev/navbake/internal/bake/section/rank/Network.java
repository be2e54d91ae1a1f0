package dev.navbake.internal.bake.section.rank;

/** A graph to be labelled. Its nodes are numbered from 0, and every arc costs something. */
public interface Network {
  /** A sample of paths keeps a node in so many bits. */
  int NODE_BITS = 22;

  int size();

  /** The nodes to which arcs lead from a node. */
  int[] neighbours(int node);

  /** The cost of the arc to one of a node's {@link #neighbours}. */
  long cost(int node, int index);

  /** Whether a tree must take no arc where a way through another node costs the same. */
  default boolean prefersShortArcs() {
    return false;
  }
}
