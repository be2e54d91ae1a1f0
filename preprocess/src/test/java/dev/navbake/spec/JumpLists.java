package dev.navbake.spec;

import static dev.navbake.spec.BadFile.require;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Checks sections 7 to 9: what their lists hold, and that the look-ups give the right jumps. */
final class JumpLists {
  private JumpLists() {}

  static void boundaries(Span section, Canon canon) {
    Board board = canon.board;
    List<List<Integer>> lists = ItemLists.readU16(section, board.width + board.height + 3);
    for (int y = -1; y <= board.height; y++) {
      require(
          lists.get(1 + y).equals(changes(board, new Xy(0, y), 2, board.width)), "a row's list");
    }
    for (int x = 0; x <= board.width; x++) {
      require(
          lists.get(board.height + 2 + x).equals(changes(board, new Xy(x, 0), 4, board.height)),
          "a column's list");
    }
    for (Xy cell : board.openCells) {
      for (int ray : canon.rays) {
        int found = jumpByBoundaries(lists, canon, cell, ray);
        int jump = canon.jump(cell, ray);
        boolean harmless = board.rule == 1 && jump % 2 == 0 && found == jump + 1;
        require(found == jump || harmless, "a jump by boundaries");
      }
    }
  }

  static void stops(Span section, Canon canon, List<Integer> directions) {
    ByLine lines = new ByLine(canon.board, directions);
    List<List<Integer>> lists = ItemLists.readU16(section, lines.count());
    int stops = 0;
    for (Xy cell : canon.board.openCells) {
      for (int direction : directions) {
        int place = lines.place(cell, direction);
        int item =
            lists.get(lines.list(cell, direction)).stream()
                .filter(stop -> stop / 2 > place)
                .findFirst()
                .orElse(-1);
        int steps = item / 2 - place;
        int jump = canon.jump(cell, direction);
        require(jump == (item % 2 == 1 ? 2 * steps + 1 : 2 * (steps - 1)), "a jump by stops");
        stops += steps == 1 ? 1 : 0;
      }
    }
    require(stops == lists.stream().mapToInt(List::size).sum(), "the lists hold nothing else");
  }

  private static List<Integer> changes(Board board, Xy first, int direction, int length) {
    List<Integer> items = new ArrayList<>();
    for (int q = 0; q <= length; q++) {
      boolean open = board.isOpen(first.step(direction, q));
      if (open != board.isOpen(first.step(direction, q - 1))) {
        items.add(2 * q + (open ? 1 : 0));
      }
    }
    return items;
  }

  private static int jumpByBoundaries(List<List<Integer>> lists, Canon canon, Xy cell, int ray) {
    boolean inRow = ray % 4 == 2;
    boolean forward = ray == 2 || ray == 4;
    int list = inRow ? 1 + cell.y() : canon.board.height + 2 + cell.x();
    int p = inRow ? cell.x() : cell.y();
    int k = canon.cutsCorners() ? 1 : 0;
    int toLastOpen =
        places(lists.get(list), !forward)
            .map(q -> forward ? q - 1 - p : p - q)
            .filter(steps -> steps >= 0)
            .min()
            .orElseThrow();
    int toJumpPoint =
        IntStream.concat(places(lists.get(list - 1), forward), places(lists.get(list + 1), forward))
            .map(q -> forward ? q - k - p : p - (q - 1 + k))
            .filter(steps -> steps > 0)
            .min()
            .orElse(Integer.MAX_VALUE);
    return toLastOpen < toJumpPoint ? 2 * toLastOpen : 2 * toJumpPoint + 1;
  }

  private static IntStream places(List<Integer> list, boolean beginnings) {
    return list.stream().filter(item -> (item % 2 == 1) == beginnings).mapToInt(item -> item / 2);
  }
}
