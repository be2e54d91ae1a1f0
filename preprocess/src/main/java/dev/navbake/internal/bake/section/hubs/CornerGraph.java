package dev.navbake.internal.bake.section.hubs;

import dev.navbake.internal.bake.core.Workers;
import dev.navbake.internal.grid.MoveRule;
import java.util.Arrays;

/** The corners, joined where they connect on a slant that both have. Every edge runs both ways. */
final class CornerGraph {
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

  int size() {
    return points.length;
  }
}
