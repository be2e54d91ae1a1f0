package dev.navbake.internal.bake.tools.check;

import dev.navbake.Movement;
import dev.navbake.internal.bake.core.Grid;

/** The movement rules, written a second time on purpose: a check must not trust what it checks. */
record StepRule(Grid grid, Movement movement) {
  /** Whether a unit at (x, y) may step to the neighbour (x + dx, y + dy). */
  boolean allows(int x, int y, int dx, int dy) {
    if (!grid.isOpen(x, y) || !grid.isOpen(x + dx, y + dy)) {
      return false;
    }
    if (dx == 0 || dy == 0) {
      return true;
    }
    return switch (movement) {
      case NO_CORNER_CUTTING -> grid.isOpen(x + dx, y) && grid.isOpen(x, y + dy);
      case CORNER_CUTTING -> grid.isOpen(x + dx, y) || grid.isOpen(x, y + dy);
      case SQUEEZE -> true;
      case FOUR_WAY -> false;
    };
  }
}
