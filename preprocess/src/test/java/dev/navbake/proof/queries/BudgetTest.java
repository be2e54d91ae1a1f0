package dev.navbake.proof.queries;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.navbake.GridPath;
import dev.navbake.Movement;
import dev.navbake.PathFinder;
import dev.navbake.PathStatus;
import dev.navbake.internal.bake.tools.check.Answer;
import dev.navbake.internal.bake.tools.check.Query;
import dev.navbake.proof.support.Scene;
import dev.navbake.proof.support.Scenes;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;

/** A search in slices keeps to its budget and ends as it would have in one go. */
@PropertyDefaults(tries = 20)
class BudgetTest {
  @Property(seed = "31")
  void slicesGiveTheSamePathAndNoMoreWork(@ForAll(supplier = Scenes.class) Scene scene) {
    World.openThenClosed(
        scene,
        world -> {
          for (Query query : scene.queries(2)) {
            world.finders.forEach(finder -> checkSlices(world, finder, query));
          }
        });
  }

  private static void checkSlices(World world, PathFinder finder, Query query) {
    Answer whole = Answer.of(world.reference.checkFind(finder, query, world.path), world.path);
    int work = finder.nodesExpanded();
    int budget = 1 + world.random.nextInt(5);
    PathStatus status = begin(finder, query, budget, world.path);
    int allowed = budget;
    while (status == PathStatus.IN_PROGRESS) {
      assertEquals(allowed, finder.nodesExpanded());
      assertEquals(0, world.path.size());
      status = finder.resume(budget, world.path);
      allowed += budget;
    }
    assertTrue(work <= allowed);
    assertEquals(work, finder.nodesExpanded());
    assertEquals(whole, Answer.of(status, world.path));
  }

  @Property(seed = "32")
  void aPausedSearchEndsOnTheMapAsItThenIs(@ForAll(supplier = Scenes.class) Scene scene) {
    for (Movement movement : Movement.values()) {
      World world = new World(scene, movement, 1);
      List<Runnable> changes =
          List.of(world::closeSome, world::closeSome, world::reopenSome, world::reopenAll);
      List<Query> queries = scene.queries(8);
      for (int turn = 0; turn < 12; turn++) {
        Query query = queries.get(world.random.nextInt(queries.size()));
        int budget = 1 + world.random.nextInt(3);
        List<PathFinder> paused =
            world.finders.stream()
                .filter(each -> begin(each, query, budget, world.path) == PathStatus.IN_PROGRESS)
                .toList();
        changes.get(turn % changes.size()).run();
        for (PathFinder finder : paused) {
          PathStatus status = PathStatus.IN_PROGRESS;
          while (status == PathStatus.IN_PROGRESS) {
            status = finder.resume(budget, world.path);
          }
          world.reference.check(finder, query, status, world.path);
        }
      }
    }
  }

  private static PathStatus begin(PathFinder finder, Query query, int budget, GridPath path) {
    return finder.find(query.startX(), query.startY(), query.goalX(), query.goalY(), budget, path);
  }
}
