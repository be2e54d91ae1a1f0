package dev.navbake.spec;

import static dev.navbake.spec.BadFile.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Decodes and checks the hubs section, and answers queries from it. */
final class Hubs {
  private static final int[] CLASS_FROM = {
    0, 1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64, 96, 128, 192
  };

  /** A path by its ends and turns, with its cost in {@link Costs#HUBS}. */
  record Route(List<Xy> points, long cost) {}

  /** A record. Its points are the via and then the chain. */
  private record Way(int hub, long cost, List<Xy> points) {
    Xy via() {
      return points.get(0);
    }
  }

  private record Block(int[] counts, int directClass, List<Way> entries, List<BitSet> rows) {}

  private final Span section;
  private final Board board;
  private final Map<Integer, Way> recordAt = new HashMap<>();
  private final Map<Integer, Block> blockAt = new HashMap<>();
  private int chainsEnd;

  Hubs(Span section, Board board) {
    this.section = section;
    this.board = board;
    chainsEnd = section.i32(8);
    int records = section.i32(4);
    int blocks = section.i32(12);
    require(chainsEnd == 16 + 4 * board.tileCount && records % 16 == 0, "the offsets of the parts");
    readRecords(records, blocks);
    require(records == Span.up(chainsEnd, 16), "the records follow the chains");
    section.zeros(chainsEnd, records);
    int at = blocks;
    while (at < section.length - 8) {
      at = readBlock(at);
    }
    section.endsAt(at, 8);
    for (int number = 0; number < 64 * board.tileCount; number++) {
      checkLabel(board.cellAt(number / 64, number % 64));
    }
  }

  /** With no classes, it always tries the direct path and uses whole labels. */
  Optional<Route> find(Xy start, Xy goal, boolean usesClasses) {
    if (rowOf(start) == -1 || rowOf(goal) == -1) {
      return Optional.empty();
    }
    int apart = new Xy(start.x() / 8, start.y() / 8).stepsTo(new Xy(goal.x() / 8, goal.y() / 8));
    int c = usesClasses ? (int) Arrays.stream(CLASS_FROM).filter(t -> t <= apart).count() - 1 : 0;
    if (c <= Math.min(blockOf(start).directClass(), blockOf(goal).directClass())
        && board.isFree(start, goal)) {
      List<Xy> points = List.of(start, board.turn(start, goal), goal);
      return Optional.of(new Route(turnsOf(points), board.dist(start, goal, Costs.HUBS)));
    }
    Route best = null;
    Map<Integer, Way> fromGoal = label(goal, c);
    for (Way out : label(start, c).values()) {
      Way back = fromGoal.get(out.hub());
      long cost = back == null ? Costs.NONE : cost(start, out) + cost(goal, back);
      if (cost < (best == null ? Costs.NONE : best.cost())) {
        List<Xy> points = half(start, out);
        List<Xy> rest = half(goal, back);
        Collections.reverse(rest);
        points.addAll(rest);
        best = new Route(turnsOf(points), cost);
      }
    }
    return Optional.ofNullable(best);
  }

  private long cost(Xy cell, Way way) {
    return board.dist(cell, way.via(), Costs.HUBS) + way.cost();
  }

  private List<Xy> half(Xy cell, Way way) {
    List<Xy> points = new ArrayList<>(List.of(cell, board.turn(cell, way.via())));
    points.addAll(way.points());
    return points;
  }

  private static List<Xy> turnsOf(List<Xy> points) {
    List<Xy> turns = new ArrayList<>(points.subList(0, 1));
    int heading = -1;
    for (Xy point : points) {
      int direction = turns.get(turns.size() - 1).toward(point);
      if (direction >= 0) {
        if (direction == heading) {
          turns.remove(turns.size() - 1);
        }
        turns.add(point);
        heading = direction;
      }
    }
    return turns;
  }

  private int blockOffset(Xy cell) {
    return section.i32(16 + 4 * board.tileOf(cell));
  }

  private Block blockOf(Xy cell) {
    return blockAt.get(blockOffset(cell));
  }

