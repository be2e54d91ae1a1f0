package dev.navbake.internal.bake.level.tiled;

import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.io.Text;
import dev.navbake.internal.bake.level.paint.Geometry;
import dev.navbake.internal.bake.level.shape.Affine;
import dev.navbake.internal.bake.level.shape.Box;
import dev.navbake.internal.bake.level.shape.Outline;
import dev.navbake.internal.bake.level.tree.Node;
import java.util.List;

/**
 * How Tiled lays a grid on the screen. The screen's origin is the top corner of cell (0, 0).
 *
 * <p>On an isometric grid both coordinates of an object are in units of the tile height, along the
 * grid's axes, while layer offsets, rotation and tile images belong to the screen.
 */
record Projection(boolean isometric, double tileWidth, double tileHeight) {
  static Projection of(Node map) throws InputException {
    String orientation = map.text("orientation", "orthogonal");
    if (!orientation.equals("orthogonal") && !orientation.equals("isometric")) {
      throw map.error(
          "the orientation is "
              + Text.quote(orientation)
              + ", which is not supported; use an orthogonal or isometric map");
    }
    return new Projection(
        orientation.equals("isometric"), map.positive("tilewidth"), map.positive("tileheight"));
  }

  Affine objectToScreen() {
    double halfAspect = tileWidth / tileHeight / 2;
    return isometric ? new Affine(halfAspect, -halfAspect, 0.5, 0.5, 0, 0) : Affine.IDENTITY;
  }

  /** On the plane, an isometric tile is a square as wide as its diamond. */
  double planeTileHeight() {
    return isometric ? tileWidth : tileHeight;
  }

  Affine screenToPlane() {
    return planeToScreen().inverse();
  }

  /**
   * Where a box of tiles lies. With y upward, it is where libGDX draws it.
   *
   * @param rows the height that the map states, about which both Tiled and libGDX place it
   */
  Geometry geometry(Box tiles, double rows) {
    Box onPlane =
        Box.of(
            tiles.left() * tileWidth,
            tiles.top() * planeTileHeight(),
            tiles.width() * tileWidth,
            tiles.height() * planeTileHeight());
    return Geometry.of(
        List.of(onPlane),
        tileWidth,
        planeTileHeight(),
        planeToScreen().thenMove(isometric ? rows * tileWidth / 2 : 0, 0),
        isometric ? (rows + 1) * tileHeight / 2 : rows * tileHeight);
  }

  private Affine planeToScreen() {
    double slope = tileHeight / tileWidth / 2;
    return isometric ? new Affine(0.5, -0.5, slope, slope, 0, 0) : Affine.IDENTITY;
  }

  Affine screenToTiles() {
    return isometric
        ? new Affine(1 / tileWidth, 1 / tileHeight, -1 / tileWidth, 1 / tileHeight, 0, 0)
        : Affine.scale(1 / tileWidth, 1 / tileHeight);
  }

  /** The left edge of the box around cell (0, 0). */
  double cellLeft() {
    return isometric ? -tileWidth / 2 : 0;
  }

  /** The ground under an image: all of it, or on an isometric grid the diamond at its foot. */
  Outline footprint(Box image) {
    if (!isometric) {
      return Outline.of(image);
    }
    double depth = image.width() * tileHeight / tileWidth;
    double middle = image.bottom() - depth / 2;
    double x = image.centreX();
    return new Outline(
        new double[] {
          x, image.bottom(), image.left(), middle, x, image.bottom() - depth, image.right(), middle
        },
        true);
  }
}
