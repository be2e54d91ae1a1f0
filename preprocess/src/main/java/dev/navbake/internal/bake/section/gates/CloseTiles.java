package dev.navbake.internal.bake.section.gates;

import dev.navbake.internal.bake.core.IntList;
import dev.navbake.internal.bake.core.Workers;
import dev.navbake.internal.format.GateSide;
import dev.navbake.internal.format.GridBits;
import dev.navbake.internal.format.Terrain;
import dev.navbake.internal.grid.Point;
import dev.navbake.internal.grid.Tiles;
import java.util.Arrays;

/**
 * For each tile, the tiles that are <em>close</em> to it: from which a cheapest path to it may meet
 * no gate. Such a path lies wholly in close tiles, since no part of it meets a gate either.
 *
 * <p>To get into a tile a path steps on the frame of the top rows and left columns of that tile and
 * of its neighbours. So only those cells need a flood:
 *
 * <pre>
 * c t t t c     c is the corner of a tile, t the rest of its top row,
 * l . . . l     and l the rest of its left column.
 * l . . . l
 * c t t t c
 * </pre>
 */
final class CloseTiles {
  private static final int REACH = GateSide.CLOSE_REACH;

  /** The tiles from which the corner of a tile, its top row and its left column are reached. */
  private record Frame(int[] corner, int[] top, int[] left, long work) {}

  private final Nodes nodes;
  private final GridBits grid;
  private final int across;
  private final Frame[] frames;
  private final int[] leastWeights;

  CloseTiles(Nodes nodes, Gates gates, Access outward, Access inward, Workers workers) {
    this.nodes = nodes;
    grid = nodes.terrain.grid;
    across = Tiles.along(grid.width);
    frames = new Frame[nodes.tileCount()];
    leastWeights = new int[frames.length];
    Graph stepsInto = nodes.steps().reversed();
    workers.run(
        "close pairs",
        frames.length,
        () -> {
          GatelessFlood flood = new GatelessFlood(nodes, stepsInto, gates, outward, inward);
          return tile -> frames[tile] = flood(tile, flood);
        });
  }

  private Frame flood(int tile, GatelessFlood flood) {
    long before = flood.work();
    int corner = Tiles.pointOf(tile, 0, across);
    IntList[] goals = {new IntList(), new IntList(), new IntList()};
    leastWeights[tile] = Terrain.WEIGHT;
    for (int node = nodes.firstOfTile[tile]; node < nodes.firstOfTile[tile + 1]; node++) {
      int offset = nodes.points[node] - corner;
      leastWeights[tile] = Math.min(leastWeights[tile], nodes.terrain.weight(nodes.points[node]));
      if (Point.x(offset) == 0 || Point.y(offset) == 0) {
        goals[offset == 0 ? 0 : Point.y(offset) == 0 ? 1 : 2].add(node);
      }
    }
    return new Frame(
        flood.tilesTo(goals[0]),
        flood.tilesTo(goals[1]),
        flood.tilesTo(goals[2]),
        flood.work() - before);
  }

  /** A tile's close tiles, as a word of bits for each row of tiles within reach. */
  long[] rowsOf(int tile) {
    long[] rows = new long[2 * REACH + 1];
    if (nodes.firstOfTile[tile] == nodes.firstOfTile[tile + 1]) {
      return rows;
    }
    boolean hasRight = tile % across + 1 < across;
    boolean hasBelow = tile + across < frames.length;
    mark(rows, tile, new int[] {tile}, frames[tile].corner, frames[tile].top, frames[tile].left);
    if (hasRight) {
      mark(rows, tile, frames[tile + 1].corner, frames[tile + 1].left);
    }
    if (hasBelow) {
      mark(rows, tile, frames[tile + across].corner, frames[tile + across].top);
    }
    if (hasRight && hasBelow) {
      mark(rows, tile, frames[tile + across + 1].corner);
    }
    return rows;
  }

  /** What is out of reach is close only to a neighbour's part of the frame: the span sees to it. */
  private void mark(long[] rows, int tile, int[]... lists) {
    for (int[] list : lists) {
      for (int other : list) {
        int right = other % across - tile % across;
        int down = other / across - tile / across;
        if (Math.max(Math.abs(right), Math.abs(down)) <= REACH) {
          rows[REACH + down] |= 1L << (REACH + right);
        }
      }
    }
  }

  int countOf(int tile) {
    return Arrays.stream(rowsOf(tile)).mapToInt(Long::bitCount).sum();
  }

  byte[] bytes(int tile) {
    long[] rows = rowsOf(tile);
    int first = REACH;
    int last = REACH;
    int count = 0;
    int least = Terrain.WEIGHT;
    for (int row = 0; row < rows.length; row++) {
      for (long bits = rows[row]; bits != 0; bits &= bits - 1) {
        int other = tile + (row - REACH) * across + Long.numberOfTrailingZeros(bits) - REACH;
        least = Math.min(least, leastWeights[other]);
        first = Math.min(first, row);
        last = Math.max(last, row);
        count++;
      }
    }
    Bits out = new Bits().add(least / nodes.terrain.leastWeight(), 32).add(count, 16);
    out.add(REACH - first, 8).add(last - first + 1, 8);
    for (int row = first, before = 0; row <= last; before += Long.bitCount(rows[row++])) {
      out.addLong(rows[row]).add(before, 16);
    }
    return out.toArray();
  }
}
