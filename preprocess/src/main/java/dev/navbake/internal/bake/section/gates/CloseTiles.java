package dev.navbake.internal.bake.section.gates;

import dev.navbake.internal.bake.core.Budget;
import dev.navbake.internal.bake.core.IntList;
import dev.navbake.internal.bake.core.Workers;
import dev.navbake.internal.format.GridBits;
import dev.navbake.internal.format.Terrain;
import dev.navbake.internal.grid.Point;
import dev.navbake.internal.grid.Tiles;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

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
  /** The tiles from which the corner of a tile, its top row and its left column are reached. */
  private record Frame(IntList corner, IntList top, IntList left) {}

  private static final Frame NO_FRAME = new Frame(new IntList(), new IntList(), new IntList());

  /** How many tiles are close to one, and the bytes that say which. */
  record Block(int count, Bits bytes) {}

  private final Nodes nodes;
  private final GridBits grid;
  private final int across;
  private final Frame[] frames;
  private final int[] leastWeights;

  CloseTiles(
      Nodes nodes, Gates gates, Access outward, Access inward, Workers workers, Budget budget) {
    this.nodes = nodes;
    grid = nodes.terrain.grid;
    across = Tiles.along(grid.width);
    frames = new Frame[nodes.tileCount()];
    leastWeights = new int[frames.length];
    Graph stepsInto = nodes.steps().reversed();
    AtomicLong work = new AtomicLong();
    workers.run(
        "close pairs",
        frames.length,
        () -> {
          GatelessFlood flood = new GatelessFlood(nodes, stepsInto, gates, outward, inward);
          return tile -> {
            long before = flood.work();
            frames[tile] = flood(tile, flood);
            budget.checkWork(work.addAndGet(flood.work() - before));
          };
        });
  }

  private Frame flood(int tile, GatelessFlood flood) {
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
    return new Frame(flood.tilesTo(goals[0]), flood.tilesTo(goals[1]), flood.tilesTo(goals[2]));
  }

  /** The tiles that are close to one, itself among them, some perhaps twice. */
  private int[] closeTo(int tile) {
    boolean hasRight = tile % across + 1 < across;
    boolean hasBelow = tile + across < frames.length;
    Frame own = frames[tile];
    Frame right = hasRight ? frames[tile + 1] : NO_FRAME;
    Frame below = hasBelow ? frames[tile + across] : NO_FRAME;
    Frame diagonal = hasRight && hasBelow ? frames[tile + across + 1] : NO_FRAME;
    IntList tiles = new IntList();
    tiles.add(tile);
    for (IntList list :
        List.of(
            own.corner,
            own.top,
            own.left,
            right.corner,
            right.left,
            below.corner,
            below.top,
            diagonal.corner)) {
      for (int index = 0; index < list.size(); index++) {
        tiles.add(list.get(index));
      }
    }
    return tiles.toArray();
  }

  /** A bit for each tile of the box round the close ones. */
  Block blockOf(int tile) {
    int[] tiles = closeTo(tile);
    int left = across;
    int right = 0;
    int top = Integer.MAX_VALUE;
    int bottom = 0;
    int least = Terrain.WEIGHT;
    for (int other : tiles) {
      left = Math.min(left, other % across);
      right = Math.max(right, other % across);
      top = Math.min(top, other / across);
      bottom = Math.max(bottom, other / across);
      least = Math.min(least, leastWeights[other]);
    }
    int columns = right - left + 1;
    int rows = bottom - top + 1;
    BitSet bits = new BitSet();
    for (int other : tiles) {
      bits.set((other / across - top) * columns + other % across - left);
    }
    Bits out = new Bits().add(least / nodes.terrain.leastWeight(), 32).add(bits.cardinality(), 32);
    out.add(left, 16).add(top, 16).add(columns, 16).add(rows, 16);
    int before = 0;
    for (long word : Arrays.copyOf(bits.toLongArray(), (columns * rows + 63) / 64)) {
      out.addLong(word).add(before, 32);
      before += Long.bitCount(word);
    }
    return new Block(before, out);
  }
}
