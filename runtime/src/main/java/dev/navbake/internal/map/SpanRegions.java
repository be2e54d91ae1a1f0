package dev.navbake.internal.map;

import dev.navbake.internal.format.GridBits;
import dev.navbake.internal.format.Regions;
import dev.navbake.internal.format.Terrain;
import dev.navbake.internal.grid.Direction;
import dev.navbake.internal.grid.MoveRule;
import dev.navbake.internal.grid.Point;
import dev.navbake.internal.grid.PointList;
import java.util.Arrays;

/**
 * Regions that are worked out in memory, and follow the cells as they open and close. Any number of
 * threads may ask while no cell changes.
 *
 * <p>Each cell has a <em>label</em>, and a union-find joins labels into regions. Floods paint a
 * <em>span</em> at a time: the cells of a row that two-way steps join. Only straight steps count,
 * for they imply every diagonal one, except under the rule that squeezes between two walls.
 */
public final class SpanRegions implements Regions {
  private final Terrain terrain;
  private final GridBits grid;
  private final boolean squeezes;

  /** While it is set, the labels mean nothing and an edit costs nothing. */
  private volatile boolean isStale = true;

  private int[] labels;

  /** A label's parent or, for a root, its rank negated. */
  private int[] parents = new int[0];

  private int labelCount;
  private int version;

  /** The first cell of each span that the present flood has painted, and that span's last x. */
  private final PointList spans = new PointList();

  /** The present floods paint with labels from this one on. */
  private int firstPaint;

  /** For each flood of a cut, how many of its spans have yet to look at their neighbours. */
  private final int[] waiting = new int[Direction.COUNT];

  /** How many spans the whole map had, and how many cuts have painted since the latest question. */
  private int spansOfMap;

  private int spansPainted;

  public SpanRegions(Terrain terrain) {
    this.terrain = terrain;
    grid = terrain.grid;
    squeezes = grid.rule == MoveRule.SQUEEZE;
  }

  @Override
  public int at(int point) {
    refresh();
    return grid.isOpen(point) ? root(labels[grid.cellNumber(point)]) : NONE;
  }

  /** Until a cell changes, regions are numbered from 1 by their first cell. */
  @Override
  public int count() {
    refresh();
    return labelCount;
  }

  @Override
  public int version() {
    return version;
  }

  /** Call after each change of one cell of the grid. */
  void follow(int point, boolean isOpen) {
    version++;
    if (isStale) {
      return;
    }
    // Labels run out, or a long run of edits would cost more than to begin again.
    if (labelCount + Direction.COUNT >= parents.length || spansPainted > spansOfMap) {
      isStale = true;
    } else if (isOpen) {
      join(point);
    } else if (mayCut(point)) {
      cut(point);
    }
  }

  private void join(int point) {
    int label = NONE;
    for (int moves = twoWayMoves(point); moves != 0; moves &= moves - 1) {
      int other = labels[grid.cellNumber(Point.moved(point, Direction.first(moves), 1))];
      label = label == NONE ? root(other) : union(label, other);
    }
    labels[grid.cellNumber(point)] = label == NONE ? newLabel() : label;
  }

  /**
   * Whether the neighbours of a closed cell might no longer be joined, going by those eight alone.
   * Each open corner between two open sides joins those sides, so sides less such corners is the
   * count of groups, or 0 for a whole ring.
   */
  private boolean mayCut(int point) {
    int window = grid.window(Point.x(point), Point.y(point));
    int ring = MoveRule.NO_CORNER_CUTTING.moves(window);
    int groups = 2 * Integer.bitCount(ring & Direction.STRAIGHTS) - Integer.bitCount(ring);
    int neighbours = MoveRule.SQUEEZE.moves(window);
    int bars = 0;
    for (int rest = terrain.hasBars ? neighbours : 0; rest != 0; rest &= rest - 1) {
      bars |= terrain.bars(Point.moved(point, Direction.first(rest), 1));
    }
    return groups > 1
        || (bars | terrain.bars(point)) != 0
        || (squeezes && neighbours != MoveRule.CORNER_CUTTING.moves(window));
  }

  /**
   * Floods from every neighbour of a closed cell at once, each with a new label. Floods that meet
   * are joined, and one that runs dry is a new region. The last one left is the rest of the old
   * region, so it need not go on: the work is that of the way round, or of the smaller part.
   */
  private void cut(int point) {
    int oldLabel = labels[grid.cellNumber(point)];
    beginFloods();
    for (int moves = twoWayMoves(point); moves != 0; moves &= moves - 1) {
      int seed = Point.moved(point, Direction.first(moves), 1);
      if (labels[grid.cellNumber(seed)] < firstPaint) {
        paint(Point.x(seed), Point.y(seed), newLabel());
      }
    }
    int next = 0;
    int last;
    while ((last = lastFlood()) < 0) {
      spread(next);
      next += 2;
    }
    if (last != NONE) {
      union(oldLabel, last);
    }
    spansPainted += spans.size() / 2;
  }

