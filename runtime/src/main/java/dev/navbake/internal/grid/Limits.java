package dev.navbake.internal.grid;

/** The largest map that a file can hold. Every field width and cost is chosen to fit these. */
public final class Limits {
  public static final int MAX_SIDE = 32_767;
  public static final int MAX_CELLS = 1 << 26;
  public static final int MAX_AGENT_SIZE = 255;

  /** Costs are whole hundredths, so this is a cost of 1. */
  public static final int UNIT_COST = 100;

  public static final int MAX_CELL_COST = 1_000 * UNIT_COST;
  public static final int MAX_LINK_COST = 1_000_000 * UNIT_COST;
  public static final int MAX_LINKS = 1 << 16;

  /** A diagonal's length, if it is not the root of 2, is a whole count of these parts of a cell. */
  public static final int DIAGONAL_PARTS = 10_000;

  private Limits() {}
}
