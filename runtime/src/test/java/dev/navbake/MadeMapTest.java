package dev.navbake;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Maps that are made in the game, with no bake. */
class MadeMapTest {
  private static final double BLOCKED = Double.POSITIVE_INFINITY;

  private final GridPath path = new GridPath();

  @ParameterizedTest
  @EnumSource
  void aMadeMapHasTheEnginesThatNeedOnlyTheGrid(Movement movement) {
    NavMap map = NavMap.of(70, 3, movement, (x, y) -> x != 60 || y == 2);
    assertEquals(Set.of(Engine.ASTAR, Engine.JPS), map.engines());
    assertEquals(Engine.JPS, map.newFinder().engine());
    assertEquals(movement, map.movement());
    assertEquals(List.of(), map.doors());
    double expected = movement == Movement.FOUR_WAY ? 73 : 65 + 4 * Math.sqrt(2);
    for (Engine engine : map.engines()) {
      assertEquals(PathStatus.FOUND, map.newFinder(engine).find(0, 0, 69, 0, path));
      assertEquals(expected, path.length(), 1e-12);
      assertEquals(path.length(), path.cost());
    }
  }

  @Test
  void eachCellIsAskedAboutOnceByRows() {
    List<String> asked = new ArrayList<>();
    NavMap.of(2, 2, Movement.SQUEEZE, (x, y) -> asked.add(x + "," + y));
    assertEquals(List.of("0,0", "1,0", "0,1", "1,1"), asked);
  }

  @Test
  void aMadeMapCanBeEdited() {
    NavMap map = NavMap.of(3, 1, Movement.NO_CORNER_CUTTING, (x, y) -> x != 1);
    LiveMap live = map.newLiveMap();
    live.setWalkable(1, 0, true);
    assertEquals(2, live.newFinder().distance(0, 0, 2, 0));
    assertTrue(live.isConnected(0, 0, 2, 0));
    assertFalse(map.isConnected(0, 0, 2, 0));
  }

  @Test
  void aStepCostsItsLengthTimesTheCellThatItEnters() {
    double[][] costs = {{7, 9, 0.5}, {0.25, 0.25, BLOCKED}};
    NavMap map = NavMap.ofCosts(3, 2, Movement.CORNER_CUTTING, (x, y) -> costs[y][x]);
    assertEquals(Set.of(Engine.ASTAR), map.engines());
    assertEquals(PathStatus.FOUND, map.newFinder().find(0, 0, 2, 0, path));
    assertEquals("[(0, 0), (1, 1), (2, 0)]", path.toString());
    assertEquals(0.75 * Math.sqrt(2), path.cost(), 1e-12);
    assertEquals(2 * Math.sqrt(2), path.length(), 1e-12);
    assertEquals(0.5, map.cost(2, 0));
    assertEquals(BLOCKED, map.cost(2, 1));
    assertEquals(BLOCKED, map.cost(-1, 0));
    String refusal =
        assertThrows(IllegalArgumentException.class, () -> map.newFinder(Engine.JPS)).getMessage();
    assertTrue(refusal.contains("costs") && refusal.contains("[astar]"), refusal);
  }

  @Test
  void costsThatAreAllOneMakeAPlainMap() {
    NavMap map = NavMap.ofCosts(2, 1, Movement.SQUEEZE, (x, y) -> x == 0 ? 1 : BLOCKED);
    assertEquals(Engine.JPS, map.newFinder().engine());
  }

  @Test
  void theDearestCellsOnTheLongestLineDoNotOverflow() {
    NavMap map = NavMap.ofCosts(32_767, 2, Movement.FOUR_WAY, (x, y) -> 1000);
    assertEquals(32_767_000, map.newFinder().distance(0, 0, 32_766, 1));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -1, 0.004, 1000.01, 1e300, Double.NaN, Double.NEGATIVE_INFINITY})
  void aBadCostIsRefusedWithItsCell(double cost) {
    LiveMap live = NavMap.of(3, 3, Movement.SQUEEZE, (x, y) -> true).newLiveMap();
    List<Runnable> calls =
        List.of(
            () -> NavMap.ofCosts(3, 3, Movement.SQUEEZE, (x, y) -> x == 2 && y == 1 ? cost : 1),
            () -> live.setCost(2, 1, cost));
    for (Runnable call : calls) {
      String message = assertThrows(IllegalArgumentException.class, call::run).getMessage();
      assertTrue(message.contains("(2, 1) is " + cost), message);
    }
    assertEquals(1, live.cost(2, 1));
  }

  @Test
  void aSizePastTheLimitsIsRefused() {
    for (int[] size : new int[][] {{0, 1}, {1, -1}, {32_768, 1}, {32_767, 32_767}}) {
      assertThrows(
          IllegalArgumentException.class,
          () -> NavMap.of(size[0], size[1], Movement.SQUEEZE, (x, y) -> true));
      assertThrows(
          IllegalArgumentException.class,
          () -> NavMap.ofCosts(size[0], size[1], Movement.SQUEEZE, (x, y) -> 1));
    }
  }

  @Test
  void aCellIsOneUnitOfTheWorld() {
    NavMap map = NavMap.of(4, 4, Movement.SQUEEZE, (x, y) -> true);
    assertEquals(0.5, map.worldX(0, 3));
    assertEquals(3.5, map.worldY(0, 3));
    assertEquals(-1, map.cellX(-0.01, 2.99));
    assertEquals(2, map.cellY(-0.01, 2.99));
  }
}
