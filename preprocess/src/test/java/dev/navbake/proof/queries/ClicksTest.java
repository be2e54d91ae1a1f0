package dev.navbake.proof.queries;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.navbake.LiveMap;
import dev.navbake.Movement;
import dev.navbake.PathStatus;
import dev.navbake.Walker;
import dev.navbake.internal.bake.core.Grid;
import dev.navbake.internal.bake.core.Layout;
import dev.navbake.internal.bake.core.Placement;
import dev.navbake.internal.bake.core.Surface;
import dev.navbake.internal.bake.tools.check.Cell;
import dev.navbake.proof.support.Baked;
import dev.navbake.proof.support.Landscape;
import dev.navbake.proof.support.Maps;
import dev.navbake.proof.support.Sandbox;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Walkers that are put anywhere and sent anywhere overlap no wall, and stop. */
class ClicksTest {
  /** On each of 25 levels under each of 4 rules, so 100,000 in all. */
  private static final int CLICKS = 1_000;

  private static final int RESTLESS_CLICKS = 30;

  @Property(seed = "59", tries = 25)
  void onAMapThatHoldsStill(@ForAll(supplier = Playgrounds.class) Landscape level) {
    Sandbox.underEachRule(level.layout(), level.seed(), box -> click(box, false));
  }

  @Property(seed = "60", tries = 25)
  void whileWallsComeAndGoAndTheGoalMoves(@ForAll(supplier = Playgrounds.class) Landscape level) {
    Sandbox.underEachRule(level.layout(), level.seed(), box -> click(box, true));
  }

  @Example
  void speedIsInWorldUnitsOnAnIsometricLevel() {
    Layout flat = Layout.of(Maps.drawn("....", "...."));
    Placement diamonds = new Placement(100, 0, 4, 3, -4, 3, false);
    Layout level = new Layout(flat.grid(), flat.surface(), List.of(), diamonds);
    Walker unit = new Walker(Baked.open(Baked.bytes(level, Movement.SQUEEZE, 1)).newFinder());
    unit.placeAt(100, 3);
    unit.goTo(112, 12);
    unit.advance(10);
    assertEquals(List.of(108f, 9f), List.of(unit.x(), unit.y()));
    unit.goTo(108, 15);
    unit.advance(5);
    assertEquals(List.of(108f, 14f), List.of(unit.x(), unit.y()));
  }

  @Example
  void aLinkIsTakenAtOnceUnlessItsEndIsClosedMeanwhile() {
    Surface stairs = Surface.builder(7, 1).link(new Surface.Link(1, 0, 5, 0, 100)).build();
    Layout level = Layout.of(Maps.drawn("...#..."), stairs);
    LiveMap live = Baked.open(Baked.bytes(level, Movement.FOUR_WAY, 1)).newLiveMap();
    Walker unit = new Walker(live.newFinder());
    unit.goTo(6.5, 0.5);
    unit.advance(1.5);
    assertTrue(unit.tookLink() && unit.isMoving());
    assertEquals(5.5, unit.x());
    unit.advance(1.5);
    assertTrue(!unit.tookLink() && unit.hasArrived());

    unit.placeAt(0.5, 0.5);
    unit.goTo(6.5, 0.5);
    unit.advance(0.9);
    live.setWalkable(5, 0, false);
    unit.advance(9);
    assertTrue(!unit.tookLink() && unit.isStuck());
    assertEquals(2.5, unit.x());
  }

