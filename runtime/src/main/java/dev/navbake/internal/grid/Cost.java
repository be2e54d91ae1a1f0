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
