package dev.navbake.spec;

import static dev.navbake.spec.BadFile.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Decodes and checks the terrain section. Without one, every weight is 1 and nothing is barred. */
final class Terrain {
  private static final int MOST_WEIGHT = 100_000;
  private static final int MOST_LINK_WEIGHT = 100_000_000;
  private static final int LINK_LEAVES = 17;
  private static final int LINK_ARRIVES = 18;
  private static final int WALL_RUNS_THROUGH = 19;
  private static final int BARRED = 24;

  /** A link, or with no weight a one-way step. */
  record Passage(Xy from, Xy to, int weight) {
    Passage reversed() {
      return new Passage(to, from, weight);
    }
  }

  final Costs lengths;
  final int leastWeight;
  final List<Passage> links = new ArrayList<>();
  final List<Passage> oneWaySteps = new ArrayList<>();

  private final Board board;
  private final int agentSize;
  private final int weightOfOne;
  private final int[] words;
  private final int[] levelWeights;

  Terrain(Frame frame, Board board) {
    this.board = board;
    agentSize = frame.agentSize;
    words = new int[board.width * board.height];
    levelWeights = new int[words.length];
    if (frame.has(17)) {
      Span section = frame.section(17);
      lengths = new Costs(section.unsigned(0, 4), section.unsigned(4, 4));
      leastWeight = section.i32(8);
      weightOfOne = 100;
      checkScalars(section.unsigned(16, 4));
      readPassages(section, readCells(section));
      checkWords(section.i32(12));
      checkOneWaySteps();
    } else {
      lengths = Costs.SEARCH;
      leastWeight = 1;
      weightOfOne = 1;
      Arrays.fill(words, 1);
      Arrays.fill(levelWeights, 1);
    }
  }

  int weight(Xy cell) {
    return words[board.indexOf(cell)] & 0x1_FFFF;
  }

  int levelWeight(Xy cell) {
    return levelWeights[board.indexOf(cell)];
  }

  boolean isBarred(Xy from, int direction) {
    return has(from, BARRED + (direction & 7));
  }

  boolean wallRunsThrough(Xy cell) {
    return has(cell, WALL_RUNS_THROUGH);
  }

  /** Whether a unit that stands here is wholly on the map. */
  boolean fits(Xy cell) {
    return board.contains(cell) && board.contains(cell.step(3, agentSize - 1));
  }

  /** No path of steps costs less. */
  long leastCost(Xy from, Xy to) {
    return leastWeight * board.dist(from, to, lengths);
  }

  /** A path's sum as the user counts it. */
  double userCost(long sum) {
    return (double) sum / (weightOfOne * lengths.straight());
  }

  private boolean has(Xy cell, int bit) {
    return ((words[board.indexOf(cell)] >>> bit) & 1) == 1;
  }

  private void checkScalars(long linkCount) {
    long straight = lengths.straight();
    require(straight >= 1 && straight <= Costs.SEARCH.straight(), "S");
    require(lengths.diagonal() >= straight && lengths.diagonal() <= 2 * straight, "D");
    require(leastWeight >= 1 && leastWeight <= MOST_WEIGHT, "the least weight");
    require(linkCount <= 65_536, "the count of links");
    long allWeights = (long) MOST_WEIGHT * words.length + MOST_LINK_WEIGHT * linkCount;
    require(lengths.diagonal() <= ((1L << 58) - 1) / allWeights, "the limit on D");
  }

  /** Returns the offset of the links. */
  private int readCells(Span section) {
    Arrays.setAll(words, at -> section.i32(24 + 4 * at));
    int end = 24 + 4 * words.length;
    Arrays.setAll(
        levelWeights, at -> agentSize > 1 ? section.i32(end + 4 * at) : words[at] & 0x1_FFFF);
    return agentSize > 1 ? end + 4 * words.length : end;
  }