  private int rowOf(Xy cell) {
    return (byte) section.u8(blockOffset(cell) + cell.slot());
  }

  private Map<Integer, Way> label(Xy cell, int c) {
    Block block = blockOf(cell);
    Map<Integer, Way> label = new HashMap<>();
    block.rows().get(rowOf(cell)).get(0, block.counts()[c]).stream()
        .mapToObj(block.entries()::get)
        .forEach(way -> require(label.put(way.hub(), way) == null, "a label names a hub once"));
    return label;
  }

  private void checkLabel(Xy cell) {
    require(blockOf(cell) != null, "a tile has a block");
    require(board.isOpen(cell) ? rowOf(cell) >= 0 : rowOf(cell) == -1, "just open cells have rows");
    if (board.isOpen(cell)) {
      for (Way way : label(cell, 0).values()) {
        require(board.isFree(cell, way.via()), "the direct path to a via is free");
      }
    }
  }

  private void readRecords(int from, int to) {
    int hubCount = section.i32(0);
    require(hubCount <= Math.min(1 << 22, (to - from) / 16), "the count of hubs");
    Map<Integer, Xy> cellOfHub = new HashMap<>();
    for (int at = from; at < to; at += 16) {
      long word = section.unsigned(at, 8);
      List<Xy> points = readChain(section.point(at + 8), section.i32(at + 12));
      Way way = new Way((int) (word & 0x3F_FFFF), word >>> 22, points);
      long cost = 0;
      for (int index = 1; index < points.size(); index++) {
        require(
            board.isLine(points.get(index - 1), points.get(index)), "a chain's steps are legal");
        cost += board.dist(points.get(index - 1), points.get(index), Costs.HUBS);
      }
      require(cost == way.cost() && Costs.HUBS.diagonalSteps(cost) <= 200_000, "a record's cost");
      Xy last = points.get(points.size() - 1);
      cellOfHub.putIfAbsent(way.hub(), last);
      require(
          way.hub() < hubCount && cellOfHub.get(way.hub()).equals(last), "a chain ends at its hub");
      recordAt.put(at, way);
    }
  }

  private List<Xy> readChain(Xy via, int first) {
    require(section.i32(first) >= -1, "a chain begins with no link");
    List<Xy> points = new ArrayList<>(List.of(via));
    int at = first;
    for (int word = section.i32(at); word != -1; word = section.i32(at)) {
      if (word >= 0) {
        points.add(section.point(at));
        at += 4;
      } else {
        require(word % 4 == 0, "a link leads to a word");
        at -= word;
      }
    }
    chainsEnd = Math.max(chainsEnd, at + 4);
    require(turnsOf(points).equals(points), "a chain turns at each point");
    return points;
  }

  /** Returns the offset after the block. */
  private int readBlock(int start) {
    int highestRow =
        IntStream.range(0, 64).map(slot -> (byte) section.u8(start + slot)).max().orElseThrow();
    int[] counts = IntStream.range(0, 16).map(c -> section.u16(start + 64 + 2 * c)).toArray();
    require(IntStream.range(1, 16).allMatch(c -> counts[c] <= counts[c - 1]), "no count grows");
    require(highestRow < 64 && section.unsigned(start + 96, 4) < 16, "rows and the direct class");
    int n = counts[0];
    List<Way> entries =
        IntStream.range(0, n)
            .mapToObj(entry -> recordAt.get(section.i32(start + 100 + 4 * entry)))
            .toList();
    require(entries.stream().allMatch(way -> way != null), "an entry leads to a record");
    List<BitSet> rows = new ArrayList<>();
    int at = start + 100 + 4 * n;
    while (rows.size() <= highestRow) {
      Span bytes = section.part(at, Span.up(n, 8) / 8);
      BitSet row = new BitSet();
      IntStream.range(0, 8 * bytes.length).filter(bytes::bit).forEach(row::set);
      require(row.length() <= n, "bits past the entries are 0");
      rows.add(row);
      at += bytes.length;
    }
    section.zeros(at, Span.up(at, 4));
    blockAt.put(start, new Block(counts, section.i32(start + 96), entries, rows));
    return Span.up(at, 4);
  }
}
