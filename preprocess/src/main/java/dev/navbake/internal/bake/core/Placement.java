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

  /** Rectangles of this size, from the world's origin. */
  public static Placement ofCells(double width, double height) {
    return new Placement(0, 0, width, 0, 0, height, false);
  }

  /** For the same cells with their rows in reverse order, and y upward from the level's bottom. */
  Placement flippedY(int height) {
    double bottom = downY * height;
    return new Placement(
        originX + downX * height,
        bottom - (originY + downY * height),
        acrossX,
        -acrossY,
        -downX,
        downY,
        !isFlipped);
  }
}
