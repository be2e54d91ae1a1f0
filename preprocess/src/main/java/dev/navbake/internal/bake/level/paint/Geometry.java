package dev.navbake.internal.bake.level.paint;

import dev.navbake.internal.bake.level.shape.Affine;
import dev.navbake.internal.bake.level.shape.Box;
import java.util.List;

/**
 * Where a level lies. Its things are drawn on a plane of pixels whose axes are those of the grid,
 * which on an isometric map are not those of the screen.
 *
 * @param parts the level on the plane; for a world, each of its levels
 * @param tileWidth of a cell, unless the user gives a size
 * @param toWorld takes the plane to the coordinates of the editor
 * @param toUpwardWorld takes it to those of a game whose y points up
 */
public record Geometry(
    List<Box> parts, double tileWidth, double tileHeight, Affine toWorld, Affine toUpwardWorld) {
  /** A level whose y, when it points up, is 0 where the editor has {@code floorY}. */
  public static Geometry of(
      List<Box> parts, double tileWidth, double tileHeight, Affine toWorld, double floorY) {
    return new Geometry(
        parts,
        tileWidth,
        tileHeight,
        toWorld,
        toWorld.then(Affine.scale(1, -1)).thenMove(0, floorY));
  }

  /** A level of square tiles that begins at the origin. */
  public static Geometry ofRectangle(double width, double height, double tile) {
    return of(List.of(Box.of(0, 0, width, height)), tile, tile, Affine.IDENTITY, height);
  }

  public Box extent() {
    return parts.stream().reduce(Box::with).orElseThrow();
  }
}
