package dev.navbake.internal.format;

import dev.navbake.internal.grid.Direction;
import dev.navbake.internal.grid.Jump;
import dev.navbake.internal.grid.Jumps;
import java.nio.ByteBuffer;

/**
 * The boundaries section of BLJPS: for each row, then each column, the sorted places q where a run
 * of open cells begins (2q + 1) or has just ended (2q). An empty list stands for the line beyond
 * each edge.
 */
public final class Boundaries implements Jumps {
  private static final int NEVER = 1 << 20;

  /** The two items of a run are read as one int. */
  private static final int RUN_BYTES = 4;

  private static final int MOST_SCANNED = 24 * RUN_BYTES;

  private final Lists lists;
  private final GridBits grid;
  private final int lookAhead;

  public Boundaries(ByteBuffer section, GridBits grid) {
    lists = new Lists(section, 0);
    this.grid = grid;
    lookAhead = grid.rule.cutsCorners() ? 1 : 0;
  }

  public static int listOfRow(int y) {
    return 1 + y;
  }

  public static int listOfColumn(int x, int height) {
    return 2 + height + x;
  }

  @Override
  public int ray(int x, int y, int direction) {
    boolean across = Direction.dy(direction) == 0;
    int list = across ? listOfRow(y) : listOfColumn(x, grid.height);
    int place = across ? x : y;
    int own = runAt(list, place);
    int toWall;
    int toJumpPoint;
    if (direction == Direction.EAST || direction == Direction.SOUTH) {
      int from = place + lookAhead;
      toWall = end(own) - 1 - place;
      toJumpPoint = Math.min(openingAfter(list - 1, from), openingAfter(list + 1, from)) - from;
    } else {
      int from = place - lookAhead;
      toWall = place - begin(own);
      toJumpPoint = from - Math.max(openingBefore(list - 1, from), openingBefore(list + 1, from));
    }
    return toJumpPoint <= toWall ? Jump.toJumpPoint(toJumpPoint) : Jump.toWall(toWall);
  }

  @Override
  public long fork(int x, int y, int sweep, int leftRay, int rightRay) {
    return grid.forkByStep(x, y, sweep, ray(x, y, leftRay), ray(x, y, rightRay));
  }

  /** The run that holds an open cell. */
  private int runAt(int list, int place) {
    int at = approach(list, lists.start(list), lists.start(list + 1), place);
    while (end(lists.i32(at)) <= place) {
      at += RUN_BYTES;
    }
    return lists.i32(at);
  }

  /** The first cell of the first run that begins after a place, or more than any place. */
  private int openingAfter(int list, int place) {
    int end = lists.start(list + 1);
    for (int at = approach(list, lists.start(list), end, place); at < end; at += RUN_BYTES) {
      int begin = begin(lists.i32(at));
      if (begin > place) {
        return begin;
      }
    }
    return NEVER;
  }

  /** The last cell of the last run that ends before a place, or less than any place. */
  private int openingBefore(int list, int place) {
    int start = lists.start(list);
    int end = lists.start(list + 1);
    int at = approach(list, start, end, place);
    while (at < end && end(lists.i32(at)) <= place) {
      at += RUN_BYTES;
    }
    return at > start ? end(lists.i32(at - RUN_BYTES)) - 1 : -NEVER;
  }

  /**
   * Where to begin the scan of a list. A short one is quickest scanned whole: a sweep asks about
   * like places in like lists, so the branches are foreseen.
   */
  private int approach(int list, int start, int end, int place) {
    return end - start <= MOST_SCANNED
        ? start
        : start + ((lists.firstPast(list, place) - start) & -RUN_BYTES);
  }

  private static int begin(int run) {
    return (run & 0xFFFF) >> 1;
  }

  private static int end(int run) {
    return run >>> 17;
  }
}
