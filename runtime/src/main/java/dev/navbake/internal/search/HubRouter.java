package dev.navbake.internal.search;

import dev.navbake.internal.format.GridBits;
import dev.navbake.internal.format.HubLabels;
import dev.navbake.internal.grid.Cost;
import dev.navbake.internal.grid.MoveRule;
import dev.navbake.internal.grid.Point;
import dev.navbake.internal.grid.PointList;

/**
 * Answers from hub labels with no search: unless the one-turn path is free, some shortest path
 * passes a hub that is in the labels of both ends.
 *
 * <p>The loops avoid branches that depend on the data, which cost more here than arithmetic does.
 */
final class HubRouter implements Router, Guide {
  private static final int DIRECT = -1;

  private final GridBits grid;
  private final MoveRule rule;
  private final HubLabels labels;
  private final long diagonalSaving;

  /** For each hub, the cost from the start, and the record that gives it. */
  private final CostTable fromStart;

  private final PointList goalHalf = new PointList();
  private int start;
  private int goal;
  private int startRecord;
  private int goalRecord;

  /**
   * Takes words of the goal's half that are needed later. Java has no prefetch, but reading them
   * early lets their misses of the cache overlap those of the start's half.
   */
  @SuppressWarnings("UnusedVariable")
  private int prefetched;

  private int startDirectClass;

  HubRouter(GridBits grid, HubLabels labels) {
    this.grid = grid;
    this.labels = labels;
    rule = grid.rule;
    diagonalSaving = rule.hasDiagonals() ? 2 * HubLabels.STRAIGHT - HubLabels.DIAGONAL : 0;
    fromStart = new CostTable(labels.hubCount());
  }

  @Override
  public long route(int start, int goal, int budget) {
    this.start = start;
    this.goal = goal;
    int startX = Point.x(start);
    int startY = Point.y(start);
    int goalX = Point.x(goal);
    int goalY = Point.y(goal);
    int startBlock = labels.block(startX, startY);
    int goalBlock = labels.block(goalX, goalY);
    int startRow = labels.rowOfCell(startBlock, startX, startY);
    int goalRow = labels.rowOfCell(goalBlock, goalX, goalY);
    if ((startRow | goalRow) < 0) {
      return NO_PATH;
    }
    int apart = distanceClass(start, goal);
    if (apart <= Math.min(labels.directClass(startBlock), labels.directClass(goalBlock))
        && grid.isDirect(start, goal)) {
      startRecord = DIRECT;
      return rule.distance(start, goal);
    }
    int row = labels.row(goalBlock, goalRow);
    int entries = labels.entryCount(goalBlock, apart);
    if (entries == 0) {
      return NO_PATH;
    }
    int firstEntry = Long.numberOfTrailingZeros(bits(row, 0, entries)) & (Long.SIZE - 1);
    prefetched = labels.via(labels.record(goalBlock, firstEntry));
    fromStart.clear();
    scatter(startBlock, labels.row(startBlock, startRow), labels.entryCount(startBlock, apart));
    return gather(goalBlock, row, entries);
  }

  /** Costs are the same both ways, so the goal's label is scattered once, as a start's. */
  @Override
  public void aimAt(int target) {
    start = target;
    int block = labels.block(Point.x(target), Point.y(target));
    int row = labels.rowOfCell(block, Point.x(target), Point.y(target));
    startDirectClass = labels.directClass(block);
    fromStart.clear();
    scatter(block, labels.row(block, row), labels.entryCount(block, 0));
  }

  @Override
  public long costFrom(int point) {
    goal = point;
    int block = labels.block(Point.x(point), Point.y(point));
    int apart = distanceClass(start, point);
    if (apart <= Math.min(startDirectClass, labels.directClass(block))
        && grid.isDirect(start, point)) {
      startRecord = DIRECT;
      return rule.distance(start, point);
    }
    int row = labels.row(block, labels.rowOfCell(block, Point.x(point), Point.y(point)));
    long cost = gather(block, row, labels.entryCount(block, apart));
    return cost < 0 ? Cost.INFINITE : cost;
  }

