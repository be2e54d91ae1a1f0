package dev.navbake.internal.bake.section.hubs;

import dev.navbake.internal.bake.core.Budget;
import dev.navbake.internal.bake.core.TooCostlyException;
import dev.navbake.internal.bake.core.Workers;
import dev.navbake.internal.bake.section.cells.Clearance;
import dev.navbake.internal.bake.section.rank.Labels;
import dev.navbake.internal.bake.section.rank.Ranking;
import dev.navbake.internal.format.GridBits;
import dev.navbake.internal.format.HubLabels;
import dev.navbake.internal.grid.Tiles;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.Supplier;

/**
 * Builds the hubs section, stage by stage: corner graph, ranking and labels, blocks, layout. After
 * each it knows the whole cost better, and gives up as soon as that is past the budget.
 */
public final class HubSection {
  /** One tile in so many is merged first, to foresee the cost of all. A prime avoids stripes. */
  private static final int PILOT_INTERVAL = 61;

  // What the benchmark maps and generated terrain come to, taken low where it can end an attempt.
  private static final int LEAST_WORK_PER_CELL = 2000;
  private static final int LEAST_BYTES_PER_BLOCK_ENTRY = 6;
  private static final int WORK_PER_CELL_AND_FIRST_ENTRY = 400;
  private static final int RANKING_PER_FIRST_ROUND = 16;

  /** A section has at least 25 bytes for each entry of a corner's label on every map measured. */
  private static final int LEAST_BYTES_PER_ENTRY = 16;

  private HubSection() {}

  public static ByteBuffer build(GridBits grid, int openCells, Workers workers, Budget budget) {
    int[] cornerPoints = Corners.pointsOf(grid);
    if (cornerPoints.length >= 1 << HubLabels.HUB_BITS) {
      throw TooCostlyException.pastFormatLimit("4 Mi corners");
    }
    budget.foresee((long) LEAST_WORK_PER_CELL * openCells);
    Corners corners = new Corners(grid, cornerPoints);
    CornerGraph graph = new CornerGraph(corners, workers);

    Ranking ranking = rankingOf(graph, workers, budget);
    Labels labels = ranking.labels.get(0);
    if (!ranking.isDone()) {
      ranking.runRound();
      long cellWork =
          labels.entryCount() * openCells / graph.size() * WORK_PER_CELL_AND_FIRST_ENTRY;
      budget.foresee(RANKING_PER_FIRST_ROUND * ranking.work() + cellWork);
    }
    ranking.finish();

    Clearance clearance = new Clearance(grid);
    workers.run(graph.size(), () -> hub -> graph.straighten(labels.trees.get(hub), clearance));
    long[][] hubCells = CellLabeler.labelHubCells(corners, labels, workers);
    Supplier<BlockMerger> mergers =
        () ->
            new BlockMerger(corners, labels, new CellLabeler(corners, labels, hubCells), clearance);
    Block[] blocks = new Block[Tiles.count(grid.width, grid.height)];
    mergePilot(blocks, mergers.get(), budget, ranking.work());
    workers.run(
        "cell labels",
        blocks.length,
        () -> {
          BlockMerger merger = mergers.get();
          return tile -> blocks[tile] = blocks[tile] == null ? merger.merge(tile) : blocks[tile];
        });
    return new HubLayout(graph, labels.trees, blocks, Tiles.along(grid.width))
        .write(clearance, workers);
  }

  static Ranking rankingOf(CornerGraph graph, Workers workers, Budget budget) {
    return new Ranking("ranking corners", List.of(graph), LEAST_BYTES_PER_ENTRY, workers, budget);
  }

  private static void mergePilot(
      Block[] blocks, BlockMerger merger, Budget budget, long workSoFar) {
    long entries = 0;
    for (int tile = PILOT_INTERVAL - 1; tile < blocks.length; tile += PILOT_INTERVAL) {
      blocks[tile] = merger.merge(tile);
      entries += blocks[tile].size();
      budget.foresee(workSoFar + PILOT_INTERVAL * merger.work());
    }
    // A few tiles may be unlike the rest, and so small a map is soon done anyway.
    if (blocks.length > 16 * PILOT_INTERVAL) {
      budget.checkBytes(PILOT_INTERVAL * entries * LEAST_BYTES_PER_BLOCK_ENTRY);
    }
  }
}
