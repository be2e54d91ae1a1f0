package dev.navbake.internal.format;

import dev.navbake.internal.grid.Point;
import dev.navbake.internal.grid.Tiles;
import java.nio.ByteBuffer;

/**
 * One side of the gates section: the ways from cells to their gates and on to hubs, or the same
 * against the direction of travel. It holds cursors, so each router has its own.
 *
 * <pre>
 * for (side.seek(point); side.nextGate(); ) { ... side.gate ... side.costToGate() ... }
 * </pre>
 *
 * <p>A cost is stored as a pair: so many straight units and so many diagonal ones. The offsets are
 * those of the tables in format-spec.md; a constant for each would weigh on the jar.
 */
public final class GateSide {
  /** The gate of the cursor's record. */
  public int gate;

  /** The hub at which {@link #gather} last lowered its bound. */
  public int bestHub;

  private final ByteBuffer bytes;
  private final long straightUnit;
  private final long diagonalUnit;
  private final int hubBits;
  private final int arcBits;
  private final int straightBits;
  private final int diagonalBits;
  private final int indexBits;
  private final int entryBytes;
  private final int tilesAcross;
  private final int tiles;
  private final int labels;

  /** The goal's close block. */
  private int close;

  // A cell of a tile, and a record with the bits at which its fields and the next one's begin.
  private int cell;
  private int record;
  private int recordsLeft;
  private long cells;
  private int word;
  private long firstBit;
  private long nextBit;

  public GateSide(ByteBuffer section, boolean isInward, GridBits grid) {
    bytes = section;
    straightUnit = section.getLong(8);
    diagonalUnit = section.getLong(16);
    hubBits = (int) bits(8 * 36, 5);
    arcBits = (int) bits(8 * 37, 5);
    straightBits = (int) bits(8 * 38, 6);
    diagonalBits = (int) bits(8 * 39, 5);
    indexBits = (int) bits(8 * 40, 4);
    // Never 0, so that even a loop over false entries advances.
    entryBytes =
        Math.max(1, (straightBits + diagonalBits + hubBits + arcBits + indexBits + 7) >> 3);
    tilesAcross = Tiles.along(grid.width);
    tiles = section.getInt(isInward ? 28 : 24);
    labels = tiles + 4 * Tiles.count(grid.width, grid.height);
  }

  public int gateCount() {
    return Lists.checkedCount(bytes, bytes.getInt(0), 8);
  }

  public int mostCloseCells() {
    return cellsOfTiles(4);
  }

  /** No cost to a gate, or from there to a hub, is greater. */
  public long greatestCost() {
    return cost(-1);
  }

  /** Makes the next three methods speak of the tiles that are close to a goal's. */
  public void centreOn(int goal) {
    close = blockOf(bytes.getInt(32), goal);
  }

  /** No close cell weighs less than so many times the least weight of the map. */
  public int closeScale() {
    return bytes.getInt(close);
  }

  public int closeCells() {
    return cellsOfTiles(close + 4);
  }

  /** The number of a cell among those of the close tiles, or -1. */
  public int closeIndex(int point) {
    long box = bytes.getLong(close + 8);
    int column = (Point.x(point) >> 3) - (char) box;
    int row = (Point.y(point) >> 3) - (char) (box >> 16);
    int columns = (char) (box >> 32);
    if ((row | column | (columns - 1 - column) | ((int) (box >> 48) - 1 - row)) < 0) {
      return -1;
    }
    int bit = row * columns + column;
    int at = close + 16 + 12 * (bit >> 6);
    // Shifts out the bits of later tiles, so that this one's is the sign.
    long upTo = bytes.getLong(at) << ~bit;
    int tile = bytes.getInt(at + 8) + Long.bitCount(upTo) - 1;
    return upTo < 0 ? Tiles.CELLS * tile + cellOf(point) : -1;
  }

  /** Puts the cursor before the first gate of a cell. */
  public void seek(int point) {
    record = blockOf(tiles, point) + 4;
    recordsLeft = bytes.getInt(record - 4);
    nextBit = 8L * record + 96L * recordsLeft;
    moveWithinTile(point);
  }

  /** Changes the cursor's cell, and keeps its gate. */
  public void moveWithinTile(int point) {
    cell = cellOf(point);
  }

  /** Goes to the cell's next gate, if it has one. */
  public boolean nextGate() {
    while (recordsLeft-- > 0) {
      cells = bytes.getLong(record);
      word = bytes.getInt(record + 8);
      record += 12;
      firstBit = nextBit;
      nextBit = valueBit(cells);
      if (((cells >>> cell) & 1) != 0) {
        gate = word >>> 12;
        return true;
      }
    }
    return false;
  }

  /** The record's least pair, and what the cell adds to each half. */
  public long costToGate() {
    long least = firstBit + 3 + 2L * indexBits;
    long more = valueBit(low(cells, cell)) + (word & 3);
    int width = (word >> 2) & 31;
    return straightUnit * (bits(least, straightBits) + bits(more, width))
        + diagonalUnit
            * (bits(least + straightBits, diagonalBits) + bits(more + width, (word >> 7) & 31));
  }

