package dev.navbake.spec;

import static dev.navbake.spec.BadFile.require;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Decodes and checks the sections that no search reads: level-grid, doors and frame. */
final class Level {
  record Door(String name, List<Xy> cells) {}

  /** The cells before the agent size was applied, if the file tells them. */
  final Optional<Board> cells;

  final List<Door> doors = new ArrayList<>();

  /** The x and y of the origin, of across and of down. */
  final List<Double> axes;

  final boolean isFlipped;

  private final int agentSize;

  Level(Frame frame, Board board, Terrain terrain) {
    agentSize = frame.agentSize;
    if (frame.has(14)) {
      cells = Optional.of(new Board(frame, frame.section(14)));
    } else {
      cells = agentSize == 1 ? Optional.of(board) : Optional.empty();
    }
    cells.ifPresent(level -> checkAgentSize(level, board, terrain));
    if (frame.has(15)) {
      readDoors(frame.section(15), board);
    }
    axes = frame.has(16) ? readAxes(frame.section(16)) : List.of(0.0, 0.0, 1.0, 0.0, 0.0, 1.0);
    isFlipped = frame.has(16) && frame.section(16).i32(48) == 1;
  }

  /** The centre of a unit in the world: x for axis 0, and y for axis 1. */
  double centre(Xy cell, int axis) {
    double half = agentSize / 2.0;
    return axes.get(axis)
        + (cell.x() + half) * axes.get(2 + axis)
        + (cell.y() + half) * axes.get(4 + axis);
  }

  private void checkAgentSize(Board level, Board board, Terrain terrain) {
    for (Xy cell : board.cells()) {
      boolean hasRoom = cell.covered(agentSize).stream().allMatch(level::isOpen);
      require(
          board.isOpen(cell) == (hasRoom && !terrain.wallRunsThrough(cell)),
          "a cell is open where the unit has room");
    }
  }

  /** The two lists of a door differ in the size of their items, so all are read as {@code u16}. */
  private void readDoors(Span section, Board board) {
    int count = section.i32(0);
    require(count > 0 && count % 2 == 0, "there are doors, with two lists each");
    ItemLists read = ItemLists.read(section, 0, count, 2);
    section.endsAt(read.end(), 0);
    for (int list = 0; list < count; list += 2) {
      List<Span> halves = read.lists().get(list);
      require(!halves.isEmpty() && halves.size() % 2 == 0, "a door has whole points");
      List<Xy> points = new ArrayList<>();
      for (int at = 0; at < halves.size(); at += 2) {
        Xy cell = new Xy(halves.get(at).u16(0), halves.get(at + 1).u16(0));
        require(
            board.contains(cell) && cells.map(level -> level.isOpen(cell)).orElse(true),
            "a door's cells are open in the level");
        require(
            at == 0 || points.get(points.size() - 1).packed() < cell.packed(),
            "a door's cells go by rows");
        points.add(cell);
      }
      StringBuilder name = new StringBuilder();
      read.lists().get(list + 1).forEach(unit -> name.append((char) unit.u16(0)));
      doors.add(new Door(name.toString(), points));
    }
  }

  private static List<Double> readAxes(Span section) {
    section.endsAt(52, 0);
    require(section.unsigned(48, 4) <= 1, "the flag of the frame");
    List<Double> axes =
        IntStream.range(0, 6)
            .mapToObj(at -> Double.longBitsToDouble(section.unsigned(8 * at, 8)))
            .toList();
    require(
        axes.get(2) * axes.get(5) != axes.get(3) * axes.get(4), "down is not parallel to across");
    return axes;
  }
}
