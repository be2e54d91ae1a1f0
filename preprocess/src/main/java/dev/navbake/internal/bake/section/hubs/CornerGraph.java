package dev.navbake.internal.bake.section.hubs;

import dev.navbake.internal.bake.core.Workers;
import dev.navbake.internal.bake.section.cells.Clearance;
import dev.navbake.internal.bake.section.rank.HubTree;
import dev.navbake.internal.bake.section.rank.Network;
import dev.navbake.internal.grid.MoveRule;
import java.util.Arrays;

/** The corners, joined where they connect on a slant that both have. Every edge runs both ways. */
final class CornerGraph implements Network {
  final int[] points;
  final int[][] neighbours;
  final MoveRule rule;

  CornerGraph(Corners corners, Workers workers) {
    points = corners.points;
    rule = corners.grid.rule;
    neighbours = new int[points.length][];
    workers.run(
        "corner graph",
        points.length,
        () -> {
          CornerScanner scanner = new CornerScanner(corners);
          return corner -> {
            scanner.connect(points[corner], corners.slantsOf(corner));
            neighbours[corner] = scanner.found.toArray();
            Arrays.sort(neighbours[corner]);
          };
        });
  }

  @Override
  public int size() {
    return points.length;
  }

  @Override
  public int[] neighbours(int corner) {
    return neighbours[corner];
  }

  @Override
  public long cost(int corner, int index) {
    return rule.distance(points[corner], points[neighbours[corner][index]]);
  }

  /** Hangs each corner from its last ancestor that is one turn away, so that paths turn less. */
  void straighten(HubTree tree, Clearance clearance) {
    int[] parents = tree.parents;
    for (int place = 1; place < tree.size(); place++) {
      int from = points[tree.nodes[place]];
      while (parents[place] != 0) {
        int ancestor = parents[parents[place]];
        int to = points[tree.nodes[ancestor]];
        if (tree.costs[ancestor] + rule.distance(from, to) != tree.costs[place]
            || !(clearance.isDirect(from, to) || clearance.isDirect(to, from))) {
          break;
        }
        parents[place] = ancestor;
      }
    }
  }
}
