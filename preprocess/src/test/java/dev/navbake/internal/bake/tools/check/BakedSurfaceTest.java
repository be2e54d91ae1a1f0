package dev.navbake.internal.bake.tools.check;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.navbake.Engine;
import dev.navbake.Movement;
import dev.navbake.NavMap;
import dev.navbake.internal.bake.core.Grid;
import dev.navbake.internal.bake.core.Progress;
import dev.navbake.internal.bake.core.Workers;
import dev.navbake.internal.bake.section.plan.BuildOptions;
import dev.navbake.internal.bake.section.plan.NavBuilder;
import dev.navbake.internal.format.FormatException;
import dev.navbake.internal.format.NavFile;
import dev.navbake.proof.support.Landscape;
import dev.navbake.proof.support.Landscapes;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class BakedSurfaceTest {
  /** So {@code verify}, which has only the file, judges by the level's own rules. */
  @Property(tries = 100, seed = "1")
  void givesASmallUnitTheCostsThatTheLevelGivesTheBakedOne(
      @ForAll(supplier = Landscapes.class) Landscape level,
      @ForAll Movement movement,
      @ForAll @IntRange(min = 1, max = 3) int size)
      throws IOException, FormatException {
    CostDijkstra ofLevel = new CostDijkstra(new Ground(level.layout(), movement, size));
    BuildOptions options = new BuildOptions(Set.of(Engine.ASTAR), movement, size, 0);
    ByteBuffer bytes =
        NavBuilder.build("level", level.layout(), options, new Workers(1, Progress.NONE)).bytes();
    Grid places = QuerySets.gridOf(NavMap.wrap(bytes));
    CostDijkstra ofFile =
        new CostDijkstra(
            new Ground(places, BakedSurface.of(NavFile.open(bytes, false)), movement, 1));
    for (Query query : level.queries(3)) {
      ofLevel.startAt(query.startX(), query.startY());
      ofFile.startAt(query.startX(), query.startY());
      assertEquals(
          ofLevel.costTo(query.goalX(), query.goalY()),
          ofFile.costTo(query.goalX(), query.goalY()),
          1e-6,
          query.toString());
    }
  }
}
