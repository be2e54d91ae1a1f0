package dev.navbake.internal.grid;

/** A source of {@link Jump}s from open cells. The engines of the JPS family differ in this. */
public interface Jumps {
  /** Runs along a ray to the next cell with a forced neighbour. */
  int ray(int x, int y, int direction);

  /**
   * The jumps along a sweep and its two rays, packed by {@link Jump#fork}. The sweep runs to the
   * next cell that has a forced neighbour, or a ray that finds one; a source with no table for this
   * may stop sooner, at any cell.
   */
  long fork(int x, int y, int sweep, int leftRay, int rightRay);
}
