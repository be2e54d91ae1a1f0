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
    int runEnd = lists.firstPast(list, place);
    int toWall;
    int toJumpPoint;
    if (direction == Direction.EAST || direction == Direction.SOUTH) {
      int from = place + lookAhead;
      toWall = placeAt(runEnd) - 1 - place;
      toJumpPoint = Math.min(openingAfter(list - 1, from), openingAfter(list + 1, from)) - from;
    } else {
      int from = place - lookAhead;
      toWall = place - placeAt(runEnd - 2);
      toJumpPoint = from - Math.max(openingBefore(list - 1, from), openingBefore(list + 1, from));
    }
    return toJumpPoint <= toWall ? Jump.toJumpPoint(toJumpPoint) : Jump.toWall(toWall);
  }

  @Override
  public long fork(int x, int y, int sweep, int leftRay, int rightRay) {
    return grid.forkByStep(x, y, sweep, ray(x, y, leftRay), ray(x, y, rightRay));
  }

  /** The first cell of the first run that begins after a place, or more than any place. */
  private int openingAfter(int list, int place) {
    int item = lists.firstPast(list, place);
    item += 2 - 2 * (lists.u16(item) & 1);
    return placeAt(item) | (NEVER & ~((item - lists.start(list + 1)) >> 31));
  }

  /** The last cell of the last run that ends before a place, or less than any place. */
  private int openingBefore(int list, int place) {
    int item = lists.firstPast(list, place) - 2;
    item -= 2 * (lists.u16(item) & 1);
    return placeAt(item) - 1 - (NEVER & ((item - lists.start(list)) >> 31));
  }

  private int placeAt(int item) {
    return lists.u16(item) >> 1;
  }
}
