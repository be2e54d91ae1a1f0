package dev.navbake.proof.queries;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.navbake.Movement;
import dev.navbake.PathFinder;
import dev.navbake.PathStatus;
import dev.navbake.internal.bake.core.Grid;
import dev.navbake.internal.bake.tools.check.Answer;
import dev.navbake.internal.bake.tools.check.PathChecker;
import dev.navbake.internal.bake.tools.check.Query;
import dev.navbake.proof.support.Baked;
import dev.navbake.proof.support.Maps;
import dev.navbake.proof.support.Reference;
import dev.navbake.proof.support.Scene;
import dev.navbake.proof.support.Scenes;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;

/** Paths stay shortest as cells close and reopen, for small units and large ones. */
@PropertyDefaults(tries = 25)
class ClosedCellsTest {
  @Property(seed = "21")
  void pathsFollowTheCellsAsTheyChange(@ForAll(supplier = Scenes.class) Scene scene) {
    for (Movement movement : Movement.values()) {
      checkThroughChanges(new World(scene, movement, 1));
    }
  }

  @Property(seed = "22", tries = 40)
  void aLargeUnitGoesOnlyWhereAllOfItFits(@ForAll(supplier = Scenes.class) Scene scene) {
    int size = 2 + Math.floorMod(scene.seed(), 5) / 2;
    for (Movement movement : Movement.values()) {
      World world = new World(scene, movement, size);
      assertEquals(size, world.map.agentSize());
      assertEquals(
          Maps.draw(world.reference.grid),
          Maps.draw(Grid.of(world.map.width(), world.map.height(), world.map::isWalkable)));
      checkThroughChanges(world);
    }
  }

  private static void checkThroughChanges(World world) {
    List<Runnable> changes =
        List.of(world::closeSome, world::reopenSome, world::closeSome, world::reopenAll);
    world.checkFinds(1);
    for (Runnable change : changes) {
      change.run();
      world.checkFinds(2);
      int width = world.map.width();
      int height = world.map.height();
      assertEquals(
          Maps.draw(Grid.of(width, height, world::isClosed)),
          Maps.draw(Grid.of(width, height, world.closed::isClosed)));
    }
  }

  @Property(seed = "23", tries = 15)
  void aBakedPathThatIsStillLegalIsKept(@ForAll(supplier = Scenes.class) Scene scene) {
    for (Movement movement : Movement.values()) {
      World world = new World(scene, movement, 1);
      world.closeSome();
      Reference asBaked = new Reference(scene.grid(), movement);
      PathChecker now = new PathChecker(world.reference.grid, movement);
      List<PathFinder> unaware = Baked.finders(world.map);
      for (Query query : scene.queries(2)) {
        for (int engine = 0; engine < unaware.size(); engine++) {
          Answer baked =
              Answer.of(asBaked.checkFind(unaware.get(engine), query, world.path), world.path);
          if (baked.points().size() > 1 && now.walkFault(baked.points()).isEmpty()) {
            PathFinder finder = world.finders.get(engine);
            PathStatus status = world.reference.checkFind(finder, query, world.path);
            assertEquals(baked, Answer.of(status, world.path));
          }
        }
      }
    }
  }
}
