package dev.navbake.proof.queries;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.navbake.Movement;
import dev.navbake.PathStatus;
import dev.navbake.Walker;
import dev.navbake.internal.bake.core.Grid;
import dev.navbake.internal.bake.core.Layout;
import dev.navbake.internal.bake.core.Placement;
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
  /** For each level and rule. With 100 there are 25 times that many in all, times four rules. */
  private static final int CLICKS = Integer.getInteger("navbake.clicks", 30);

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

  private static void click(Sandbox box, boolean isRestless) {
    Random random = box.random;
    int size = box.map.agentSize();
    Walker unit = new Walker(box.live.newFinder());
    Layout level = box.level();
    for (int click = 0; click < CLICKS; click++) {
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
      // Only a move that is as long as the walk had no turn in it.
      boolean wasStraight = !unit.tookLink() && Math.abs(moved.length() - pace / 4) < 1e-6;
      Set<String> met = (wasStraight && body == 0 ? moved : now).wallsMet(level, body);
      if (!met.isEmpty()) {
        met.removeAll(new Geometry(x, y, x, y).wallsMet(level, body + 1e-4));
        assertTrue(
            met.isEmpty() || isSqueezing(box, unit) || isLeavingAWall(box, x, y, body),
            () -> box.map.movement() + " " + body + " " + moved + met + Landscape.draw(level));
      }
    }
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

  /** Whether a body is smaller than the unit, whose way out leads over a cell that it covers. */
  private static boolean isLeavingAWall(Sandbox box, double x, double y, double body) {
    return body < box.map.agentSize()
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
