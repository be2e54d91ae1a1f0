package dev.navbake.internal.format;

import dev.navbake.internal.grid.Box;
import java.nio.ByteBuffer;

/**
 * The box-graph section of JPS+BB+. A state's canonical moves are consecutive <em>edges</em>, which
 * a <em>fan</em> names by first and count. An edge leads to consecutive <em>branches</em>, one for
 * each state that its run reaches: at most one for a ray, and for a sweep those of its rays. Moves
 * that begin no shortest path are left out.
 */
public final class BoxGraph {
  private static final int EDGE_COUNT = 0;
  private static final int SOURCE_COUNT = 4;
  public static final int EDGES = 16;
  public static final int EDGE_BYTES = 16;
  public static final int BRANCH_BYTES = 24;

  /** The edges end with this many empty ones, so that any fan can be read as three. */
  public static final int SPARE_EDGES = 3;

  private final ByteBuffer bytes;
  private final int edgeCount;

  public BoxGraph(ByteBuffer section) {
    bytes = section;
    edgeCount = Lists.checkedCount(section, section.getInt(EDGE_COUNT), EDGE_BYTES);
  }

  public static int fanOf(int firstEdge, int count) {
    return count == 0 ? 0 : (firstEdge << 3) | count;
  }

  public static int firstEdge(int fan) {
    return fan >>> 3;
  }

  public static int edgeCount(int fan) {
    return fan & 7;
  }

  /** The set with a bit for each edge of a fan. */
  public static int allEdges(int fan) {
    return (1 << edgeCount(fan)) - 1;
  }

  public static int steps(long run) {
    return (int) run & 0xFFFF;
  }

  public static int direction(long run) {
    return (int) (run >> 16) & 7;
  }

  /** The offset of a run's first branch. */
  public static int firstBranch(long run) {
    return (int) (run >> 32);
  }

  public static int point(long target) {
    return (int) target;
  }

  public static int fan(long target) {
    return (int) (target >> 32);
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
    int edges =
        holds(first, probe) | (holds(first + 1, probe) << 1) | (holds(first + 2, probe) << 2);
    for (int edge = 3; edge < edgeCount(fan); edge++) {
      edges |= holds(first + edge, probe) << edge;
    }
    return edges & allEdges(fan);
  }

  public long box(int edge) {
    return bytes.getLong(EDGES + EDGE_BYTES * edge);
  }

  /** An edge's steps, direction and first branch. */
  public long run(int edge) {
    return bytes.getLong(EDGES + EDGE_BYTES * edge + 8);
  }

  public long branchBox(int branch) {
    return bytes.getLong(branch);
  }

  /** Holds the goals for which later branches matter; it is empty at the last. */
  public long onwardBox(int branch) {
    return bytes.getLong(branch + 8);
  }

  /** The point and the fan of the state that a branch reaches. */
  public long target(int branch) {
    return bytes.getLong(branch + 16);
  }

  private int holds(int edge, long probe) {
    return Box.holdsAsBit(box(edge), probe);
  }
}
