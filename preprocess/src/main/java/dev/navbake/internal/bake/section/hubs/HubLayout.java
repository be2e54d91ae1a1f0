package dev.navbake.internal.bake.section.hubs;

import dev.navbake.internal.bake.core.SectionWriter;
import dev.navbake.internal.bake.core.TooCostlyException;
import dev.navbake.internal.bake.core.Workers;
import dev.navbake.internal.bake.section.cells.Clearance;
import dev.navbake.internal.bake.section.rank.HubTree;
import dev.navbake.internal.format.HubLabels;
import dev.navbake.internal.grid.Cost;
import dev.navbake.internal.grid.Tiles;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;

/** Writes the hubs section: the tiles' offsets, the chains, the records, then the blocks. */
final class HubLayout {
  private final CornerGraph graph;
  private final List<HubTree> trees;
  private final Block[] blocks;
  private final HubReach reach;
  private final SectionWriter out = new SectionWriter();

  /** For each hub and place of its tree: first its count of cells, then its chain's offset. */
  private final int[][] chainOfVia;

  private final int[][] recordOfVia;
  private final int[] numberOfHub;
  private int hubCount;

  HubLayout(CornerGraph graph, List<HubTree> trees, Block[] blocks, int tilesAcross) {
    this.graph = graph;
    this.trees = trees;
    this.blocks = blocks;
    reach = new HubReach(blocks, tilesAcross, trees.size());
    chainOfVia = trees.stream().map(tree -> new int[tree.size()]).toArray(int[][]::new);
    recordOfVia = trees.stream().map(tree -> new int[tree.size()]).toArray(int[][]::new);
    numberOfHub = new int[trees.size()];
  }

  ByteBuffer write(Clearance clearance, Workers workers) {
    out.append(new byte[HubLabels.TILES + 4 * blocks.length]);
    out.patch(HubLabels.CHAINS, out.position());
    writeChains(clearance, workers);
    out.patch(HubLabels.HUB_COUNT, hubCount);
    out.patch(HubLabels.RECORDS, out.align(HubLabels.RECORD_BYTES).position());
    workers.run(blocks.length, () -> reach::sort);
    for (Block block : blocks) {
      for (int entry = 0; entry < block.size(); entry++) {
        writeRecordOnce(block.hub(entry), block.place(entry));
      }
    }
    out.patch(HubLabels.BLOCKS, out.position());
    writeBlocks();
    // A row is read a word at a time.
    return out.i64(0).finish();
  }

  private void writeChains(Clearance clearance, Workers workers) {
    for (Block block : blocks) {
      for (int entry = 0; entry < block.size(); entry++) {
        chainOfVia[block.hub(entry)][block.place(entry)] += Long.bitCount(block.cells[entry]);
      }
    }
    Chains[] chains = new Chains[trees.size()];
    workers.run(
        chains.length,
        () -> hub -> chains[hub] = Chains.of(trees.get(hub), chainOfVia[hub], graph, clearance));
    for (int hub = 0; hub < chains.length; hub++) {
      if (reach.isUsed(hub)) {
        numberOfHub[hub] = hubCount++;
        int start = out.position();
        int[] firstWord = chains[hub].firstWord;
        Arrays.setAll(chainOfVia[hub], place -> start + 4 * firstWord[place]);
        Arrays.stream(chains[hub].words).forEach(out::i32);
      }
    }
  }

  /** Records come in the order of their first use, so that a block's lie close together. */
  private void writeRecordOnce(int hub, int place) {
    if (recordOfVia[hub][place] != 0) {
      return;
    }
    recordOfVia[hub][place] = out.position();
    HubTree tree = trees.get(hub);
    long diagonalSteps = Cost.diagonalSteps(tree.costs[place]);
    long cost =
        Cost.straightSteps(tree.costs[place]) * HubLabels.STRAIGHT
            + diagonalSteps * HubLabels.DIAGONAL;
    if (diagonalSteps > HubLabels.MAX_DIAGONAL_STEPS || cost > HubLabels.MAX_COST) {
      throw TooCostlyException.pastFormatLimit(
          "9 million steps, 200,000 of them diagonal, on the way to a hub");
    }
    out.i64((cost << HubLabels.HUB_BITS) | numberOfHub[hub]);
    out.i32(graph.points[tree.nodes[place]]).i32(chainOfVia[hub][place]);
  }

  private void writeBlocks() {
    int solidBlock = 0;
    for (int tile = 0; tile < blocks.length; tile++) {
      boolean solid = blocks[tile].openCells == 0;
      if (solid && solidBlock != 0) {
        out.patch(HubLabels.TILES + 4 * tile, solidBlock);
      } else {
        solidBlock = solid ? out.position() : solidBlock;
        out.patch(HubLabels.TILES + 4 * tile, out.position());
        writeBlock(tile);
      }
    }
  }

  private void writeBlock(int tile) {
    Block block = blocks[tile];
    Rows rows = new Rows(block);
    out.append(rows.rowOfCell);
    Arrays.stream(reach.entryCounts(tile)).forEach(out::u16);
    out.i32(HubLabels.distanceClass(Tiles.along(block.directReach)));
    for (int entry = 0; entry < block.size(); entry++) {
      out.i32(recordOfVia[block.hub(entry)][block.place(entry)]);
    }
    rows.distinct.forEach(out::append);
    out.align(4);
  }
}