  private static int distanceClass(int from, int to) {
    int across = Math.abs((Point.x(from) >> 3) - (Point.x(to) >> 3));
    int down = Math.abs((Point.y(from) >> 3) - (Point.y(to) >> 3));
    return HubLabels.distanceClass(Math.max(across, down));
  }

  private void scatter(int block, int row, int entries) {
    for (int first = 0; first < entries; first += Long.SIZE) {
      for (long bits = bits(row, first, entries); bits != 0; bits &= bits - 1) {
        int record = labels.record(block, first + Long.numberOfTrailingZeros(bits));
        long costAndHub = labels.costAndHub(record);
        long toHub = HubLabels.cost(costAndHub) + distance(start, labels.via(record));
        fromStart.put(HubLabels.hub(costAndHub), toHub, record);
      }
    }
  }

  private long gather(int block, int row, int entries) {
    long best = CostTable.UNSET;
    int bestRecord = 0;
    for (int first = 0; first < entries; first += Long.SIZE) {
      for (long bits = bits(row, first, entries); bits != 0; bits &= bits - 1) {
        int record = labels.record(block, first + Long.numberOfTrailingZeros(bits));
        long costAndHub = labels.costAndHub(record);
        long toHub = HubLabels.cost(costAndHub) + distance(goal, labels.via(record));
        long gain = fromStart.cost(HubLabels.hub(costAndHub)) + toHub - best;
        long better = gain >> 63;
        best += gain & better;
        bestRecord ^= (bestRecord ^ record) & (int) better;
      }
    }
    if (best == CostTable.UNSET) {
      return NO_PATH;
    }
    goalRecord = bestRecord;
    startRecord = fromStart.tag(HubLabels.hub(labels.costAndHub(bestRecord)));
    return HubLabels.toCost(best);
  }

  private long bits(int row, int first, int entries) {
    return labels.rowBits(row, first) & (-1L >>> Math.max(0, first + Long.SIZE - entries));
  }

  private long distance(int from, int to) {
    int dx = Math.abs(Point.x(from) - Point.x(to));
    int dy = Math.abs(Point.y(from) - Point.y(to));
    return (dx + dy) * HubLabels.STRAIGHT - Math.min(dx, dy) * diagonalSaving;
  }

  @Override
  public long resume(int budget) {
    throw new AssertionError("hub labels never pause");
  }

  @Override
  public int expanded() {
    return 0;
  }

  @Override
  public void trace(PointList path) {
    if (startRecord == DIRECT) {
      path.resize(0);
      path.add(start);
      path.extend(rule.pivot(start, goal), goal);
      return;
    }
    prefetched = labels.chainWord(labels.chain(goalRecord));
    traceToHub(start, startRecord, path);
    traceToHub(goal, goalRecord, goalHalf);
    int front = path.size();
    int back = goalHalf.size() - 1;
    front -= 1 - Point.bend(path.get(front - 2), path.get(front - 1), goalHalf.get(back - 1));
    int[] points = path.resizedArray(front + back);
    for (int index = 0; index < back; index++) {
      points[front + index] = goalHalf.get(back - 1 - index);
    }
  }

  /** Writes the turns from a cell to the hub of one of its records: two points at least. */
  private void traceToHub(int cell, int record, PointList half) {
    int[] points = half.resizedArray(4);
    int via = labels.via(record);
    int pivot = rule.pivot(cell, via);
    points[0] = cell;
    points[1] = pivot;
    int size = 1 + Point.bend(cell, pivot, via);
    points[size] = via;
    int at = labels.chain(record);
    int word = labels.chainWord(at);
    // A chain begins with a point, unless the via is the hub.
    size += word < 0 ? 1 : Point.bend(points[size - 1], via, word);
    while (word != HubLabels.CHAIN_END) {
      if (word >= 0) {
        if (size == points.length) {
          points = half.resizedArray(size + 1);
        }
        points[size++] = word;
        at += 4;
      } else {
        // Forward only, so that even false data ends.
        at += Math.max(-word, 4);
      }
      word = labels.chainWord(at);
    }
    half.resize(size);
  }
}
