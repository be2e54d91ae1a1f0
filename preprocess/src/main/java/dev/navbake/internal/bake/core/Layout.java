package dev.navbake.internal.bake.core;

import java.util.List;

/**
 * All that is baked of a level, for a unit of one cell. Immutable.
 *
 * @param grid with every door open
 */
public record Layout(Grid grid, Surface surface, List<Doorway> doors, Placement placement) {
  public Layout {
    doors = List.copyOf(doors);
  }

  /** A level that is nothing but its walls. */
  public static Layout of(Grid grid) {
    return of(grid, Surface.builder(grid.width(), grid.height()).build());
  }

  public static Layout of(Grid grid, Surface surface) {
    return new Layout(grid, surface, List.of(), Placement.UNIT);
  }

  /** The same level with its rows in reverse order, and the world's y upward from its bottom. */
  public Layout flippedY() {
    return new Layout(grid, surface, doors, placement.upward(grid.width(), grid.height()))
        .withRowsReversed();
  }

  /** The same level with its rows in reverse order. Each cell stays where it is in the world. */
  public Layout withRowsReversed() {
    int height = grid.height();
    return new Layout(
        grid.flippedY(),
        surface.flippedY(),
        doors.stream().map(door -> door.flippedY(height)).toList(),
        placement.withRowsReversed(height));
  }
}