  /** The direction in which the next cell on the way to the gate lies. */
  public int directionToGate() {
    return (int) (bits(firstBit, 3) + bits(valueBit(low(cells, cell)), word & 3)) & 7;
  }

  /**
   * Lowers the cost of each hub in the record's fan to that from the gate and something further.
   */
  public void scatter(long further, long[] costs) {
    costs[gate] = Math.min(costs[gate], further);
    int label = label(gate);
    int end = end(label);
    int entry = fanStart(label);
    for (int left = fanSize(); left > 0; left--) {
      int hub = hub(entry);
      long gain = costToHub(entry) + further - costs[hub];
      // No branch, since which is less is a coin toss: the sign of the gain is the mask.
      costs[hub] += gain & (gain >> 63);
      entry = after(entry, label, end);
    }
  }

  /**
   * The lesser of a bound and the best sum with the costs of hubs, in the fan or the whole label.
   */
  public long gather(long bound, long[] costs, boolean isWhole) {
    long best = bound;
    int label = label(gate);
    int end = end(label);
    int entry = fanStart(label);
    if (costs[gate] < best) {
      best = costs[gate];
      bestHub = gate;
    }
    for (int left = isWhole ? (end - label - 8) / entryBytes : fanSize(); left > 0; left--) {
      long cost = costToHub(entry) + costs[hub(entry)];
      if (cost < best) {
        best = cost;
        bestHub = hub(entry);
      }
      entry = after(entry, label, end);
    }
    return best;
  }

  /** The offset of a gate's label. */
  public int label(int ofGate) {
    return bytes.getInt(labels + 4 * ofGate);
  }

  public int point(int label) {
    return bytes.getInt(label);
  }

  /** The offset of a hub's entry in a label that has one. */
  public int entryOf(int label, int hub) {
    int entry = label + 8;
    while (hub(entry) != hub) {
      entry += entryBytes;
    }
    return entry;
  }

  /** The offset of the arc with which the way to an entry's hub begins. */
  public int arc(int label, int entry) {
    return end(label) + (int) bits(8L * entry + straightBits + diagonalBits + hubBits, arcBits);
  }

  /** The offset of the same hub's entry in the label at which that arc ends. */
  public int entryAfter(int entry, int nextLabel) {
    long index = bits(8L * entry + straightBits + diagonalBits + hubBits + arcBits, indexBits);
    return nextLabel + 8 + entryBytes * (int) index;
  }

  /** The label of the gate at which an arc ends. */
  public int labelAfter(int arc) {
    return bytes.getInt(arc);
  }

  /** A count of steps above a direction, or 0 after the last run. A link has no runs. */
  public int run(int arc, int index) {
    return bytes.get(arc + 4 + index) & 0xFF;
  }

  private int end(int label) {
    return bytes.getInt(label + 4);
  }

  private int fanStart(int label) {
    return label + 8 + entryBytes * (int) bits(firstBit + 3, indexBits);
  }

  private int fanSize() {
    return (int) bits(firstBit + 3 + indexBits, indexBits);
  }

  /** A label's entries go round its gate, so the first follows the last. */
  private int after(int entry, int label, int end) {
    return entry + entryBytes == end ? label + 8 : entry + entryBytes;
  }

  private int hub(int entry) {
    return (int) bits(8L * entry + straightBits + diagonalBits, hubBits);
  }

  private long costToHub(int entry) {
    return cost(bytes.getLong(entry));
  }

  private long cost(long pair) {
    return straightUnit * low(pair, straightBits)
        + diagonalUnit * low(pair >>> straightBits, diagonalBits);
  }

  /** Where the record's values for some of its cells end, and so those for the next begin. */
  private long valueBit(long earlierCells) {
    int valueBits = (word & 3) + ((word >> 2) & 31) + ((word >> 7) & 31);
    return firstBit
        + (3 + 2L * indexBits + straightBits + diagonalBits)
        + (long) Long.bitCount(earlierCells) * valueBits;
  }

  /** Reads a count of close tiles, each of which has a close block of 28 bytes or more. */
  private int cellsOfTiles(int at) {
    return Tiles.CELLS * Lists.checkedCount(bytes, Math.min(bytes.getInt(at), 1 << 24), 28);
  }

  private int blockOf(int table, int point) {
    return bytes.getInt(table + 4 * Tiles.tileOf(Point.x(point), Point.y(point), tilesAcross));
  }

  private static int cellOf(int point) {
    return Tiles.cellOf(Point.x(point), Point.y(point));
  }

  /** A field of up to 57 bits. */
  private long bits(long first, int count) {
    return low(bytes.getLong((int) (first >> 3)) >>> (first & 7), count);
  }

  private static long low(long value, int count) {
    return value & ~(-1L << count);
  }
}
