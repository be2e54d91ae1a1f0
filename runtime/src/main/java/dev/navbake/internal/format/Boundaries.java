package dev.navbake.internal.format;

import dev.navbake.internal.grid.Direction;
import dev.navbake.internal.grid.Jump;
import dev.navbake.internal.grid.Jumps;
import java.nio.ByteBuffer;

/**
 * The boundaries section of BLJPS: for each row, then each column, the sorted places where a run of
 * open cells begins or has just ended. An empty list stands for the line beyond each edge.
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
    int runEnd = lists.firstAbove(list, place);
    int toWall;
    int toJumpPoint;
    if (direction == Direction.EAST || direction == Direction.SOUTH) {
      int from = place + lookAhead;
      toWall = lists.u16(runEnd) - 1 - place;
      toJumpPoint = Math.min(openingAfter(list - 1, from), openingAfter(list + 1, from)) - from;
    } else {
      int from = place - lookAhead;
      toWall = place - lists.u16(runEnd - 2);
      toJumpPoint = from - Math.max(openingBefore(list - 1, from), openingBefore(list + 1, from));
    }
    return toJumpPoint <= toWall ? Jump.toJumpPoint(toJumpPoint) : Jump.toWall(toWall);
  }

  @Override
  public int sweep(int x, int y, int direction) {
    return grid.sweep(x, y, direction);
  }

  /** The first cell of the first run that begins after a place. Even items begin runs. */
  private int openingAfter(int list, int place) {
    int item = lists.firstAbove(list, place);
    item += (item - lists.start(list)) & 2;
    return item < lists.start(list + 1) ? lists.u16(item) : NEVER;
  }

  /** The last cell of the last run that ends before a place. */
  private int openingBefore(int list, int place) {
    int item = lists.firstAbove(list, place);
    item -= 2 + ((item - lists.start(list)) & 2);
    return item > lists.start(list) ? lists.u16(item) - 1 : -NEVER;
  }
}
