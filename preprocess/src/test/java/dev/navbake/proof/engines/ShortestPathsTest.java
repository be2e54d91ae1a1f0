package dev.navbake.proof.engines;

import dev.navbake.Engine;
import dev.navbake.GridPath;
import dev.navbake.Movement;
import dev.navbake.NavMap;
import dev.navbake.PathFinder;
import dev.navbake.PathStatus;
import dev.navbake.internal.bake.tools.check.Query;
import dev.navbake.proof.support.Baked;
import dev.navbake.proof.support.Reference;
import dev.navbake.proof.support.Scene;
import dev.navbake.proof.support.Scenes;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;

/** Every engine under every rule against the reference Dijkstra, on generated maps. */
@StatisticsReport(onFailureOnly = true)
class ShortestPathsTest {
  @Property(tries = 150, seed = "1")
  void everyEngineFindsShortestPaths(@ForAll(supplier = Scenes.class) Scene scene) {
    List<Query> queries = scene.queries(10);
    Set<PathStatus> seen = EnumSet.noneOf(PathStatus.class);
    GridPath path = new GridPath();
    for (Movement movement : Movement.values()) {
      Reference reference = new Reference(scene.grid(), movement);
      List<PathFinder> finders = Baked.finders(Baked.map(scene.grid(), movement));
      for (Query query : queries) {
        finders.forEach(finder -> seen.add(reference.checkFind(finder, query, path)));
      }
    }
    // The property proves little if the generator drifts toward maps of one kind.
    for (PathStatus status : List.of(PathStatus.FOUND, PathStatus.NO_PATH)) {
      Statistics.label(status.name())
          .collect(seen.contains(status))
          .coverage(maps -> maps.check(true).percentage(share -> share > 25));
    }
  }

  /** What a section holds, or an engine reads, must not depend on the other sections. */
  @Property(tries = 8, seed = "2")
  void eachEngineWorksWhenBakedAlone(@ForAll(supplier = Scenes.class) Scene scene) {
    GridPath path = new GridPath();
    for (Movement movement : Movement.values()) {
      Reference reference = new Reference(scene.grid(), movement);
      for (Engine engine : Engine.values()) {
        NavMap map = Baked.open(Baked.bytes(scene.grid(), Set.of(engine), movement, 1));
        PathFinder finder = map.newFinder(engine);
        scene.queries(2).forEach(query -> reference.checkFind(finder, query, path));
      }
    }
  }
}
