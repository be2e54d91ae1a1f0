package dev.navbake.internal.format;

import dev.navbake.internal.grid.Box;
import java.nio.ByteBuffer;

/**
 * The box-graph section of JPS+BB+. A state's canonical moves are consecutive edges, each with its
 * box, its run and the <em>fan</em> at its end; a fan names a state's edges by first and count.
 * Moves that begin no shortest path have no edge.
 */
public final class BoxGraph {
  public static final int EDGE_COUNT = 0;
  public static final int SOURCE_COUNT = 4;
  public static final int EDGES = 16;
  public static final int EDGE_BYTES = 16;
  public static final int NO_FAN = 0;

  /** The edges end with this many empty ones, so that any fan can be read as three. */
  public static final int SPARE_EDGES = 3;

  private static final int PASSES = 1 << 19;

  private final ByteBuffer bytes;
  private final int edgeCount;

  public BoxGraph(ByteBuffer section) {
    bytes = section;
    edgeCount = Lists.checkedCount(section, section.getInt(EDGE_COUNT), EDGE_BYTES);
  }

  public static int fan(int firstEdge, int count) {
    return count == 0 ? NO_FAN : (firstEdge << 3) | count;
  }

  public static int firstEdge(int fan) {
    return fan >>> 3;
  }

  public static int edgeCount(int fan) {
    return fan & 7;
  }

  /** Packs a run. It <em>passes</em> if it ends at a sweep's jump point, which is no node. */
  public static int run(int direction, int steps, boolean passes) {
    return steps | (direction << 16) | (passes ? PASSES : 0);
  }

  public static int steps(int run) {
    return run & 0xFFFF;
  }

  public static int direction(int run) {
    return (run >> 16) & 7;
  }

  public static boolean passes(int run) {
    return (run & PASSES) != 0;
  }

  public int edgeCount() {
    return edgeCount;
  }

  /** How many Dijkstra runs the bake made. */
  public int sourceCount() {
    return bytes.getInt(SOURCE_COUNT);
  }

  public int fanOfState(int state) {
    return bytes.getInt(EDGES + EDGE_BYTES * edgeCount + 4 * state);
  }

  /** Bit i is set if the box of the fan's edge i holds the cell with this probe. */
  public int edgesToward(int fan, long probe) {
    int first = firstEdge(fan);
    // Few fans have over three edges, and testing three always is quicker than a loop's branch.
    int edges = holds(first, probe) | (holds(first + 1, probe) << 1);
    edges |= holds(first + 2, probe) << 2;
    for (int edge = 3; edge < edgeCount(fan); edge++) {
      edges |= holds(first + edge, probe) << edge;
    }
    return edges & ((1 << edgeCount(fan)) - 1);
  }

  private int holds(int edge, long probe) {
    return Box.holdsAsBit(box(edge), probe);
  }

  public long box(int edge) {
    return bytes.getLong(EDGES + EDGE_BYTES * edge);
  }

  public int runOf(int edge) {
    return bytes.getInt(EDGES + EDGE_BYTES * edge + 8);
  }

  public int fanAfter(int edge) {
    return bytes.getInt(EDGES + EDGE_BYTES * edge + 12);
  }
}
