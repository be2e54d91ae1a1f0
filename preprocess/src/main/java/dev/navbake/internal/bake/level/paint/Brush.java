package dev.navbake.internal.bake.level.paint;

import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.rule.Thing;
import dev.navbake.internal.bake.level.shape.Affine;
import dev.navbake.internal.bake.level.shape.Box;
import dev.navbake.internal.bake.level.shape.Outline;

/**
 * Makes something of the things that a rule picks. Coordinates are in cells. Each method says
 * whether the thing left a mark.
 */
public interface Brush {
  /** Tiles of one layer may touch the same cell; those of a later layer lie above them. */
  default void beginLayer() {}

  boolean tile(Thing thing, Box box) throws InputException;

  boolean shape(Thing thing, Outline outline, Affine toCells) throws InputException;
}
