package dev.navbake.spec;

import static dev.navbake.spec.BadFile.require;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Decodes and checks one side of the gates section: each cell's ways and each gate's label. */
final class GateSide {
  /** What a record says of one cell. */
  record Way(int gate, long cost, int direction, int fanFirst, int fanSize) {}

  /** Its moves lead to the cell of {@code gate}. */
  record Arc(int gate, List<Move> moves) {}

  record Entry(int hub, long cost, Arc arc, int next) {}

  final List<Xy> gateCells = new ArrayList<>();
  final List<List<Entry>> labels = new ArrayList<>();

  private final Span section;
  private final GateHeader header;
  private final Network network;
  private final Board board;
  private final Map<Integer, Integer> gateOfLabel = new HashMap<>();
  private final Map<Xy, Map<Integer, Way>> ways = new HashMap<>();

  /** The network has the moves as this side lists them, so for the inward side it is reversed. */
  GateSide(Span section, int start, GateHeader header, Network network) {
    this.section = section;
    this.header = header;
    this.network = network;
    board = network.board;
    Span table = section.part(start + 4L * board.tileCount, 4L * header.gateCount());
    for (int gate = 0; gate < header.gateCount(); gate++) {
      int label = table.i32(4 * gate);
      gateOfLabel.put(label, gate);
      gateCells.add(board.point(section, label));
      require(board.isOpen(gateCells.get(gate)), "a gate is open");
    }
    require(Set.copyOf(gateCells).size() == gateCells.size(), "a cell has one number");
    for (int gate = 0; gate < header.gateCount(); gate++) {
      labels.add(readLabel(gate, table.i32(4 * gate)));
    }
    board.openCells.forEach(cell -> ways.put(cell, new LinkedHashMap<>()));
    board.blockOffsets(section, start).forEach(this::readBlock);
    labels.forEach(label -> label.forEach(this::checkEntry));
    board.openCells.forEach(cell -> waysOf(cell).values().forEach(way -> checkWay(cell, way)));
  }

  /** By gate. */
  Map<Integer, Way> waysOf(Xy cell) {
    return ways.get(cell);
  }

  List<Entry> fan(Way way) {
    List<Entry> label = labels.get(way.gate());
    return IntStream.range(0, way.fanSize())
        .mapToObj(index -> label.get((way.fanFirst() + index) % label.size()))
        .toList();
  }

  Move step(Xy cell, int direction) {
    return move(cell, cell.step(direction), false);
  }

  /** Holds every cost to that of a search from its gate or hub, over the opposite side's moves. */
  void checkCheapest(Network opposite) {
    List<Map<Xy, Long>> stated =
        gateCells.stream().<Map<Xy, Long>>map(cell -> new HashMap<>()).toList();
    ways.forEach((cell, own) -> own.forEach((gate, way) -> stated.get(gate).put(cell, way.cost())));
    for (int gate = 0; gate < labels.size(); gate++) {
      for (Entry entry : labels.get(gate)) {
        Long ofWay = stated.get(entry.hub()).put(gateCells.get(gate), entry.cost());
        require(ofWay == null || ofWay == entry.cost(), "a way and an entry agree");
      }
    }
    for (int gate = 0; gate < labels.size(); gate++) {
      long limit = stated.get(gate).values().stream().reduce(0L, Math::max);
      long[] least = opposite.costsFrom(gateCells.get(gate), limit);
      stated
          .get(gate)
          .forEach(
              (cell, cost) ->
                  require(least[board.indexOf(cell)] == cost, "a cost is the cheapest"));
    }
  }

  private Move move(Xy from, Xy to, boolean isLink) {
    return network
        .move(from, to, isLink)
        .orElseThrow(() -> new BadFile(BadFile.Kind.DAMAGED, "a step or link can be taken"));
  }

