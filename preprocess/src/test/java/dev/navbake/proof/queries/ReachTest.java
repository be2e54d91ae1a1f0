package dev.navbake.proof.queries;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.navbake.Engine;
import dev.navbake.Movement;
import dev.navbake.NavMap;
import dev.navbake.PathFinder;
import dev.navbake.PathStatus;
import dev.navbake.internal.bake.tools.check.Cell;
import dev.navbake.internal.bake.tools.check.Query;
import dev.navbake.internal.bake.tools.check.Steps;
import dev.navbake.proof.support.Baked;
import dev.navbake.proof.support.Reference;
import dev.navbake.proof.support.Scene;
import dev.navbake.proof.support.Scenes;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;

/** Connection, distance, the nearest cell and the nearest goal, against brute force. */
@PropertyDefaults(tries = 25)
class ReachTest {
  @Property(seed = "11")
  void connectionIsAsBaked(@ForAll(supplier = Scenes.class) Scene scene) {
    for (Movement movement : Movement.values()) {
      NavMap map = Baked.open(Baked.bytes(scene.grid(), Set.of(Engine.JPS), movement, 1));
      Reference reference = new Reference(scene.grid(), movement);
      for (Query query : scene.queries(20)) {
        assertEquals(
            reference.shortest(query).isPresent(),
            map.isConnected(query.startX(), query.startY(), query.goalX(), query.goalY()),
            () -> movement + ", " + query);
      }
      assertFalse(map.isConnected(0, 0, -1, 0) || map.isConnected(0, map.height(), 0, 0));
    }
  }

  @Property(seed = "12")
  void distanceIsThatOfAShortestPath(@ForAll(supplier = Scenes.class) Scene scene) {
    World.openThenClosed(scene, ReachTest::checkDistances);
  }

  private static void checkDistances(World world) {
    for (Query query : world.scene.queries(3)) {
      double expected =
          world.reference.shortest(query).map(Steps::length).orElse(Double.POSITIVE_INFINITY);
      for (PathFinder finder : world.finders) {
        assertEquals(
            expected,
            finder.distance(query.startX(), query.startY(), query.goalX(), query.goalY()),
            () -> world.reference.describe(finder, query));
        assertEquals(Double.POSITIVE_INFINITY, finder.distance(0, 0, 0, -1));
      }
    }
  }

  @Property(seed = "13")
  void nearestIsByDistanceThenRowThenColumn(@ForAll(supplier = Scenes.class) Scene scene) {
    World.openThenClosed(scene, ReachTest::checkNearest);
  }

  private static void checkNearest(World world) {
    for (Query query : world.scene.queries(3)) {
      Query reached = toNearest(world.reference, query);
      for (PathFinder finder : world.finders) {
        PathStatus status =
            finder.findNearest(
                query.startX(), query.startY(), query.goalX(), query.goalY(), world.path);
        if (!reached.equals(query)) {
          assertEquals(PathStatus.NEAREST, status, () -> world.reference.describe(finder, query));
          status = PathStatus.FOUND;
        }
        world.reference.check(finder, reached, status, world.path);
      }
    }
  }

  /** Cells are tried by rows, so the first of equally near ones stays. */
  private static Query toNearest(Reference reference, Query query) {
    Query best = query;
    double least = Double.POSITIVE_INFINITY;
    for (int y = 0; y < reference.grid.height(); y++) {
      for (int x = 0; x < reference.grid.width(); x++) {
        Query candidate = new Query(query.startX(), query.startY(), x, y);
        double squared = Math.pow(x - query.goalX(), 2) + Math.pow(y - query.goalY(), 2);
        if (squared < least && reference.shortest(candidate).isPresent()) {
          least = squared;
          best = candidate;
        }
      }
    }
    return best;
  }

  @Property(seed = "14")
  void anyIsTheFirstOfTheNearestGoals(@ForAll(supplier = Scenes.class) Scene scene) {
    World.openThenClosed(
        scene, world -> IntStream.range(0, 18).forEach(turn -> checkAny(world, turn % 9)));
  }

  /** Goals lie close together, for ties. Some are off the map, and the array has more to ignore. */
  private static void checkAny(World world, int count) {
    Cell start = world.scene.anyCell(world.random);
    Cell centre = world.random.nextBoolean() ? start : world.scene.anyCell(world.random);
    int reach = 1 + world.random.nextInt(8);
    int[] goals = new int[2 * count + 2];
    Arrays.setAll(
        goals,
        at -> (at % 2 == 0 ? centre.x() : centre.y()) + world.random.nextInt(-reach, reach + 1));
    IntFunction<Query> toGoal =
        goal -> new Query(start.x(), start.y(), goals[2 * goal], goals[2 * goal + 1]);
    int nearest = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int goal = 0; goal < count; goal++) {
      Optional<Steps> steps = world.reference.shortest(toGoal.apply(goal));
      if (steps.isPresent() && steps.get().length() < least) {
        least = steps.get().length();
        nearest = goal;
      }
    }
    for (PathFinder finder : world.finders) {
      PathStatus status = finder.findAny(start.x(), start.y(), goals, count, world.path);
      assertEquals(
          nearest,
          finder.goalIndex(),
          () -> Arrays.toString(goals) + world.reference.describe(finder, toGoal.apply(0)));
      if (nearest >= 0) {
        world.reference.check(finder, toGoal.apply(nearest), status, world.path);
      } else {
        boolean open = world.reference.grid.isOpen(start.x(), start.y());
        assertEquals(open ? PathStatus.NO_PATH : PathStatus.START_BLOCKED, status);
        assertEquals(0, world.path.size());
      }
    }
  }
}
