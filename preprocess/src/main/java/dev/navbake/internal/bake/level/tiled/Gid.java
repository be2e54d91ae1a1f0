package dev.navbake.internal.bake.level.tiled;

import dev.navbake.internal.bake.level.shape.Affine;

/** A global tile id: an unsigned number whose top four bits say how the tile is turned. */
final class Gid {
  private static final int FLIP_X = 0x80000000;
  private static final int FLIP_Y = 0x40000000;
  private static final int TRANSPOSED = 0x20000000;
  private static final int NUMBER = 0x0FFFFFFF;

  private Gid() {}

  /** Without the flips; 0 for no tile. */
  static int number(int gid) {
    return gid & NUMBER;
  }

  static boolean isTransposed(int gid) {
    return (gid & TRANSPOSED) != 0;
  }

  /** The flips, as a map of the unit square to itself. The diagonal one comes first. */
  static Affine flips(int gid) {
    Affine flips = isTransposed(gid) ? Affine.TRANSPOSE : Affine.IDENTITY;
    if ((gid & FLIP_X) != 0) {
      flips = flips.then(Affine.scale(-1, 1)).thenMove(1, 0);
    }
    if ((gid & FLIP_Y) != 0) {
      flips = flips.then(Affine.scale(1, -1)).thenMove(0, 1);
    }
    return flips;
  }
}
