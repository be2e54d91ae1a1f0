package dev.navbake.internal.bake.section.hubs;

import dev.navbake.internal.bake.core.IntList;
import dev.navbake.internal.bake.core.TooCostlyException;
import dev.navbake.internal.bake.section.cells.Clearance;
import dev.navbake.internal.bake.section.rank.HubTree;
import dev.navbake.internal.bake.section.rank.Labels;
import dev.navbake.internal.format.GridBits;
import dev.navbake.internal.format.HubLabels;
import dev.navbake.internal.grid.Point;
import dev.navbake.internal.grid.Tiles;
import java.util.Arrays;

/**
 * Merges the labels of a tile's cells into few entries. A cell can go to a hub through any corner
 * of a shortest way that is one turn away, so each hub's vias are chosen by greedy set cover. For
 * one thread.
 */
final class BlockMerger {
  private static final int WORK_PER_TEST = 4;

  private final GridBits grid;
  private final int[] cornerPoints;
  private final Labels labels;
  private final Clearance clearance;
  private final CellLabeler labeler;
  private final int[] points = new int[Tiles.CELLS];

  // The hubs of the tile get slots from 1. For each slot: its cells, and their costs and vias.
  private final int[] slotOfHub;
  private final IntList hubs = new IntList();
  private long[] cellsOfSlot = new long[16];
  private long[] costs = new long[16 * Tiles.CELLS];
  private int[] vias = new int[16 * Tiles.CELLS];

  // For each corner, the cells of the tile with a one-turn path to it, once that has been asked.
  private final int[] seenFromTile;
  private final long[] seenByCells;

  private long[] entryVias = new long[16];
  private long[] entryCells = new long[16];
  private int entryCount;
  private int tile;
  private long openCells;
  private long work;

  BlockMerger(Corners corners, Labels labels, CellLabeler labeler, Clearance clearance) {
    this.labels = labels;
    this.clearance = clearance;
    grid = corners.grid;
    cornerPoints = corners.points;
    this.labeler = labeler;
    slotOfHub = new int[cornerPoints.length];
    seenFromTile = new int[cornerPoints.length];
    seenByCells = new long[cornerPoints.length];
    Arrays.fill(seenFromTile, -1);
  }

  /** The work of all tiles so far. */
  long work() {
    return work + labeler.work();
  }

  Block merge(int tile) {
    this.tile = tile;
    openCells = 0;
    entryCount = 0;
    int directReach = 0;
    for (int cell = 0; cell < Tiles.CELLS; cell++) {
      int point = Tiles.pointOf(tile, cell, Tiles.along(grid.width));
      if (grid.contains(Point.x(point), Point.y(point)) && grid.isOpen(point)) {
        points[cell] = point;
        openCells |= 1L << cell;
        directReach = Math.max(directReach, labeler.label(point));
        note(cell);
      }
    }
    for (int index = 0; index < hubs.size(); index++) {
      cover(hubs.get(index), index + 1);
      slotOfHub[hubs.get(index)] = 0;
    }
    hubs.clear();
    return new Block(
        openCells,
        directReach,
        Arrays.copyOf(entryVias, entryCount),
        Arrays.copyOf(entryCells, entryCount));
  }

  private void note(int cell) {
    for (int index = 0; index < labeler.hubs.size(); index++) {
      int hub = labeler.hubs.get(index);
      int slot = slotOfHub[hub] == 0 ? newSlot(hub) : slotOfHub[hub];
      cellsOfSlot[slot] |= 1L << cell;
      costs[Tiles.CELLS * slot + cell] = labeler.costTo(hub);
      vias[Tiles.CELLS * slot + cell] = labeler.viaTo(hub);
    }
  }

  private int newSlot(int hub) {
    int slot = hubs.add(hub) + 1;
    if (slot == cellsOfSlot.length) {
      cellsOfSlot = Arrays.copyOf(cellsOfSlot, 2 * slot);
      costs = Arrays.copyOf(costs, 2 * slot * Tiles.CELLS);
      vias = Arrays.copyOf(vias, 2 * slot * Tiles.CELLS);
    }
    cellsOfSlot[slot] = 0;
    slotOfHub[hub] = slot;
    return slot;
  }

  /**
   * The first cell left proposes its via and the later corners of its way; the best one is kept.
   */
  private void cover(int hub, int slot) {
    HubTree tree = labels.trees.get(hub);
    for (long left = cellsOfSlot[slot]; left != 0; ) {
      int place = vias[Tiles.CELLS * slot + Long.numberOfTrailingZeros(left)];
      int bestPlace = place;
      long bestCells = served(tree, place, slot, left);
      while (place != 0) {
        place = tree.parents[place];
        long cells = served(tree, place, slot, left);
        if (cells == 0) {
          break;
        }
        if (Long.bitCount(cells) >= Long.bitCount(bestCells)) {
          bestPlace = place;
          bestCells = cells;
        }
      }
      if (bestCells == 0) {
        throw new AssertionError("a cell has a one-turn path to each of its connections");
      }
      addEntry(Labels.hubAndPlace(hub, bestPlace), bestCells);
      left &= ~bestCells;
    }
  }

  /** Those of {@code cells} whose way to the hub costs no more through a place of its tree. */
  private long served(HubTree tree, int place, int slot, long cells) {
    int via = cornerPoints[tree.nodes[place]];
    long served = 0;
    for (long rest = cells & cellsThatSee(tree.nodes[place]); rest != 0; rest &= rest - 1) {
      int cell = Long.numberOfTrailingZeros(rest);
      long cost = tree.costs[place] + grid.rule.distance(points[cell], via);
      served |= (~(costs[Tiles.CELLS * slot + cell] - cost) >>> 63) << cell;
    }
    work += (long) WORK_PER_TEST * Long.bitCount(cells);
    return served;
  }

  private long cellsThatSee(int corner) {
    if (seenFromTile[corner] != tile) {
      seenFromTile[corner] = tile;
      seenByCells[corner] = 0;
      for (long rest = openCells; rest != 0; rest &= rest - 1) {
        if (clearance.isDirect(points[Long.numberOfTrailingZeros(rest)], cornerPoints[corner])) {
          seenByCells[corner] |= Long.lowestOneBit(rest);
        }
      }
    }
    return seenByCells[corner];
  }

  private void addEntry(long via, long cells) {
    if (entryCount == HubLabels.MAX_ENTRIES) {
      throw TooCostlyException.pastFormatLimit("65,535 hub entries a tile");
    }
    if (entryCount == entryVias.length) {
      entryVias = Arrays.copyOf(entryVias, 2 * entryCount);
      entryCells = Arrays.copyOf(entryCells, 2 * entryCount);
    }
    entryVias[entryCount] = via;
    entryCells[entryCount++] = cells;
  }
}
