package dev.navbake.proof.queries;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.navbake.GridPath;
import dev.navbake.PathFinder;
import dev.navbake.PathStatus;
import dev.navbake.internal.bake.core.Grid;
import dev.navbake.internal.bake.tools.check.Answer;
import dev.navbake.internal.bake.tools.check.Cell;
import dev.navbake.internal.bake.tools.check.Query;
import dev.navbake.proof.support.Reference;
import dev.navbake.proof.support.Scene;
import dev.navbake.proof.support.Scenes;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;

/** Line of sight, smoothing and expansion to cells, against brute force. */
@PropertyDefaults(tries = 20)
class PathShapeTest {
  @Property(seed = "41")
  void sightIsBarredByCellsAndCornersOnTheLine(@ForAll(supplier = Scenes.class) Scene scene) {
    World.openThenClosed(
        scene,
        world -> {
          PathFinder finder = world.finders.get(0);
          for (int turn = 0; turn < 400; turn++) {
            Cell from = scene.anyCell(world.random);
            int reach = turn % 4 == 0 ? 30 : 5;
            int toX = from.x() + world.random.nextInt(-reach, reach + 1);
            int toY = from.y() + world.random.nextInt(-reach, reach + 1);
            assertEquals(
                sees(world.reference, from, new Cell(toX, toY)),
                finder.hasLineOfSight(from.x(), from.y(), toX, toY),
                () -> world.reference.describe(finder, new Query(from.x(), from.y(), toX, toY)));
          }
        });
  }

  /** Tests the line against each cell and corner of its box, in half cells so that all is exact. */
  private static boolean sees(Reference reference, Cell from, Cell to) {
    Grid grid = reference.grid;
    int dx = to.x() - from.x();
    int dy = to.y() - from.y();
    int sidesNeeded =
        switch (reference.movement) {
          case SQUEEZE -> 0;
          case CORNER_CUTTING -> 1;
          case NO_CORNER_CUTTING, FOUR_WAY -> 2;
        };
    for (int down = 0; down <= Math.abs(dy); down++) {
      for (int across = 0; across <= Math.abs(dx); across++) {
        int x = from.x() + across * Integer.signum(dx);
        int y = from.y() + down * Integer.signum(dy);
        int offLine = 2 * (across * Math.abs(dy) - down * Math.abs(dx));
        boolean entered = offLine == 0 || Math.abs(offLine) < Math.abs(dx) + Math.abs(dy);
        if (entered && !grid.isOpen(x, y)) {
          return false;
        }
        boolean leavesByCorner =
            across < Math.abs(dx) && down < Math.abs(dy) && offLine == Math.abs(dx) - Math.abs(dy);
        int openSides =
            (grid.isOpen(x + Integer.signum(dx), y) ? 1 : 0)
                + (grid.isOpen(x, y + Integer.signum(dy)) ? 1 : 0);
        if (leavesByCorner && openSides < sidesNeeded) {
          return false;
        }
      }
    }
    return true;
  }

  @Property(seed = "42")
  void smoothingKeepsJustTheNeededPoints(@ForAll(supplier = Scenes.class) Scene scene) {
    World.openThenClosed(scene, world -> withEachPath(world, PathShapeTest::checkSmoothing));
  }

  private static void checkSmoothing(World world, PathFinder finder) {
    GridPath path = world.path;
    if (world.random.nextInt(4) == 0) {
      path.expandToCells();
    }
    List<Cell> before = points(path);
    double lengthBefore = path.length();
    finder.smooth(path);
    List<Cell> after = points(path);
    assertEquals(before.stream().filter(after::contains).toList(), after);
    double length = 0;
    for (int index = 1; index < after.size(); index++) {
      Cell from = after.get(index - 1);
      Cell to = after.get(index);
      assertTrue(sees(world.reference, from, to), path::toString);
      assertFalse(index > 1 && sees(world.reference, after.get(index - 2), to), path::toString);
      length += Math.hypot(to.x() - from.x(), to.y() - from.y());
    }
    assertEquals(length, path.length(), 1e-9);
    assertTrue(path.length() <= lengthBefore);
    if (!before.isEmpty()) {
      assertEquals(before.get(0), after.get(0));
      assertEquals(before.get(before.size() - 1), after.get(after.size() - 1));
    }
  }

  @Property(seed = "43", tries = 12)
  void expansionListsEveryCellOnce(@ForAll(supplier = Scenes.class) Scene scene) {
    World.openThenClosed(
        scene, world -> withEachPath(world, (same, finder) -> checkExpansion(world.path)));
  }

  private static void checkExpansion(GridPath path) {
    List<Cell> cells = new ArrayList<>();
    for (Cell turn : points(path)) {
      Cell at = cells.isEmpty() ? turn : cells.remove(cells.size() - 1);
      for (cells.add(at); !at.equals(turn); cells.add(at)) {
        int x = at.x() + Integer.signum(turn.x() - at.x());
        at = new Cell(x, at.y() + Integer.signum(turn.y() - at.y()));
      }
    }
    double length = path.length();
    for (int time = 0; time < 2; time++) {
      path.expandToCells();
      assertEquals(cells, points(path));
      assertEquals(length, path.length());
    }
  }

  /** Finds paths, empty ones too, with each engine in turn. */
  private static void withEachPath(World world, BiConsumer<World, PathFinder> check) {
    int turn = 0;
    for (Query query : world.scene.queries(6)) {
      PathFinder finder = world.finders.get(turn++ % world.finders.size());
      world.reference.checkFind(finder, query, world.path);
      check.accept(world, finder);
    }
  }

  private static List<Cell> points(GridPath path) {
    return Answer.of(PathStatus.FOUND, path).points();
  }
}
