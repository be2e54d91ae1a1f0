package dev.navbake.internal.bake.section.hubs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.navbake.internal.bake.section.rank.HubTree;
import dev.navbake.internal.bake.section.rank.Labels;
import dev.navbake.internal.format.HubLabels;
import dev.navbake.internal.grid.MoveRule;
import dev.navbake.internal.grid.Tiles;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BlocksTest {
  @ParameterizedTest
  @EnumSource(MoveRule.class)
  void aBlockHoldsJustItsCellsLabels(MoveRule rule) {
    Stages stages = Stages.ofField(rule);
    Labels labels = stages.label();
    long[][] hubCells = CellLabeler.labelHubCells(stages.corners, labels, Stages.WORKERS);
    CellLabeler labeler = new CellLabeler(stages.corners, labels, hubCells);
    BlockMerger merger = new BlockMerger(stages.corners, labels, labeler, stages.clearance);
    int labelEntries = 0;
    int blockEntries = 0;
    for (int tile = 0; tile < Tiles.count(stages.grid.width, stages.grid.height); tile++) {
      Block block = merger.merge(tile);
      blockEntries += block.size();
      for (long rest = block.openCells; rest != 0; rest &= rest - 1) {
        int cell = Long.numberOfTrailingZeros(rest);
        int point = Tiles.pointOf(tile, cell, Tiles.along(stages.grid.width));
        labeler.label(point);
        Map<Integer, Long> label = new HashMap<>();
        for (int hub : labeler.hubs.toArray()) {
          label.put(hub, labeler.costTo(hub));
        }
        assertEquals(label, labelIn(block, cell, point, stages, labels));
        labelEntries += label.size();
      }
    }
    assertTrue(3 * blockEntries < labelEntries, "merging shares entries");
  }

  @Test
  void cellsWithOneLabelShareARow() {
    Rows rows = new Rows(new Block(0b1011, 0, new long[2], new long[] {0b1011, 0b0010}));
    assertEquals(2, rows.distinct.size());
    assertArrayEquals(new byte[] {0b01}, rows.distinct.get(rows.rowOfCell[0]));
    assertArrayEquals(new byte[] {0b11}, rows.distinct.get(rows.rowOfCell[1]));
    assertEquals(HubLabels.BLOCKED_CELL, rows.rowOfCell[2]);
    assertEquals(rows.rowOfCell[0], rows.rowOfCell[3]);
  }

  @Test
  void aHubThatFarTilesKnowComesFirst() {
    Block[] row = {blockOf(0, 1), blockOf(0), blockOf(), blockOf(1)};
    HubReach reach = new HubReach(row, row.length, 2);
    reach.sort(0);
    assertEquals(1, row[0].hub(0));
    assertEquals(0, row[0].hub(1));
    int[] counts = {2, 2, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0};
    assertArrayEquals(counts, reach.entryCounts(0));
  }

  private static Block blockOf(int... hubs) {
    long[] vias = new long[hubs.length];
    for (int entry = 0; entry < hubs.length; entry++) {
      vias[entry] = Labels.hubAndPlace(hubs[entry], 0);
    }
    return new Block(1, 0, vias, new long[hubs.length]);
  }

  private static Map<Integer, Long> labelIn(
      Block block, int cell, int point, Stages stages, Labels labels) {
    Map<Integer, Long> label = new HashMap<>();
    for (int entry = 0; entry < block.size(); entry++) {
      if (((block.cells[entry] >>> cell) & 1) != 0) {
        HubTree tree = labels.trees.get(block.hub(entry));
        int via = stages.graph.points[tree.nodes[block.place(entry)]];
        assertTrue(stages.grid.isDirect(point, via));
        long cost = tree.costs[block.place(entry)] + stages.grid.rule.distance(point, via);
        assertEquals(null, label.put(block.hub(entry), cost), "a hub is in a label once");
      }
    }
    return label;
  }
}
