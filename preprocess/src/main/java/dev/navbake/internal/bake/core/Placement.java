package dev.navbake.internal.bake.core;

/**
 * Where the cells lie in the level. The corner (u, v) of the grid, with cell (0, 0) between corners
 * (0, 0) and (1, 1), is at origin + u across + v down.
 *
 * @param isFlipped whether row 0 is the bottom one as the editor shows it
 */
public record Placement(
    double originX,
    double originY,
    double acrossX,
    double acrossY,
    double downX,
    double downY,
    boolean isFlipped) {
  /** One unit a cell. */
  public static final Placement UNIT = ofCells(1, 1);

  /** Rids the numbers of negative zeros, so that equal placements have equal bytes. */
  public Placement {
    originX += 0.0;
    originY += 0.0;
    acrossX += 0.0;
    acrossY += 0.0;
    downX += 0.0;
    downY += 0.0;
  }

  /** Rectangles of this size, from the world's origin. */
  public static Placement ofCells(double width, double height) {
    return new Placement(0, 0, width, 0, 0, height, false);
  }

  /** The same cells of a grid of this size, with the world's y upward from its lowest corner. */
  Placement upward(int width, int height) {
    double drop = Math.max(0, acrossY * width) + Math.max(0, downY * height);
    return new Placement(originX, drop, acrossX, -acrossY, downX, -downY, isFlipped);
  }

  /** The same places for cells whose rows are counted from the other end. */
  Placement withRowsReversed(int height) {
    return new Placement(
        originX + downX * height,
        originY + downY * height,
        acrossX,
        acrossY,
        -downX,
        -downY,
        !isFlipped);
  }
}
