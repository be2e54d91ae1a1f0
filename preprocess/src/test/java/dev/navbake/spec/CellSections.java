package dev.navbake.spec;

import static dev.navbake.spec.BadFile.require;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Decodes and checks the sections that have something for each cell: 2 to 5. */
final class CellSections {
  /** The jump-points section: the nodes and the states, each in the order of their numbers. */
  record Nodes(List<Xy> cells, List<State> states) {}

  private CellSections() {}

  static Map<Xy, Integer> regions(Span section, Board board, Network network) {
    Map<Xy, Integer> regions = new HashMap<>();
    for (int tile = 0; tile < board.tileCount; tile++) {
      int word = section.i32(4 + 4 * tile);
      for (int slot = 0; slot < 64; slot++) {
        int index = word < 0 ? section.u8(slot - word) : 0;
        require(index < 64, "an index of a palette");
        int region = word < 0 ? section.i32(64 + 4 * index - word) : word;
        if (board.isOpen(board.cellAt(tile, slot))) {
          regions.put(board.cellAt(tile, slot), region);
        }
      }
    }
    int count = section.i32(0);
    Set<Xy> flooded = new HashSet<>();
    Set<Integer> used = new HashSet<>();
    for (Xy seed : board.openCells) {
      if (flooded.add(seed)) {
        int region = regions.get(seed);
        require(region >= 1 && region <= count && used.add(region), "a region is connected");
        for (Deque<Xy> left = new ArrayDeque<>(List.of(seed)); !left.isEmpty(); ) {
          Xy cell = left.pop();
          require(regions.get(cell) == region, "connected cells share a region");
          network.twoWayNeighbours(cell).filter(flooded::add).forEach(left::push);
        }
      }
    }
    require(used.size() == count, "the count of regions");
    return regions;
  }

  static void jumpTable(Span section, Canon canon) {
    int at = cellIndex(section, canon.board, canon.board.openCells);
    for (Xy cell : canon.board.openCells) {
      for (int direction = 0; direction < 8; direction++) {
        require(section.u16(at) == canon.jump(cell, direction), "a jump of the table");
        at += 2;
      }
    }
    section.endsAt(at, 0);
  }

  /** Searches by single steps, so that the boxes of every cell of a path are put to the test. */
  static SecondReader.Searcher cellBoxes(Span section, Canon canon) {
    Map<Xy, List<Bounds>> boxes = new HashMap<>();
    for (Xy cell : canon.board.openCells) {
      int at = 64 * boxes.size();
      boxes.put(
          cell,
          IntStream.range(0, 8).mapToObj(move -> Bounds.read(section, at + 8 * move)).toList());
    }
    section.endsAt(64 * boxes.size(), 0);
    return (start, goal) ->
        Search.cost(
            canon.board,
            start,
            goal,
            node ->
                Set.copyOf(
                    Search.moves(canon, node).stream()
                        .filter(move -> boxes.get(node.cell()).get(move).holds(goal))
                        .map(move -> new State(node.cell().step(move), move))
                        .toList()),
            node -> node.cell().equals(goal) ? 0 : Costs.NONE);
  }

  static Nodes jumpPoints(Span section, Canon canon) {
    List<Xy> cells =
        canon.board.openCells.stream()
            .filter(cell -> IntStream.range(0, 8).anyMatch(arrival -> canon.isState(cell, arrival)))
            .toList();
    List<State> states = new ArrayList<>();
    int at = cellIndex(section, canon.board, cells);
    for (Xy cell : cells) {
      long node = section.unsigned(at, 8);
      require(
          cell.equals(new Xy((int) node & 0x7FFF, (int) (node >> 15) & 0x7FFF)), "a node's cell");
      require(node >>> 38 == states.size(), "a node's first state");
      for (int arrival = 0; arrival < 8; arrival++) {
        boolean isSet = ((node >> (30 + arrival)) & 1) == 1;
        require(isSet == canon.isState(cell, arrival), "a node's arrivals");
        if (isSet) {
          states.add(new State(cell, arrival));
        }
      }
      at += 8;
    }
    section.endsAt(at, 0);
    return new Nodes(cells, states);
  }

  /** Checks that the index numbers just these cells, in this order, and returns its size. */
  private static int cellIndex(Span section, Board board, List<Xy> members) {
    List<Xy> found = new ArrayList<>();
    for (int tile = 0; tile < board.tileCount; tile++) {
      require(section.i32(12 * tile + 8) == found.size(), "the members of earlier tiles");
      for (int slot = 0; slot < 64; slot++) {
        if (section.bit(8 * 12 * tile + slot)) {
          found.add(board.cellAt(tile, slot));
        }
      }
    }
    require(found.equals(members), "the members of a cell index");
    int size = Span.up(12 * board.tileCount, 16);
    section.zeros(12 * board.tileCount, size);
    return size;
  }
}
