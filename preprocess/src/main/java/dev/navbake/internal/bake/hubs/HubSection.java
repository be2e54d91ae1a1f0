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
    long t0 = System.nanoTime();
    int[] cornerPoints = Corners.pointsOf(grid);
    if (cornerPoints.length >= 1 << HubLabels.HUB_BITS) {
      throw TooCostlyException.pastFormatLimit("4 Mi corners");
    }
    Corners corners = new Corners(grid, cornerPoints);
    CornerGraph graph = new CornerGraph(corners, workers);
    long t1 = System.nanoTime();
    Ranking ranking = new Ranking(graph, workers, budget);
    CornerLabels labels = ranking.label();
    long t2 = System.nanoTime();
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
    long t3 = System.nanoTime();
    ByteBuffer b = new HubLayout(graph, labels.trees, blocks, Tiles.along(grid.width))
        .write(clearance, workers);
    if (Boolean.getBoolean("dbg")) {
      long e = 0, bits = 0, cells = 0, edges = 0;
      for (Block k : blocks) { e += k.size(); cells += Long.bitCount(k.openCells); for (long c : k.cells) bits += Long.bitCount(c); }
      for (int[] n : graph.neighbours) edges += n.length;
      System.err.printf("  n=%d deg=%.1f cornerlabel=%.1f celllabel=%.1f entries=%d chains=%dk records=%dk blocks=%dk | graph %.2f rank %.2f (w %.2f) cells %.2f (w %.2f) layout %.2f%n", graph.size(), edges / (double) graph.size(), labels.entryCount() / (double) graph.size(), bits / (double) cells, e,
        (b.getInt(4) - b.getInt(8)) / 1000, (b.getInt(12) - b.getInt(4)) / 1000, (b.limit() - b.getInt(12)) / 1000, (t1 - t0) / 1e9, (t2 - t1) / 1e9, ranking.work() / 1e9, (t3 - t2) / 1e9, pilot.work() * 61 / 1e9, (System.nanoTime() - t3) / 1e9);
    }
    return b;
  }
}
