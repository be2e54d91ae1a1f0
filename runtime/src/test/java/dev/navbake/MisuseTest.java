package dev.navbake;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

/** What the Javadoc promises a caller who gets something wrong, or changes course. */
class MisuseTest {
  private final NavMap map = pillars(Movement.NO_CORNER_CUTTING);
  private final PathFinder finder = map.newFinder(Engine.ASTAR);
  private final GridPath path = new GridPath();

  @Test
  void aBudgetMustBePositive() {
    assertThrows(IllegalArgumentException.class, () -> finder.find(0, 0, 10, 8, 0, path));
    pause();
    assertThrows(IllegalArgumentException.class, () -> finder.resume(-1, path));
  }

  @Test
  void anyOtherSearchAbandonsAPausedOne() {
    List<Runnable> others =
        List.of(
            () -> finder.resume(1000, path),
            () -> finder.find(0, 0, 1, 0, path),
            () -> finder.find(0, 0, -1, 0, path),
            () -> finder.distance(0, 0, 1, 0),
            () -> finder.distance(0, 0, -1, 0),
            () -> finder.findNearest(0, 0, 1, 1, path),
            () -> finder.approach(0, 0, 1, 1, path),
            () -> finder.approach(1, 1, 0, 0, path),
            () -> finder.findAny(0, 0, new int[0], 0, path));
    assertThrows(IllegalStateException.class, () -> finder.resume(1, path));
    for (Runnable other : others) {
      pause();
      other.run();
      assertThrows(IllegalStateException.class, () -> finder.resume(1, path));
    }
  }

  @Test
  void aPausedSearchFollowsAnotherSetOfClosedCells() {
    ClosedCells first = map.newClosedCells();
    ClosedCells second = map.newClosedCells();
    first.close(10, 0);
    second.close(10, 8);
    finder.setClosedCells(first);
    pause();
    finder.setClosedCells(second);
    assertEquals(PathStatus.GOAL_BLOCKED, finder.resume(1000, path));
    finder.setClosedCells(first);
    pause();
    finder.setClosedCells(null);
    assertEquals(PathStatus.FOUND, finder.resume(1000, path));
  }

  @Test
  void goalsMustBeInTheirArray() {
    assertThrows(IllegalArgumentException.class, () -> finder.findAny(0, 0, new int[3], 2, path));
    assertThrows(IllegalArgumentException.class, () -> finder.findAny(0, 0, new int[2], -1, path));
    assertEquals(PathStatus.OUT_OF_BOUNDS, finder.findAny(-1, 0, new int[2], 1, path));
    assertEquals(PathStatus.FOUND, finder.findAny(1, 0, new int[2], 1, path));
    finder.find(1, 0, 0, 0, path);
    assertEquals(-1, finder.goalIndex());
  }

  @Test
  void closedCellsBelongToOneMap() {
    ClosedCells foreign = pillars(Movement.SQUEEZE).newClosedCells();
    assertThrows(IllegalArgumentException.class, () -> finder.setClosedCells(foreign));
    assertThrows(IndexOutOfBoundsException.class, () -> foreign.close(11, 0));
    assertThrows(IndexOutOfBoundsException.class, () -> foreign.open(0, -1));
    foreign.close(0, 1);
    assertFalse(foreign.isClosed(11, 0));
  }

  @Test
  void aPathRefusesWhatItCannotDo() {
    finder.find(0, 0, 10, 8, path);
    assertThrows(IndexOutOfBoundsException.class, () -> path.x(path.size()));
    assertThrows(IndexOutOfBoundsException.class, () -> path.y(-1));
    PathFinder elsewhere = NavMap.of(2, 1, Movement.SQUEEZE, (x, y) -> true).newFinder();
    assertThrows(IllegalArgumentException.class, () -> elsewhere.smooth(path));
    path.expandToCells();
    finder.smooth(path);
    assertThrows(IllegalStateException.class, path::expandToCells);
    assertThrows(IllegalStateException.class, () -> finder.straighten(path));
    assertThrows(IllegalStateException.class, () -> finder.smooth(path, 1));
  }

  @Test
  void approachNeedsAStartThatAUnitCanBeAt() {
    assertEquals(PathStatus.OUT_OF_BOUNDS, finder.approach(-1, 0, 0, 0, path));
    finder.find(0, 0, 10, 8, path);
    assertEquals(PathStatus.START_BLOCKED, finder.approach(1, 1, 0, 0, path));
    finder.straighten(path);
    finder.smooth(path, 1);
    assertEquals(0, path.size());
    assertEquals(0, path.cost());
  }

  @Test
  void aNumberOutOfRangeIsRefused() {
    Walker unit = new Walker(finder);
    for (double bad : new double[] {-0.01, Double.NaN}) {
      assertThrows(IllegalArgumentException.class, () -> finder.smooth(path, bad));
      assertThrows(
          IllegalArgumentException.class, () -> finder.floodTo(0, 0, bad, new DistanceField()));
      assertThrows(IllegalArgumentException.class, () -> unit.advance(bad));
    }
    assertEquals(
        "body is 1.5; it must be from 0 to the agent size, 1",
        assertThrows(IllegalArgumentException.class, () -> unit.setBody(1.5)).getMessage());
    assertThrows(IllegalArgumentException.class, () -> unit.placeAt(0, Double.NaN));
    assertThrows(IllegalArgumentException.class, () -> unit.goTo(Float.NEGATIVE_INFINITY, 0));
  }

  @Test
  void anUnknownIdIsRefusedWithTheKnownOnes() {
    String engines =
        assertThrows(IllegalArgumentException.class, () -> Engine.fromId("x")).getMessage();
    assertTrue(engines.contains("jps+bb+"), engines);
    String rules =
        assertThrows(IllegalArgumentException.class, () -> Movement.fromId("x")).getMessage();
    assertTrue(rules.contains("four-way"), rules);
  }

  private static NavMap pillars(Movement movement) {
    return NavMap.of(11, 9, movement, (x, y) -> x % 4 != 1 || y % 4 != 1);
  }

  private void pause() {
    assertEquals(PathStatus.IN_PROGRESS, finder.find(0, 0, 10, 8, 1, path));
  }
}
