package dev.navbake.proof.support;

import dev.navbake.internal.bake.core.Grid;
import dev.navbake.internal.bake.tools.check.Cell;
import dev.navbake.internal.bake.tools.check.Query;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A generated map, and the seed of whatever else a property draws at random. */
public record Scene(Grid grid, long seed) {
  /** Up to this many cells every pair is asked, so that a failure lasts while a map shrinks. */
  private static final int FEW_CELLS = 30;

  private static final int GOALS_A_START = 20;

  /** Every query on a map, grouped by start. */
  public static List<Query> allPairs(Grid grid) {
    int width = grid.width();
    int cells = width * grid.height();
    List<Query> queries = new ArrayList<>();
    for (int from = 0; from < cells; from++) {
      for (int to = 0; to < cells; to++) {
        queries.add(new Query(from % width, from / width, to % width, to / width));
      }
    }
    return queries;
  }

  public Random random() {
    return new Random(seed);
  }

  /** Any cell, open or blocked. */
  public Cell anyCell(Random random) {
    return new Cell(random.nextInt(grid.width()), random.nextInt(grid.height()));
  }

  /** Queries grouped by start, with blocked and unreachable ends among them. */
  public List<Query> queries(int starts) {
    if (grid.width() * grid.height() <= FEW_CELLS) {
      return allPairs(grid);
    }
    List<Query> queries = new ArrayList<>();
    Random random = random();
    for (int turn = 0; turn < starts; turn++) {
      Cell from = likelyOpenCell(random);
      for (int goal = 0; goal < GOALS_A_START; goal++) {
        Cell to = goal % 2 == 0 ? anyCell(random) : likelyOpenCell(random);
        queries.add(new Query(from.x(), from.y(), to.x(), to.y()));
      }
    }
    return queries;
  }

  private Cell likelyOpenCell(Random random) {
    Cell cell = anyCell(random);
    for (int retry = 0; retry < 2 && !grid.isOpen(cell.x(), cell.y()); retry++) {
      cell = anyCell(random);
    }
    return cell;
  }

  @Override
  public String toString() {
    return "seed " + seed + Maps.draw(grid);
  }
}
