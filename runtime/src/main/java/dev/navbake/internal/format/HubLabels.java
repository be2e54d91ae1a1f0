package dev.navbake.internal.format;

import dev.navbake.internal.grid.Cost;
import dev.navbake.internal.grid.Tiles;
import java.nio.ByteBuffer;

/**
 * The hubs section. Each tile has a <em>block</em>: a list of entries, and for each cell a row of
 * bits that picks its label from them. An entry leads to a <em>record</em>: a hub, the corner (the
 * <em>via</em>) through which the cell goes to it, the cost from there, and the chain of turns.
 */
public final class HubLabels {
  public static final int HUB_COUNT = 0;
  public static final int RECORDS = 4;
  public static final int CHAINS = 8;
  public static final int BLOCKS = 12;
  public static final int TILES = 16;

  /** Tiles are this many classes of distance apart. See {@link #distanceClass}. */
  public static final int CLASSES = 16;

  private static final int BLOCK_ROW_OF_CELL = 0;
  private static final int BLOCK_ENTRY_COUNTS = Tiles.CELLS;
  private static final int BLOCK_DIRECT_CLASS = BLOCK_ENTRY_COUNTS + 2 * CLASSES;
  private static final int BLOCK_ENTRIES = BLOCK_DIRECT_CLASS + 4;
  public static final int MAX_ENTRIES = 0xFFFF;
  public static final int BLOCKED_CELL = -1;

  public static final int RECORD_BYTES = 16;
  public static final int HUB_BITS = 22;

  /**
   * A smaller Pell pair than {@link Cost}'s, so that a cost and a hub share a word. It is exact
   * because a record has at most {@link #MAX_DIAGONAL_STEPS}.
   */
  public static final long STRAIGHT = 470_832;

  public static final long DIAGONAL = 665_857;
  public static final int MAX_DIAGONAL_STEPS = 200_000;
  public static final long MAX_COST = (1L << (Long.SIZE - HUB_BITS)) - 1;

  /** A chain word that is no point: this one ends it, and any lower n goes on -n bytes later. */
  public static final int CHAIN_END = -1;

  private final ByteBuffer bytes;
  private final int tilesAcross;

  public HubLabels(ByteBuffer section, int width) {
    bytes = section;
    tilesAcross = Tiles.along(width);
  }

  /** Grows with the larger of the gaps between two tiles: 0, 1, 2, 3, 4, 6, 8, 12, 16 ... 192. */
  public static int distanceClass(int tilesApart) {
    int shift = 30 - Integer.numberOfLeadingZeros(tilesApart | 2);
    return Math.min(2 * shift + (tilesApart >> shift), CLASSES - 1);
  }

  /** A cost in this section's units as a {@link Cost}. */
  public static long toCost(long cost) {
    long diagonalSteps = cost % STRAIGHT * DIAGONAL % STRAIGHT;
    return Cost.of((cost - diagonalSteps * DIAGONAL) / STRAIGHT, diagonalSteps);
  }

  public static int hub(long costAndHub) {
    return (int) costAndHub & ((1 << HUB_BITS) - 1);
  }

  public static long cost(long costAndHub) {
    return costAndHub >>> HUB_BITS;
  }

  public int hubCount() {
    return Lists.checkedCount(bytes, bytes.getInt(HUB_COUNT), RECORD_BYTES);
  }

  public int block(int x, int y) {
    return bytes.getInt(TILES + 4 * Tiles.tileOf(x, y, tilesAcross));
  }

  /** The number of a cell's row in its block, or {@link #BLOCKED_CELL}. */
  public int rowOfCell(int block, int x, int y) {
    return bytes.get(block + BLOCK_ROW_OF_CELL + Tiles.cellOf(x, y));
  }

  /** How many of a block's first entries can be shared with a tile this class of distance away. */
  public int entryCount(int block, int distanceClass) {
    return bytes.getChar(block + BLOCK_ENTRY_COUNTS + 2 * distanceClass);
  }

  /** Past this class of distance, a cell of the block needs no test for a one-turn path. */
  public int directClass(int block) {
    return bytes.getInt(block + BLOCK_DIRECT_CLASS);
  }

  /** The offset of a row's bits. */
  public int row(int block, int rowOfCell) {
    int entries = entryCount(block, 0);
    return block + BLOCK_ENTRIES + 4 * entries + rowOfCell * ((entries + 7) >> 3);
  }

  /** The bits of 64 entries from {@code firstEntry}, a multiple of 64; mask those past the row. */
  public long rowBits(int row, int firstEntry) {
    return bytes.getLong(row + (firstEntry >> 3));
  }

  /** The offset of an entry's record. */
  public int record(int block, int entry) {
    return bytes.getInt(block + BLOCK_ENTRIES + 4 * entry);
  }

  public long costAndHub(int record) {
    return bytes.getLong(record);
  }

  public int via(int record) {
    return bytes.getInt(record + 8);
  }

  /** The offset of the first turn after the via; the last is the hub. */
  public int chain(int record) {
    return bytes.getInt(record + 12);
  }

  public int chainWord(int offset) {
    return bytes.getInt(offset);
  }
}
