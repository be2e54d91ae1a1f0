package dev.navbake.spec;

import java.util.List;

/** The numbering of lists by line, for a set of directions in ascending order. */
record ByLine(Board board, List<Integer> directions) {
  int count() {
    return listsBelow(8);
  }

  int list(Xy cell, int direction) {
    int[] lines = {cell.x(), cell.x() + cell.y(), cell.y(), cell.x() - cell.y() + board.height - 1};
    return listsBelow(direction) + lines[direction % 4];
  }

  int place(Xy cell, int direction) {
    return switch (direction) {
      case 0 -> board.height - 1 - cell.y();
      case 4 -> cell.y();
      case 1, 2, 3 -> cell.x();
      default -> board.width - 1 - cell.x();
    };
  }

  private int listsBelow(int direction) {
    int diagonals = board.width + board.height - 1;
    int[] lines = {board.width, diagonals, board.height, diagonals};
    return directions.stream().filter(d -> d < direction).mapToInt(d -> lines[d % 4]).sum();
  }
}
