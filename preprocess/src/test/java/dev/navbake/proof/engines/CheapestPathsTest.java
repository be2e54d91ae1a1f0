package dev.navbake.proof.engines;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.navbake.Engine;
import dev.navbake.GridPath;
import dev.navbake.Movement;
import dev.navbake.NavMap;
import dev.navbake.PathFinder;
import dev.navbake.PathStatus;
import dev.navbake.internal.bake.core.Layout;
import dev.navbake.internal.bake.tools.check.Query;
import dev.navbake.proof.support.Baked;
import dev.navbake.proof.support.CostReference;
import dev.navbake.proof.support.Landscape;
import dev.navbake.proof.support.Landscapes;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;

/** The engines that serve any terrain against the reference, with costs, barred sides and links. */
@StatisticsReport(onFailureOnly = true)
class CheapestPathsTest {
  private static final Set<Engine> ABLE = EnumSet.of(Engine.ASTAR, Engine.GATES);

  private final GridPath path = new GridPath();

  @Property(tries = 100, seed = "11")
  void underEveryRule(@ForAll(supplier = Landscapes.class) Landscape landscape) {
    for (Movement movement : Movement.values()) {
      check(landscape.layout(), landscape.queries(6), movement, 1);
    }
    expectShare("reachable", 50);
    expectShare("takes a link", 2);
    expectShare("needs a search", 10);
  }

  @Property(tries = 60, seed = "12")
  void forLargeUnits(@ForAll(supplier = Landscapes.class) Landscape landscape) {
    Random random = landscape.random();
    for (Movement movement : Movement.values()) {
      check(landscape.layout(), landscape.queries(6), movement, 2 + random.nextInt(2));
    }
    expectShare("reachable", 50);
  }

  /** Only here are most pairs too far apart to be close, so that no search can hide a fault. */
  @Property(tries = 6, seed = "13")
  void onLargerMaps(@ForAll long seed) {
    Random random = new Random(seed);
    Landscape landscape = new Landscape(Landscapes.any(130, 90, random), seed);
    Movement movement = Movement.values()[random.nextInt(Movement.values().length)];
    check(landscape.layout(), landscape.queries(20), movement, 1);
    expectShare("reachable", 50);
    Statistics.label("needs a search")
        .coverage(all -> all.check(true).percentage(share -> share < 50));
  }

  private void check(Layout layout, List<Query> queries, Movement movement, int agentSize) {
    NavMap map = Baked.open(Baked.bytes(layout, movement, agentSize));
    assertEquals(ABLE, map.engines());
    CostReference reference = new CostReference(layout, movement, agentSize);
    PathFinder astar = map.newFinder(Engine.ASTAR);
    PathFinder gates = map.newFinder(Engine.GATES);
    for (Query query : queries) {
      reference.checkFind(astar, query, path);
      PathStatus status = reference.checkFind(gates, query, path);
      if (status == PathStatus.FOUND || status == PathStatus.NO_PATH) {
        Statistics.label("reachable").collect(status == PathStatus.FOUND);
        Statistics.label("needs a search").collect(gates.nodesExpanded() > 0);
        Statistics.label("takes a link")
            .collect(IntStream.range(0, path.size() - 1).anyMatch(path::isLink));
      }
      reference.checkCost(
          query, gates.distance(query.startX(), query.startY(), query.goalX(), query.goalY()));
    }
  }

  /** A property proves little if the generator drifts toward pairs of one kind. */
  private static void expectShare(String label, int leastPercent) {
    Statistics.label(label)
        .coverage(all -> all.check(true).percentage(share -> share > leastPercent));
  }
}
