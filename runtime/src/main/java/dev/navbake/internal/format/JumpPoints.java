package dev.navbake.internal.format;

import dev.navbake.internal.grid.Point;
import java.nio.ByteBuffer;

/**
 * The jump-points section. A <em>node</em> is a cell that has a forced neighbour after some
 * arrival; a <em>state</em> is a node with one such arrival. The graphs keep a list for each state.
 */
public final class JumpPoints {
  public static final int MAX_STATES = 1 << 26;

  private final ByteBuffer bytes;
  private final CellIndex cells;
  private final int records;

  public JumpPoints(ByteBuffer section, int width, int height) {
    bytes = section;
    cells = new CellIndex(section, width, height);
    records = cells.end();
  }

  /** Packs a node: its cell, its set of arrivals and the number of its first state. */
  public static long record(int point, int arrivals, long firstState) {
    return Point.x(point) | (Point.y(point) << 15) | ((long) arrivals << 30) | (firstState << 38);
  }

  public int count() {
    return Math.max(0, bytes.limit() - records) >> 3;
  }

  public boolean isNode(int x, int y) {
    return cells.contains(x, y);
  }

  public int nodeAt(int point) {
    return cells.rank(Point.x(point), Point.y(point));
  }

  public int point(int node) {
    int low = bytes.getInt(records + 8 * node);
    return Point.of(low & 0x7FFF, (low >> 15) & 0x7FFF);
  }

  public int arrivals(int node) {
    return (int) (bytes.getLong(records + 8 * node) >>> 30) & 0xFF;
  }

  public int state(int node, int arrival) {
    long record = bytes.getLong(records + 8 * node);
    return (int) (record >>> 38) + Integer.bitCount((int) (record >>> 30) & ((1 << arrival) - 1));
  }
}
