package dev.navbake.internal.bake.section.hubs;

import dev.navbake.internal.bake.section.rank.Labels;
import dev.navbake.internal.format.HubLabels;
import java.util.Arrays;

/**
 * How far from a tile the other tiles that know a hub lie. Most hubs are known only nearby, so with
 * a block's entries sorted by this reach, a long query reads just the first few.
 */
final class HubReach {
  private final Block[] blocks;
  private final int tilesAcross;

  /** For each hub, the least x and y of its tiles, then the greatest. */
  private final int[] bounds;

  HubReach(Block[] blocks, int tilesAcross, int hubCount) {
    this.blocks = blocks;
    this.tilesAcross = tilesAcross;
    bounds = new int[4 * hubCount];
    Arrays.setAll(bounds, index -> index % 4 < 2 ? Integer.MAX_VALUE : -1);
    for (int tile = 0; tile < blocks.length; tile++) {
      for (int entry = 0; entry < blocks[tile].size(); entry++) {
        int at = 4 * blocks[tile].hub(entry);
        bounds[at] = Math.min(bounds[at], tile % tilesAcross);
        bounds[at + 1] = Math.min(bounds[at + 1], tile / tilesAcross);
        bounds[at + 2] = Math.max(bounds[at + 2], tile % tilesAcross);
        bounds[at + 3] = Math.max(bounds[at + 3], tile / tilesAcross);
      }
    }
  }

  boolean isUsed(int hub) {
    return bounds[4 * hub + 2] >= 0;
  }

  /** Puts a tile's entries in order, farthest reach first. */
  void sort(int tile) {
    Block block = blocks[tile];
    int[] next = entryCounts(tile);
    long[] vias = block.vias.clone();
    long[] cells = block.cells.clone();
    for (int entry = vias.length - 1; entry >= 0; entry--) {
      int place = --next[classOf(tile, Labels.hub(vias[entry]))];
      block.vias[place] = vias[entry];
      block.cells[place] = cells[entry];
    }
  }

  /** For each class of distance, how many of a tile's entries reach at least that far. */
  int[] entryCounts(int tile) {
    int[] counts = new int[HubLabels.CLASSES];
    for (int entry = 0; entry < blocks[tile].size(); entry++) {
      counts[classOf(tile, blocks[tile].hub(entry))]++;
    }
    for (int nearer = HubLabels.CLASSES - 2; nearer >= 0; nearer--) {
      counts[nearer] += counts[nearer + 1];
    }
    return counts;
  }

  private int classOf(int tile, int hub) {
    int x = tile % tilesAcross;
    int y = tile / tilesAcross;
    int across = Math.max(x - bounds[4 * hub], bounds[4 * hub + 2] - x);
    int down = Math.max(y - bounds[4 * hub + 1], bounds[4 * hub + 3] - y);
    return HubLabels.distanceClass(Math.max(across, down));
  }
}
