package dev.navbake.internal.grid;

/**
 * Exact path costs. The two step costs are a Pell pair (DIAGONAL^2 = 2 STRAIGHT^2 + 1), so sums
 * order as their true lengths do while the counts of diagonal steps differ by less than STRAIGHT,
 * which is more than {@link Limits#MAX_CELLS}. The longest path costs less than 2^54.
 */
public final class Cost {
  public static final long STRAIGHT = 93_222_358;
  public static final long DIAGONAL = 131_836_323;

  /** More than any path costs, and safe to add to itself. */
  public static final long INFINITE = 1L << 58;

  private static final double SQRT_2 = Math.sqrt(2);

  private Cost() {}

  /** On a map with costs, no sum overflows if no step of the weight 1 is longer than this. */
  public static long longestStep(int cells, int links) {
    return (INFINITE - 1)
        / ((long) cells * Limits.MAX_CELL_COST + (long) links * Limits.MAX_LINK_COST);
  }

  /** The straight step of the largest Pell pair that a map with costs can use: 13,860 at least. */
  public static long straightFor(int cells, int links) {
    long straight = STRAIGHT;
    while (diagonalOf(straight) > longestStep(cells, links)) {
      // The pair before.
      straight = 3 * straight - 2 * diagonalOf(straight);
    }
    return straight;
  }

  /** The other half of a Pell pair. */
  public static long diagonalOf(long straight) {
    return Math.round(straight * SQRT_2);
  }

  /** A cost as the user counts it, given what a cost of 1 comes to: 0 stands for a plain map. */
  public static double toDouble(long cost, long costOfOne) {
    return costOfOne == 0 ? length(cost) : (double) cost / costOfOne;
  }

  public static long ofStep(int direction) {
    return STRAIGHT + (direction & 1) * (DIAGONAL - STRAIGHT);
  }

  public static long of(long straightSteps, long diagonalSteps) {
    return straightSteps * STRAIGHT + diagonalSteps * DIAGONAL;
  }

  /** DIAGONAL is its own inverse modulo STRAIGHT, so a cost gives its steps back. */
  public static long diagonalSteps(long cost) {
    return cost % STRAIGHT * DIAGONAL % STRAIGHT;
  }

  public static long straightSteps(long cost) {
    return (cost - diagonalSteps(cost) * DIAGONAL) / STRAIGHT;
  }

  /** The length in cells; equal costs give the very same double. */
  public static double length(long cost) {
    return straightSteps(cost) + diagonalSteps(cost) * SQRT_2;
  }
}
