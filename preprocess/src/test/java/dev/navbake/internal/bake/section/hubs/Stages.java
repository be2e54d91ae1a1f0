package dev.navbake.internal.bake.section.hubs;

import dev.navbake.internal.bake.core.Budget;
import dev.navbake.internal.bake.core.Grid;
import dev.navbake.internal.bake.core.Progress;
import dev.navbake.internal.bake.core.Workers;
import dev.navbake.internal.bake.section.cells.Clearance;
import dev.navbake.internal.bake.section.cells.LevelSections;
import dev.navbake.internal.bake.section.rank.Labels;
import dev.navbake.internal.bake.section.rank.Ranking;
import dev.navbake.internal.format.GridBits;
import dev.navbake.internal.grid.Cost;
import dev.navbake.internal.grid.MoveRule;
import dev.navbake.proof.support.Maps;
import java.util.Arrays;
import java.util.Random;

/** The stages of a hubs bake up to the corners' labels, for tests of what comes after. */
final class Stages {
  static final Workers WORKERS = new Workers(1, Progress.NONE);

  final GridBits grid;
  final Corners corners;
  final CornerGraph graph;
  final Clearance clearance;

  Stages(Grid level, MoveRule rule) {
    grid = LevelSections.pack(level, rule);
    corners = new Corners(grid, Corners.pointsOf(grid));
    graph = new CornerGraph(corners, WORKERS);
    clearance = new Clearance(grid);
  }

  static Stages ofField(MoveRule rule) {
    return new Stages(Maps.field(37, 29, 22, new Random(4)), rule);
  }

  Labels label() {
    Ranking ranking =
        HubSection.rankingOf(
            graph, WORKERS, new Budget(Long.MAX_VALUE, Long.MAX_VALUE, work -> {}));
    ranking.finish();
    return ranking.labels.get(0);
  }

  /** The cost between every two corners over the graph's edges, by Floyd and Warshall. */
  long[][] graphCosts() {
    long[][] costs = new long[graph.size()][graph.size()];
    for (int from = 0; from < costs.length; from++) {
      Arrays.fill(costs[from], Cost.INFINITE);
      costs[from][from] = 0;
      for (int to : graph.neighbours[from]) {
        costs[from][to] = grid.rule.distance(graph.points[from], graph.points[to]);
      }
    }
    for (int via = 0; via < costs.length; via++) {
      for (long[] row : costs) {
        for (int to = 0; to < costs.length; to++) {
          row[to] = Math.min(row[to], row[via] + costs[via][to]);
        }
      }
    }
    return costs;
  }
}
