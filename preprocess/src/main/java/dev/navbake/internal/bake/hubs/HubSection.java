package dev.navbake.internal.bake.hubs;

import dev.navbake.internal.bake.core.Budget;
import dev.navbake.internal.bake.core.TooCostlyException;
import dev.navbake.internal.bake.core.Workers;
import dev.navbake.internal.bake.terrain.Clearance;
import dev.navbake.internal.format.GridBits;
import dev.navbake.internal.format.HubLabels;
import dev.navbake.internal.grid.Tiles;
import java.nio.ByteBuffer;

/** Builds the hubs section, stage by stage: corner graph, ranking and labels, blocks, layout. */
public final class HubSection {
  /** One tile in so many is merged first, to foresee the cost of all. A prime avoids stripes. */
  private static final int PILOT_INTERVAL = 61;

  private HubSection() {}

  public static ByteBuffer build(GridBits grid, Workers workers, Budget budget) {
    int[] cornerPoints = Corners.pointsOf(grid);
    if (cornerPoints.length >= 1 << HubLabels.HUB_BITS) {
      throw TooCostlyException.pastFormatLimit("4 Mi corners");
    }
    Corners corners = new Corners(grid, cornerPoints);
    CornerGraph graph = new CornerGraph(corners, workers);
    Ranking ranking = new Ranking(graph, workers, budget);
    CornerLabels labels = ranking.label();
    Clearance clearance = new Clearance(grid);
    workers.run(graph.size(), () -> hub -> labels.trees.get(hub).straighten(graph, clearance));

    Block[] blocks = new Block[Tiles.count(grid.width, grid.height)];
    BlockMerger pilot = new BlockMerger(corners, labels, clearance);
    long pilotEntries = 0;
    for (int tile = PILOT_INTERVAL - 1; tile < blocks.length; tile += PILOT_INTERVAL) {
      blocks[tile] = pilot.merge(tile);
      pilotEntries += blocks[tile].size();
      budget.checkWork(ranking.work() + PILOT_INTERVAL * pilot.work());
      budget.checkBytes(PILOT_INTERVAL * pilotEntries * 4);
    }
    workers.run(
        "cell labels",
        blocks.length,
        () -> {
          BlockMerger merger = new BlockMerger(corners, labels, clearance);
          return tile -> blocks[tile] = blocks[tile] == null ? merger.merge(tile) : blocks[tile];
        });
    return new HubLayout(graph, labels.trees, blocks, Tiles.along(grid.width))
        .write(clearance, workers);
  }
}
