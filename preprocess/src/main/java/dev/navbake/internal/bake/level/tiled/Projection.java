package dev.navbake.internal.bake.level.tiled;

import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.io.Text;
import dev.navbake.internal.bake.level.shape.Affine;
import dev.navbake.internal.bake.level.shape.Outline;
import dev.navbake.internal.bake.level.tree.Node;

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

  Affine screenToCells() {
    return isometric
        ? new Affine(1 / tileWidth, 1 / tileHeight, -1 / tileWidth, 1 / tileHeight, 0, 0)
        : Affine.scale(1 / tileWidth, 1 / tileHeight);
  }

  /** The left edge of the box around cell (0, 0). */
  double cellLeft() {
    return isometric ? -tileWidth / 2 : 0;
  }

  /** Cell (0, 0) on the screen. */
  Outline cell() {
    return footprint(tileWidth, tileHeight).moved(Affine.IDENTITY.thenMove(cellLeft(), 0));
  }

  /** The ground under an image: all of it, or on an isometric grid the diamond at its foot. */
  Outline footprint(double width, double height) {
    if (!isometric) {
      return Outline.rectangle(width, height);
    }
    double depth = width * tileHeight / tileWidth;
    double middle = height - depth / 2;
    return new Outline(
        new double[] {width / 2, height, 0, middle, width / 2, height - depth, width, middle},
        true);
  }
}