  private void readPassages(Span section, int start) {
    long linkBytes = 12 * section.unsigned(16, 4);
    long stepBytes = 12 * section.unsigned(20, 4);
    require(section.length == start + 2 * linkBytes + stepBytes, "the length of terrain");
    links.addAll(passages(section.part(start, linkBytes)));
    oneWaySteps.addAll(passages(section.part(start + 2 * linkBytes, stepBytes)));
    Comparator<Passage> byFirst = Comparator.comparingInt(passage -> passage.from().packed());
    Comparator<Passage> byBoth = byFirst.thenComparingInt(passage -> passage.to().packed());
    for (int index = 0; index < links.size(); index++) {
      Passage link = links.get(index);
      require(link.weight() >= 1 && link.weight() <= MOST_LINK_WEIGHT, "a link's weight");
      require(!link.from().equals(link.to()), "a link leads elsewhere");
      require(index == 0 || byBoth.compare(links.get(index - 1), link) < 0, "links ascend");
    }
    require(
        passages(section.part(start + linkBytes, linkBytes))
            .equals(links.stream().map(Passage::reversed).sorted(byBoth).toList()),
        "the second list has the same links");
    require(
        oneWaySteps.equals(oneWaySteps.stream().sorted(byFirst).toList()), "one-way steps ascend");
  }

  private List<Passage> passages(Span list) {
    List<Passage> passages = new ArrayList<>();
    for (int at = 0; at < list.length; at += 12) {
      passages.add(new Passage(board.point(list, at), board.point(list, at + 4), list.i32(at + 8)));
    }
    return passages;
  }

  private void checkWords(int barredCells) {
    require(
        Arrays.stream(words).filter(word -> word >>> BARRED != 0).count() == barredCells,
        "the count of cells with a barred step");
    Set<Xy> left = links.stream().map(Passage::from).collect(Collectors.toSet());
    Set<Xy> entered = links.stream().map(Passage::to).collect(Collectors.toSet());
    for (Xy cell : board.cells()) {
      require(weight(cell) >= 1 && weight(cell) <= MOST_WEIGHT, "a cell's weight");
      require(levelWeight(cell) >= 1 && levelWeight(cell) <= MOST_WEIGHT, "a level's weight");
      require(
          !board.isOpen(cell) || weight(cell) >= leastWeight, "no open cell is below the least");
      require(has(cell, LINK_LEAVES) == left.contains(cell), "the bit for a link that leaves");
      require(has(cell, LINK_ARRIVES) == entered.contains(cell), "the bit for a link that arrives");
      require(!wallRunsThrough(cell) || !board.isOpen(cell), "a wall through a unit blocks it");
      require((words[board.indexOf(cell)] & 0xF0_0000) == 0, "bits 20 to 23 of a word");
      if (fits(cell)) {
        int greatest =
            cell.covered(agentSize).stream().mapToInt(this::levelWeight).max().orElseThrow();
        require(weight(cell) == greatest, "a unit has the greatest weight that it covers");
        checkDiagonals(cell);
      }
    }
  }

  private void checkDiagonals(Xy cell) {
    for (int diagonal = 1; diagonal < 8; diagonal += 2) {
      if (board.contains(cell.step(diagonal))) {
        boolean isBarredRound =
            isBarred(cell, diagonal - 1)
                || isBarred(cell.step(diagonal - 1), diagonal + 1)
                || isBarred(cell, diagonal + 1)
                || isBarred(cell.step(diagonal + 1), diagonal - 1);
        require(
            isBarred(cell, diagonal) == isBarredRound,
            "a diagonal is barred as its ways round" + (fits(cell.step(diagonal)) ? "" : " OUT"));
      }
    }
  }

  private void checkOneWaySteps() {
    Set<Passage> expected = new HashSet<>();
    for (Xy cell : board.cells()) {
      for (int direction = 0; direction < 8; direction += board.rule == 2 ? 1 : 2) {
        Xy to = cell.step(direction);
        if (board.contains(to) && !isBarred(cell, direction) && isBarred(to, direction + 4)) {
          expected.add(new Passage(cell, to, 0));
        }
      }
    }
    require(expected.equals(new HashSet<>(oneWaySteps)), "the one-way steps");
  }
}
