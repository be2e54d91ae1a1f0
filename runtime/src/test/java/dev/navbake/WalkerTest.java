package dev.navbake;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a walker does when its goal or its map changes. */
class WalkerTest {
  private final LiveMap live =
      NavMap.of(12, 5, Movement.NO_CORNER_CUTTING, (x, y) -> true).newLiveMap();
  private final PathFinder finder = live.newFinder(Engine.ASTAR);
  private final Walker unit = new Walker(finder);

  @Test
  void itStandsWhereItIsPutUntilItIsSent() {
    unit.placeAt(2.25f, 1.75f);
    unit.advance(5);
    assertAt(2.25, 1.75);
    assertFalse(unit.isMoving() || unit.hasArrived() || unit.isStuck());
    unit.goTo(2.9, 1.1);
    unit.advance(5);
    assertAt(2.5, 1.5);
    assertTrue(unit.hasArrived());
  }

  @Test
  void aClickOffTheMapLeadsToItsEdge() {
    unit.goTo(1e30, 2.5);
    unit.advance(Double.POSITIVE_INFINITY);
    assertAt(11.5, 2.5);
    assertTrue(unit.isStuck());
  }

  @Test
  void offTheMapItIsStuck() {
    unit.placeAt(3, -0.01);
    unit.goTo(3, 3);
    assertTrue(unit.isStuck());
  }

  @Test
  void itListsWhatIsLeftOfItsWay() {
    unit.goTo(3.5, 0.5);
    unit.advance(1.5);
    assertEquals(2, unit.waypointCount());
    assertEquals(List.of(2.5f, 0.5f), List.of(unit.waypointX(0), unit.waypointY(0)));
    assertThrows(IndexOutOfBoundsException.class, () -> unit.waypointX(2));
    assertThrows(IndexOutOfBoundsException.class, () -> unit.waypointY(-1));
  }

  /** A plan would abandon the search that is left paused on the finder. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void onlyAWallOnTheRestOfItsWayMakesItPlan(boolean smooths) {
    GridPath other = new GridPath();
    unit.setSmoothing(smooths);
    unit.goTo(11.5, 2.5);
    unit.advance(4.2);
    finder.find(0, 4, 11, 4, 1, other);
    for (int y = 0; y < 3; y++) {
      live.setWalkable((int) (unit.x() - 1.5), y, false);
    }
    unit.goTo(11.6, 2.4);
    unit.advance(0.1);
    assertEquals(PathStatus.IN_PROGRESS, finder.resume(1, other));

    for (int y = 0; y < 4; y++) {
      live.setWalkable(8, y, false);
    }
    float lowest = 0;
    while (unit.isMoving()) {
      unit.advance(0.25);
      lowest = Math.max(lowest, unit.y());
    }
    assertThrows(IllegalStateException.class, () -> finder.resume(1, other));
    assertEquals(4.5, lowest);
    assertTrue(unit.hasArrived());
  }

  @Test
  void itWaitsAtAClosedDoorAndGoesOnWhenToldAgain() {
    setColumn(6, false);
    unit.goTo(11.5, 0.5);
    unit.advance(100);
    assertAt(5.5, 0.5);
    assertTrue(unit.isStuck());
    setColumn(6, true);
    unit.goTo(11.5, 0.5);
    unit.advance(100);
    assertTrue(unit.hasArrived());
  }

  @Test
  void itPassesADoorThatOpenedWhileItWalked() {
    setColumn(6, false);
    unit.goTo(11.5, 0.5);
    unit.advance(1);
    setColumn(6, true);
    unit.advance(100);
    assertTrue(unit.hasArrived());
  }

  @Test
  void builtOverItStaysUntilThereIsAWayOut() {
    unit.goTo(11.5, 0.5);
    unit.advance(5.25);
    List.of(4, 5, 6).forEach(x -> setColumn(x, false));
    unit.advance(100);
    assertAt(5.75, 0.5);
    assertTrue(unit.isStuck());
    setColumn(6, true);
    unit.goTo(11.5, 0.5);
    unit.advance(0.5);
    assertAt(6.25, 0.5);
  }

  @Test
  void itFollowsAFinderThatIsGivenClosedCells() {
    NavMap row = NavMap.of(9, 1, Movement.FOUR_WAY, (x, y) -> true);
    PathFinder own = row.newFinder();
    ClosedCells closed = row.newClosedCells();
    closed.close(4, 0);
    Walker walker = new Walker(own);
    walker.goTo(8.5, 0.5);
    own.setClosedCells(closed);
    walker.advance(100);
    assertEquals(3.5, walker.x());
  }

  /** Out of a closed cell, round corners that may be cut, and between walls that touch. */
  @ParameterizedTest
  @EnumSource
  void aGoalThatMovesEachFrameDoesNotHoldItBack(Movement movement) {
    LiveMap rough =
        NavMap.of(40, 6, movement, (x, y) -> (x + 2 * y) % 5 != 3 || x > 30).newLiveMap();
    rough.setWalkable(0, 0, false);
    for (boolean smooths : new boolean[] {false, true}) {
      Walker chaser = new Walker(rough.newFinder());
      chaser.setSmoothing(smooths);
      chaser.placeAt(0.3, 0.8);
      for (int frame = 0; frame < 1_200; frame++) {
        chaser.goTo(39.5 - frame % 2, 5.5);
        chaser.advance(0.07);
      }
      assertTrue(chaser.x() > 38, chaser.x() + ", " + chaser.y());
    }
  }

  @Test
  void aBodyGoesRoundACornerThatAPointCuts() {
    Walker cutter =
        new Walker(NavMap.of(2, 2, Movement.CORNER_CUTTING, (x, y) -> x >= y).newFinder());
    cutter.goTo(1.5, 1.5);
    cutter.advance(1);
    assertEquals(List.of(1.5f, 0.5f), List.of(cutter.x(), cutter.y()));
    cutter.setBody(0);
    cutter.placeAt(0.5, 0.5);
    cutter.goTo(1.5, 1.5);
    cutter.advance(Math.sqrt(2));
    assertTrue(cutter.hasArrived());
  }

  private void setColumn(int x, boolean isOpen) {
    for (int y = 0; y < 5; y++) {
      live.setWalkable(x, y, isOpen);
    }
  }

  private void assertAt(double x, double y) {
    assertEquals(List.of((float) x, (float) y), List.of(unit.x(), unit.y()));
  }
}