  /** The root of the only floods that go on, NONE if none does, or -1 if unjoined ones do. */
  private int lastFlood() {
    int last = NONE;
    for (int label = firstPaint; label <= labelCount; label++) {
      if (waiting[label - firstPaint] > 0) {
        if (last != NONE && last != root(label)) {
          return -1;
        }
        last = root(label);
      }
    }
    return last;
  }

  private void refresh() {
    if (isStale) {
      labelAll();
    } else if (spansPainted != 0) {
      // Threads may race here, but all write the same.
      spansPainted = 0;
    }
  }

  private synchronized void labelAll() {
    if (!isStale) {
      return;
    }
    if (labels == null) {
      labels = new int[grid.width * grid.height];
    }
    Arrays.fill(labels, NONE);
    labelCount = 0;
    spansOfMap = 0;
    spansPainted = 0;
    for (int y = 0; y < grid.height; y++) {
      for (int x = grid.nextOpen(0, y, grid.width); x < grid.width; ) {
        if (labels[y * grid.width + x] == NONE) {
          beginFloods();
          paint(x, y, newLabel());
          for (int next = 0; next < spans.size(); next += 2) {
            spread(next);
          }
          spansOfMap += spans.size() / 2;
        }
        x = grid.nextOpen(x + terrain.twoWaySteps(x, y, Direction.EAST) + 1, y, grid.width);
      }
    }
    makeRoom(labelCount + labels.length / 32 + 64);
    version++;
    isStale = false;
  }

  private void beginFloods() {
    firstPaint = labelCount + 1;
    spans.resize(0);
    Arrays.fill(waiting, 0);
  }

  /** Paints the spans above and below one of the list, and joins the floods that it meets. */
  private void spread(int span) {
    int left = Point.x(spans.get(span));
    int y = Point.y(spans.get(span));
    int right = spans.get(span + 1);
    int label = labels[y * grid.width + left];
    waiting[label - firstPaint]--;
    int overhang = squeezes ? 1 : 0;
    int end = Math.min(right + overhang + 1, grid.width);
    for (int row = y - 1; row <= y + 1; row += 2) {
      // Rows just off the map are blocked.
      int x = Math.max(0, left - overhang);
      while ((x = grid.nextOpen(x, row, end)) < end) {
        if (!terrain.hasBars || touches(x, row, left, right, y)) {
          int other = labels[row * grid.width + x];
          if (other < firstPaint) {
            paint(x, row, label);
          } else if (other != label) {
            union(label, other);
          }
          x += terrain.twoWaySteps(x, row, Direction.EAST);
        }
        x++;
      }
    }
  }

  /** Whether a two-way step joins an open cell to the span from left to right of row y. */
  private boolean touches(int x, int row, int left, int right, int y) {
    for (int moves = twoWayMoves(Point.of(x, row)); moves != 0; moves &= moves - 1) {
      int next = Point.moved(Point.of(x, row), Direction.first(moves), 1);
      if (Point.y(next) == y && Point.x(next) >= left && Point.x(next) <= right) {
        return true;
      }
    }
    return false;
  }

  private void paint(int x, int y, int label) {
    int left = x - terrain.twoWaySteps(x, y, Direction.WEST);
    int right = x + terrain.twoWaySteps(x, y, Direction.EAST);
    Arrays.fill(labels, y * grid.width + left, y * grid.width + right + 1, label);
    spans.add(Point.of(left, y));
    spans.add(right);
    waiting[label - firstPaint]++;
  }

  /** The steps that count, which a cell has or had while it is open. */
  private int twoWayMoves(int point) {
    int moves = terrain.moves(point) & terrain.movesInto(point);
    return squeezes ? moves : moves & Direction.STRAIGHTS;
  }

  private int newLabel() {
    makeRoom(++labelCount + 1);
    parents[labelCount] = 0;
    return labelCount;
  }

  private void makeRoom(int count) {
    if (count > parents.length) {
      parents = Arrays.copyOf(parents, 2 * count);
    }
  }

  /** It shortens no chain, so that asking writes nothing; ranks keep the chains short. */
  private int root(int label) {
    int root = label;
    while (parents[root] > 0) {
      root = parents[root];
    }
    return root;
  }

  private int union(int oneLabel, int otherLabel) {
    int one = root(oneLabel);
    int other = root(otherLabel);
    if (one == other) {
      return one;
    }
    int higher = parents[one] <= parents[other] ? one : other;
    parents[higher] -= parents[one] == parents[other] ? 1 : 0;
    parents[one + other - higher] = higher;
    return higher;
  }
}
