package dev.navbake.internal.bake.level.paint;

import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.rule.Thing;
import dev.navbake.internal.bake.level.shape.Box;
import dev.navbake.internal.bake.level.shape.Outline;
import java.util.HashMap;
import java.util.Map;

/**
 * Marks cells that are to be opened. Tiles mark only those that they wholly cover, alone or with
 * their neighbours, so that no offset and no size of cell opens a wall.
 */
public final class FloorBrush extends AreaBrush {
  private final Cells cells;
  private final Map<Lattice.Key, Lattice> lattices = new HashMap<>();

  public FloorBrush(Frame frame, Cells cells) {
    super(frame, thing -> cells::pick);
    this.cells = cells;
  }

  @Override
  public boolean tile(Thing thing, Box box) throws InputException {
    if (isWhole(box.left())
        && isWhole(box.top())
        && isWhole(box.right())
        && isWhole(box.bottom())) {
      return super.tile(thing, box);
    }
    lattices.computeIfAbsent(Lattice.Key.of(box), key -> new Lattice(box)).add(box);
    return true;
  }

  /** Marks the cells of the tiles that are off the grid. False if there are such, but no cells. */
  public boolean finish() {
    boolean any = lattices.isEmpty();
    for (Lattice lattice : lattices.values()) {
      any |= lattice.cover(cells);
    }
    return any;
  }

  private static boolean isWhole(double cells) {
    return Math.abs(cells - Math.rint(cells)) < Outline.GRAZE;
  }
}