  private static void click(Sandbox box, boolean isRestless) {
    Random random = box.random;
    int size = box.map.agentSize();
    Walker unit = new Walker(box.live.newFinder());
    Layout level = box.level();
    for (int click = 0; click < (isRestless ? RESTLESS_CLICKS : CLICKS); click++) {
      double[] bodies = {0, size, size, size - 0.5, random.nextDouble(size)};
      double body = bodies[random.nextInt(bodies.length)];
      unit.setBody(body);
      unit.setSmoothing(random.nextBoolean());
      Cell start = box.anyCell();
      unit.placeAt(
          start.x() + size / 2.0 + random.nextInt(-8, 8) / 16.0,
          start.y() + size / 2.0 + random.nextInt(-8, 8) / 16.0);
      double goalX = 0;
      double goalY = 0;
      double pace = random.nextBoolean() ? Math.sqrt(0.5) : random.nextDouble(0.2, 3);
      int frame = 0;
      do {
        boolean changes = isRestless && frame < 30 && random.nextInt(6) == 0;
        if (frame == 0 || (changes && random.nextBoolean())) {
          goalX = random.nextDouble(-3, box.width + 3);
          goalY = random.nextDouble(-3, box.height + 3);
          unit.goTo(goalX, goalY);
        } else if (changes) {
          int x = Math.floorMod((int) unit.x() + random.nextInt(-3, 4), box.width);
          int y = Math.floorMod((int) unit.y() + random.nextInt(-3, 4), box.height);
          box.setOpen(x, y, random.nextInt(3) > 0 && !level.grid().isOpen(x, y));
          level = box.level();
        }
        walk(box, level, unit, body, pace);
        assertTrue(frame++ < 30 + 15 * box.width * box.height, "it stops");
      } while (unit.isMoving());
      assertNotEquals(unit.hasArrived(), unit.isStuck());
      if (!isRestless && size == 1) {
        checkEnd(box, unit, start, new Cell((int) Math.floor(goalX), (int) Math.floor(goalY)));
      }
    }
  }

  /** One frame, which may bring the body against no wall that it did not overlap before. */
  private static void walk(Sandbox box, Layout level, Walker unit, double body, double pace) {
    for (int part = 0; part < 4; part++) {
      double x = unit.x();
      double y = unit.y();
      unit.advance(pace / 4);
      Geometry moved = new Geometry(x, y, unit.x(), unit.y());
      Geometry now = new Geometry(unit.x(), unit.y(), unit.x(), unit.y());
      assertTrue(unit.tookLink() || moved.length() < pace / 4 + 2e-3);
      // A sharp turn makes a move shorter than the walk, and a slight one leaves it by a place.
      boolean wasStraight =
          Math.abs(moved.length() - pace / 4) < 1e-5
              && !passesAPlace(box, moved, x, y)
              && !passesAPlace(box, moved, unit.x(), unit.y());
      Set<String> met = (wasStraight ? moved : now).wallsMet(level, body);
      if (!met.isEmpty()) {
        met.removeAll(new Geometry(x, y, x, y).wallsMet(level, body + 1e-4));
        assertTrue(
            met.isEmpty() || isSqueezing(box, unit) || isLeavingAWall(box, x, y, body),
            () -> box.map.movement() + " " + body + " " + moved + met + Landscape.draw(level));
      }
    }
  }

  private static boolean passesAPlace(Sandbox box, Geometry line, double x, double y) {
    int column = box.map.cellX(x, y);
    int row = box.map.cellY(x, y);
    return line.shareIn(
            box.map.worldX(column, row) - 0.01, box.map.worldY(column, row) - 0.01, 0.02, 0.02)
        > 0;
  }

  /** Whether the unit is at a corner where two walls touch, and the rule lets it through. */
  private static boolean isSqueezing(Sandbox box, Walker unit) {
    Grid places = box.reference().ground.places();
    int x = (int) Math.floor(unit.x() - box.map.agentSize() / 2.0);
    int y = (int) Math.floor(unit.y() - box.map.agentSize() / 2.0);
    return box.map.movement() == Movement.SQUEEZE
        && !((places.isOpen(x, y) || places.isOpen(x + 1, y + 1))
            && (places.isOpen(x + 1, y) || places.isOpen(x, y + 1)));
  }

  /**
   * Whether a body is smaller than its large unit, whose way out leads over a cell that it covers.
   */
  private static boolean isLeavingAWall(Sandbox box, double x, double y, double body) {
    return box.map.agentSize() > 1
        && body < box.map.agentSize()
        && !box.live.isWalkable(box.map.cellX(x, y), box.map.cellY(x, y));
  }

  private static void checkEnd(Sandbox box, Walker unit, Cell start, Cell goal) {
    PathStatus status =
        box.live.newFinder().approach(start.x(), start.y(), goal.x(), goal.y(), box.path);
    assertEquals(status == PathStatus.FOUND, unit.hasArrived());
    int last = box.path.size() - 1;
    if (last >= 0) {
      assertEquals(box.path.x(last) + 0.5, unit.x());
      assertEquals(box.path.y(last) + 0.5, unit.y());
    }
  }
}
