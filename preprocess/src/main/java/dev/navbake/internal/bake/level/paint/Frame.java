package dev.navbake.internal.bake.level.paint;

import dev.navbake.internal.bake.core.Grid;
import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.core.Placement;
import dev.navbake.internal.bake.level.shape.Affine;
import dev.navbake.internal.bake.level.shape.Box;
import dev.navbake.internal.bake.level.shape.Outline;

/** The cells that are laid over a level, from its top left corner. */
public final class Frame {
  private final Geometry geometry;
  private final Box extent;
  private final double cellWidth;
  private final double cellHeight;
  private final int width;
  private final int height;

  /**
   * Refuses a grid past the limits. It allocates nothing of that size.
   *
   * @param cellSize in pixels, or 0 for the level's tiles
   */
  public Frame(String place, Geometry geometry, double cellSize) throws InputException {
    this.geometry = geometry;
    extent = geometry.extent();
    cellWidth = cellSize == 0 ? geometry.tileWidth() : cellSize;
    cellHeight = cellSize == 0 ? geometry.tileHeight() : cellSize;
    long columns = count(extent.width() / cellWidth);
    long rows = count(extent.height() / cellHeight);
    String remedy = cellSize == 0 ? "split the level" : "give a larger --cell-size";
    Grid.checkSize(
        place,
        columns,
        rows,
        geometry.parts().size() > 1 ? "move the world's levels together, or " + remedy : remedy);
    width = (int) columns;
    height = (int) rows;
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  public double cellWidth() {
    return cellWidth;
  }

  public double cellHeight() {
    return cellHeight;
  }

  public Cells blank() {
    return new Cells(width, height);
  }

  /** Whether the cells are the level's own tiles. */
  public boolean fitsTiles() {
    return cellWidth == geometry.tileWidth() && cellHeight == geometry.tileHeight();
  }

  /** The cells of a world whose centres are in none of its levels. */
  public Cells gaps() {
    Cells gaps = blank();
    if (geometry.parts().size() > 1) {
      for (Box part : geometry.parts()) {
        int left = (int) Math.round(column(part.left()));
        int right = (int) Math.round(column(part.right()));
        for (int y = (int) Math.round(row(part.top())); y < Math.round(row(part.bottom())); y++) {
          gaps.pick(y, left, right);
        }
      }
      gaps.invert();
    }
    return gaps;
  }

  /** Where the cells lie, with the rows in the editor's order. */
  public Placement placement(boolean yUpward) {
    Affine cellsToWorld =
        Affine.scale(cellWidth, cellHeight)
            .thenMove(extent.left(), extent.top())
            .then(yUpward ? geometry.toUpwardWorld() : geometry.toWorld());
    return new Placement(
        cellsToWorld.dx(),
        cellsToWorld.dy(),
        cellsToWorld.xx(),
        cellsToWorld.yx(),
        cellsToWorld.xy(),
        cellsToWorld.yy(),
        false);
  }

  double column(double planeX) {
    return (planeX - extent.left()) / cellWidth;
  }

  double row(double planeY) {
    return (planeY - extent.top()) / cellHeight;
  }

  private static long count(double cells) {
    return (long) Math.max(1, Math.ceil(cells - Outline.GRAZE));
  }
}
