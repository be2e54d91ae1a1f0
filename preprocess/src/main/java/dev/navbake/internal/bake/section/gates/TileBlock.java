package dev.navbake.internal.bake.section.gates;

import dev.navbake.internal.grid.Direction;
import dev.navbake.internal.grid.Point;
import dev.navbake.internal.grid.Tiles;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * The gates of a tile's cells, gate by gate. Neighbours have nearly the same gates, in nearly the
 * same directions and at nearly the same costs. So a record names a gate once, and each cell keeps
 * only what it adds to the least.
 */
final class TileBlock {
  private static final int NO_GATE = Integer.MAX_VALUE;

  /** The least of some numbers, and how many bits the rest of each takes. */
  private record Column(long least, int width) {
    static Column of(long[] numbers, int count) {
      long least = Long.MAX_VALUE;
      long most = 0;
      for (int index = 0; index < count; index++) {
        least = Math.min(least, numbers[index]);
        most = Math.max(most, numbers[index]);
      }
      return new Column(least, Pairs.bitsOf(most - least));
    }

    long greatest() {
      return least + (1L << width) - 1;
    }
  }

  /**
   * @param cells a bit for each that has the gate
   * @param values what each of those adds to the three columns
   */
  private record GateRecord(
      int gate,
      long cells,
      Fans.Fan fan,
      Column directions,
      Column straights,
      Column diagonals,
      Bits values) {}

  private final List<GateRecord> records = new ArrayList<>();

  TileBlock(int tile, Nodes nodes, Access access, Fans fans, Pairs pairs) {
    fans.survey(tile);
    Merge merge = new Merge(tile, nodes, access, pairs);
    for (int gate = merge.nextGate(); gate != NO_GATE; gate = merge.nextGate()) {
      records.add(merge.take(gate, fans.take(gate)));
    }
  }

  /** Enough for the whole pair of any cell, since a reader bounds its sums by the widths. */
  Widths widths() {
    long straights = 0;
    long diagonals = 0;
    for (GateRecord record : records) {
      straights |= record.straights.greatest();
      diagonals |= record.diagonals.greatest();
      Widths.checkAdded(Math.max(record.straights.width, record.diagonals.width));
    }
    return new Widths(0, 0, Pairs.bitsOf(straights), Pairs.bitsOf(diagonals), 0);
  }

  byte[] bytes(Widths widths) {
    Bits out = new Bits().add(records.size(), 32);
    for (GateRecord record : records) {
      out.addLong(record.cells).add(record.directions.width, 2);
      out.add(record.straights.width, 5).add(record.diagonals.width, 5);
      out.add(record.gate, Widths.GATE_BITS);
    }
    for (GateRecord record : records) {
      out.add(record.directions.least, 3);
      out.add(record.fan.first(), widths.index()).add(record.fan.size(), widths.index());
      out.add(record.straights.least, widths.straights());
      out.add(record.diagonals.least, widths.diagonals()).add(record.values);
    }
    return out.toArray();
  }

  /** Goes through the sorted gates of all the cells together. */
  private static final class Merge {
    private final Pairs pairs;
    private final long[] bits;
    private final Access.OfCell[] cells;
    private final byte[][] steps;
    private final int[] done;
    private final long[] straights = new long[Tiles.CELLS];
    private final long[] diagonals = new long[Tiles.CELLS];
    private final int[] directions = new int[Tiles.CELLS];

    Merge(int tile, Nodes nodes, Access access, Pairs pairs) {
      this.pairs = pairs;
      int first = nodes.firstOfTile[tile];
      done = new int[nodes.firstOfTile[tile + 1] - first];
      bits = new long[done.length];
      cells = new Access.OfCell[done.length];
      steps = new byte[done.length][];
      for (int index = 0; index < done.length; index++) {
        int point = nodes.points[first + index];
        bits[index] = 1L << Tiles.cellOf(Point.x(point), Point.y(point));
        cells[index] = access.of(first + index);
        steps[index] = access.steps(first + index);
      }
    }

    int nextGate() {
      int least = NO_GATE;
      for (int index = 0; index < done.length; index++) {
        least = Math.min(least, gateOf(index));
      }
      return least;
    }

    GateRecord take(int gate, Fans.Fan fan) {
      long mask = 0;
      int count = 0;
      BitSet used = new BitSet();
      for (int index = 0; index < done.length; index++) {
        if (gateOf(index) == gate) {
          long cost = cells[index].costs[done[index]];
          mask |= bits[index];
          diagonals[count] = pairs.diagonals(cost);
          straights[count] = pairs.straights(cost, diagonals[count]);
          directions[count] = steps[index][done[index]++];
          used.set(directions[count++]);
        }
      }
      Fans.Fan turns = Fans.around(used, Direction.COUNT);
      Column direction = new Column(turns.first(), Pairs.bitsOf(turns.size() - 1));
      Column straight = Column.of(straights, count);
      Column diagonal = Column.of(diagonals, count);
      Bits values = new Bits();
      for (int index = 0; index < count; index++) {
        values.add((directions[index] - direction.least) & 7, direction.width);
        values.add(straights[index] - straight.least, straight.width);
        values.add(diagonals[index] - diagonal.least, diagonal.width);
      }
      return new GateRecord(gate, mask, fan, direction, straight, diagonal, values);
    }

    private int gateOf(int index) {
      int[] gates = cells[index].gates;
      return done[index] < gates.length ? gates[done[index]] : NO_GATE;
    }
  }
}
