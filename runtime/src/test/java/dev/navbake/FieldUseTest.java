package dev.navbake;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

/** A field that is empty, outlives its map's state, or is filled over and over. */
class FieldUseTest {
  private final LiveMap live = NavMap.of(6, 1, Movement.SQUEEZE, (x, y) -> true).newLiveMap();
  private final PathFinder finder = live.newFinder();
  private final DistanceField field = new DistanceField();
  private final GridPath path = new GridPath();

  @Test
  void anEmptyFieldHoldsNoCell() {
    assertEquals(Double.POSITIVE_INFINITY, field.cost(0, 0));
    finder.floodFrom(0, 0, 0, field);
    assertEquals(1, field.size());
    assertEquals(Double.POSITIVE_INFINITY, field.cost(-1, 0));
    assertEquals(PathStatus.OUT_OF_BOUNDS, finder.floodFrom(6, 0, 9, field));
    assertEquals(Double.POSITIVE_INFINITY, field.cost(0, 0));
    assertFalse(field.path(0, 0, path));
    assertThrows(IndexOutOfBoundsException.class, () -> field.x(0));
  }

  @Test
  void itTellsOfTheMapAsItWas() {
    live.setCost(2, 0, 3);
    finder.floodTo(5, 0, 100, field);
    live.reset();
    live.setWalkable(3, 0, false);
    assertEquals(7, field.cost(0, 0));
    assertEquals(3, field.nextX(2, 0));
    assertTrue(field.path(0, 0, path));
    assertEquals("[(0, 0), (5, 0)]", path.toString());
    assertEquals(7, path.cost());
    assertFalse(live.allows(path));
  }

  /** Enough times for the base of its entries to run out and begin again. */
  @Test
  void nothingOfAnEarlierFillIsLeft() {
    finder.floodFrom(0, 0, 5, field);
    for (int round = 0; round < 40_000; round++) {
      finder.floodFrom(round % 2, 0, 1, field);
      assertEquals(2 + round % 2, field.size());
      assertEquals(round % 2, field.cost(0, 0));
      assertEquals(Double.POSITIVE_INFINITY, field.cost(5, 0));
    }
  }
}
