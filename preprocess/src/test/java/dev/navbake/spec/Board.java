package dev.navbake.spec;

import static dev.navbake.spec.BadFile.require;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The grid section, with its tiles, legal steps and direct paths. */
final class Board {
  final int width;
  final int height;
  final int rule;
  final int tileCount;

  /** In order of tile, then slot. */
  final List<Xy> openCells = new ArrayList<>();

  private final boolean[][] open;
  private final int tilesAcross;

  /** From {@code grid}, or from {@code level-grid}, which is laid out alike. */
  Board(Frame frame, Span section) {
    width = frame.width;
    height = frame.height;
    rule = frame.rule;
    tilesAcross = Span.up(width, 8) / 8;
    tileCount = tilesAcross * Span.up(height, 8) / 8;
    int rowBytes = planeBytes(height, width);
    section.endsAt(rowBytes + planeBytes(width, height), 0);
    open = plane(section.part(0, rowBytes), height, width);
    boolean[][] columns = plane(section.part(rowBytes, section.length - rowBytes), width, height);
    for (int number = 0; number < 64 * tileCount; number++) {
      Xy cell = cellAt(number / 64, number % 64);
      if (contains(cell)) {
        require(isOpen(cell) == columns[cell.x()][cell.y()], "the planes agree");
      }
      if (isOpen(cell)) {
        openCells.add(cell);
      }
    }
  }

  int tileOf(Xy cell) {
    return cell.y() / 8 * tilesAcross + cell.x() / 8;
  }

  Xy cellAt(int tile, int slot) {
    return new Xy(tile % tilesAcross * 8 + slot % 8, tile / tilesAcross * 8 + slot / 8);
  }

  /** Every cell, open or not, by rows. */
  List<Xy> cells() {
    return IntStream.range(0, width * height)
        .mapToObj(at -> new Xy(at % width, at / width))
        .toList();
  }

  int indexOf(Xy cell) {
    return cell.y() * width + cell.x();
  }

  Xy point(Span section, int offset) {
    require(contains(section.point(offset)), "a point is on the map");
    return section.point(offset);
  }

  /** From a table with an offset for each tile, those of the tiles that have an open cell. */
  Map<Integer, Integer> blockOffsets(Span section, int table) {
    Map<Integer, Integer> offsets = new TreeMap<>();
    openCells.forEach(cell -> offsets.put(tileOf(cell), section.i32(table + 4 * tileOf(cell))));
    for (int tile = 0; tile < tileCount; tile++) {
      require(
          (section.i32(table + 4 * tile) != 0) == offsets.containsKey(tile),
          "just the tiles with an open cell have a block");
    }
    return offsets;
  }

  boolean isOpen(Xy cell) {
    return contains(cell) && open[cell.y()][cell.x()];
  }

  boolean isLegal(Xy from, int direction) {
    if (!isOpen(from) || !isOpen(from.step(direction))) {
      return false;
    }
    if (direction % 2 == 0) {
      return true;
    }
    boolean left = isOpen(from.step(direction - 1));
    boolean right = isOpen(from.step(direction + 1));
    return switch (rule) {
      case 0 -> left && right;
      case 1 -> left || right;
      default -> rule == 2;
    };
  }

  List<Integer> legalMoves(Xy from) {
    return IntStream.range(0, 8).filter(move -> isLegal(from, move)).boxed().toList();
  }

  /** Whether legal steps in one direction, or none, lead from one cell to the other. */
  boolean isLine(Xy from, Xy to) {
    int direction = from.toward(to);
    Xy cell = from;
    for (int steps = from.stepsTo(to); steps > 0 && isLegal(cell, direction); steps--) {
      cell = cell.step(direction);
    }
    return cell.equals(to) && isOpen(to);
  }

  /** Where the direct path turns. */
  Xy turn(Xy from, Xy to) {
    return rule == 3
        ? new Xy(from.x(), to.y())
        : from.step(from.toward(to), diagonalSteps(from, to));
  }

  boolean isFree(Xy from, Xy to) {
    return isLine(from, turn(from, to)) && isLine(turn(from, to), to);
  }

  int diagonalSteps(Xy from, Xy to) {
    return rule == 3 ? 0 : Math.min(Math.abs(from.x() - to.x()), Math.abs(from.y() - to.y()));
  }

  long dist(Xy from, Xy to, Costs costs) {
    int diagonal = diagonalSteps(from, to);
    return costs.of(
        Math.abs(from.x() - to.x()) + Math.abs(from.y() - to.y()) - 2 * diagonal, diagonal);
  }

  boolean contains(Xy cell) {
    return cell.x() >= 0 && cell.y() >= 0 && cell.x() < width && cell.y() < height;
  }

  private static int planeBytes(int lines, int cells) {
    return 16 + Span.up(cells + 2, 8) / 8 * (lines + 2);
  }

  private static boolean[][] plane(Span plane, int lines, int cells) {
    int strideBits = Span.up(cells + 2, 8);
    boolean[][] bits = new boolean[lines][cells];
    for (int bit = 0; bit < 8 * plane.length; bit++) {
      if (plane.bit(bit)) {
        int line = Math.floorDiv(bit - 64, strideBits) - 1;
        int cell = Math.floorMod(bit - 64, strideBits) - 1;
        require(line >= 0 && line < lines && cell >= 0 && cell < cells, "the border is blocked");
        bits[line][cell] = true;
      }
    }
    return bits;
  }
}
