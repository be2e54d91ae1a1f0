package dev.navbake.internal.grid;

import java.util.Arrays;

/**
 * Turns a path's turns into its cells.
 *
 * <p>A loop for each run would end at a branch that cannot be foreseen, which costs more than the
 * run's cells do. So each turn only notes by how much the step changes there, and one loop over the
 * whole path sums those changes into steps and the steps into points.
 */
public final class CellWriter {
  /** For each cell, its step less the one before. All are 0 between calls. */
  private int[] bends = new int[0];

  /** For each turn, the index of the cell after the turn before, marked if it ends a link. */
  private int[] runStarts = new int[0];

  /**
   * Adds the cells between neighbouring points. Returns false, and changes nothing, if the path
   * leaves a map of this size, stands still, or has more cells than the map.
   */
  public boolean expand(PointList path, int width, int height) {
    int turns = path.size();
    if (runStarts.length < turns) {
      runStarts = new int[2 * turns];
    }
    int last = turns == 0 ? 0 : noteBends(path, width, height);
    if (last < 0) {
      bends = new int[0];
      return false;
    }
    int[] bends = this.bends;
    int[] cells = path.resizedArray(Math.min(turns, 1) + last);
    int point = cells[0];
    int step = 0;
    for (int cell = 1; cell <= last; cell++) {
      step += bends[cell];
      point += step;
      cells[cell] = point;
    }
    for (int index = 1; index < turns; index++) {
      int cell = runStarts[index] & ~PointList.ENDS_LINK;
      bends[cell] = 0;
      cells[cell] |= runStarts[index] & PointList.ENDS_LINK;
    }
    return true;
  }

  /** Returns the index of the last cell, or -1 for a false path. */
  private int noteBends(PointList path, int width, int height) {
    int count = 0;
    int from = path.get(0);
    int step = 0;
    // Each term is negative if its test fails, so one branch at the end serves them all.
    int faults = (width - 1 - Point.x(from)) | (height - 1 - Point.y(from));
    for (int index = 1; index < path.size(); index++) {
      int to = path.get(index);
      int dx = Point.x(to) - Point.x(from);
      int dy = Point.y(to) - Point.y(from);
      boolean isLink = path.endsLink(index);
      int steps = isLink ? 1 : Math.max(Math.abs(dx), Math.abs(dy));
      int next = isLink ? to - from : Point.of(Integer.signum(dx), Integer.signum(dy));
      faults |= (width - 1 - Point.x(to)) | (height - 1 - Point.y(to)) | (steps - 1);
      if (count + steps + 1 >= bends.length) {
        if (count + steps >= width * height) {
          return -1;
        }
        bends = Arrays.copyOf(bends, 2 * (count + steps + 1));
      }
      bends[count + 1] = next - step;
      runStarts[index] = (count + 1) | (isLink ? PointList.ENDS_LINK : 0);
      count += steps;
      step = next;
      from = to;
    }
    return (faults | (width * height - 1 - count)) < 0 ? -1 : count;
  }
}