  private List<Entry> readLabel(int gate, int start) {
    int end = section.i32(start + 4);
    int bytes = section.part(start + 8L, end - (start + 8L)).length;
    int count = bytes / header.entryBytes();
    require(bytes % header.entryBytes() == 0 && count < 1 << header.indexBits(), "a label's end");
    List<Entry> entries = new ArrayList<>();
    Set<Integer> hubs = new HashSet<>(Set.of(gate));
    Map<Integer, Arc> arcs = new HashMap<>();
    Fields fields = new Fields(section, start + 8);
    while (entries.size() < count) {
      long cost =
          header.cost(fields.next(header.straightBits()), fields.next(header.diagonalBits()));
      int hub = fields.nextInt(header.hubBits());
      require(hub < header.gateCount() && hubs.add(hub), "a label names other gates, once each");
      Arc arc =
          arcs.computeIfAbsent(
              end + fields.nextInt(header.arcBits()), at -> readArc(gateCells.get(gate), at));
      entries.add(new Entry(hub, cost, arc, fields.nextInt(header.indexBits())));
      fields.endByte();
    }
    return entries;
  }

  private Arc readArc(Xy from, int start) {
    Integer gate = gateOfLabel.get(section.i32(start));
    require(gate != null, "an arc ends at a label of its side");
    if (section.u8(start + 4) == 0) {
      return new Arc(gate, List.of(move(from, gateCells.get(gate), true)));
    }
    List<Move> moves = new ArrayList<>();
    Xy cell = from;
    for (int at = start + 4; section.u8(at) != 0; at++) {
      int run = section.u8(at);
      require(run >> 3 > 0, "a run has a step");
      for (int steps = run >> 3; steps > 0; steps--) {
        moves.add(step(cell, run & 7));
        cell = cell.step(run & 7);
      }
    }
    require(cell.equals(gateCells.get(gate)), "the runs lead to the arc's gate");
    return new Arc(gate, moves);
  }

  private void readBlock(int tile, int start) {
    Span records = section.part(start + 4L, 12 * section.unsigned(start, 4));
    Fields fields = new Fields(section, start + 4 + records.length);
    int gateBefore = -1;
    for (int at = 0; at < records.length; at += 12) {
      int gate = records.i32(at + 8) >>> 12;
      require(gate > gateBefore && gate < header.gateCount(), "records ascend by gate");
      readRecord(tile, records.unsigned(at, 8), records.i32(at + 8), fields);
      gateBefore = gate;
    }
    fields.endByte();
  }

  private void readRecord(int tile, long slots, int word, Fields fields) {
    require(slots != 0, "a record has a cell");
    int gate = word >>> 12;
    int baseDirection = fields.nextInt(3);
    int fanFirst = fields.nextInt(header.indexBits());
    int fanSize = fields.nextInt(header.indexBits());
    int entries = labels.get(gate).size();
    require(fanSize <= entries && fanFirst < Math.max(1, entries), "a fan lies in its label");
    long straight = fields.next(header.straightBits());
    long diagonal = fields.next(header.diagonalBits());
    for (long left = slots; left != 0; left &= left - 1) {
      Xy cell = board.cellAt(tile, Long.numberOfTrailingZeros(left));
      require(board.isOpen(cell), "only open cells have gates");
      int direction = (baseDirection + fields.nextInt(word & 3)) % 8;
      long cost =
          header.cost(
              straight + fields.next((word >> 2) & 31), diagonal + fields.next((word >> 7) & 31));
      waysOf(cell).put(gate, new Way(gate, cost, direction, fanFirst, fanSize));
    }
  }

  private void checkWay(Xy cell, Way way) {
    if (cell.equals(gateCells.get(way.gate()))) {
      require(way.cost() == 0 && waysOf(cell).size() == 1, "a gate has itself alone, at no cost");
    } else {
      Move step = step(cell, way.direction());
      Way onward = waysOf(step.to()).get(way.gate());
      require(
          onward != null && onward.cost() == way.cost() - step.cost(),
          "a way's step leads on to its gate");
    }
  }

  private void checkEntry(Entry entry) {
    long rest = entry.cost() - entry.arc().moves().stream().mapToLong(Move::cost).sum();
    if (entry.arc().gate() == entry.hub()) {
      require(rest == 0 && entry.next() == 0, "an entry whose arc ends at its hub");
    } else {
      List<Entry> label = labels.get(entry.arc().gate());
      require(entry.next() < label.size(), "the next entry is in its label");
      Entry next = label.get(entry.next());
      require(next.hub() == entry.hub() && next.cost() == rest, "the next entry has the rest");
    }
  }
}
