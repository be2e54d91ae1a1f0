package dev.navbake.internal.grid;

import java.util.Arrays;

/** A reusable list of points. As a path, each follows the one before by a run or by a link. */
public final class PointList {
  /** Set in a point that a link leads to. No point has this bit of its own. */
  static final int ENDS_LINK = Integer.MIN_VALUE;

  private int[] points = new int[64];
  private int size;

  public int size() {
    return size;
  }

  public int get(int index) {
    return points[index] & ~ENDS_LINK;
  }

  /** Whether the way to a point from the one before is a link. */
  public boolean endsLink(int index) {
    return points[index] < 0;
  }

  public void set(int index, int point, boolean endsLink) {
    points[index] = endsLink ? point | ENDS_LINK : point;
  }

  public void set(int index, int point) {
    points[index] = point;
  }

  /** Cuts the list, or lengthens it with points that the caller then sets. */
  public void resize(int newSize) {
    if (newSize > points.length) {
      points = Arrays.copyOf(points, Math.max(newSize, 2 * points.length));
    }
    size = newSize;
  }

  /** Resizes the list and returns the array behind it, for a loop that fills it. */
  public int[] resizedArray(int newSize) {
    resize(newSize);
    return points;
  }

  public void copy(PointList other) {
    resize(other.size);
    System.arraycopy(other.points, 0, points, 0, size);
  }

  public void add(int point) {
    resize(size + 1);
    points[size - 1] = point;
  }

  /** Extends a path that is not empty by a run or a link, so that it holds only ends and turns. */
  public void append(int point, boolean byLink) {
    if (byLink) {
      add(point | ENDS_LINK);
    } else if (point != get(size - 1)) {
      size -= size > 1 && !endsLink(size - 1) && goesOn(point) ? 1 : 0;
      add(point);
    }
  }

  /** As {@link #append}, for a path that is listed from its goal back and is then reversed. */
  public void prependStep(int point, boolean byLink) {
    if (byLink) {
      points[size - 1] |= ENDS_LINK;
      add(point);
    } else if (point != get(size - 1)) {
      size -= size > 1 && !endsLink(size - 2) && goesOn(point) ? 1 : 0;
      add(point);
    }
  }

  private boolean goesOn(int point) {
    return Point.direction(get(size - 2), get(size - 1)) == Point.direction(get(size - 1), point);
  }

  /** How many points a path has from one of its own to the next, with every cell listed. */
  public int stepsTo(int index) {
    return endsLink(index) ? 1 : Point.stepsBetween(get(index - 1), get(index));
  }

  /**
   * Extends a list that is not empty through a pivot to a point, so that it holds only ends and
   * turns. Whether a point is a turn is a coin toss, so there is no branch on it.
   */
  public void extend(int pivot, int point) {
    int last = points[size - 1];
    if (point == last) {
      return;
    }
    int leavesLast = isNonZero(pivot - last);
    int toward = point + ((pivot - point) & -leavesLast);
    int next = size < 2 ? size : size - 1 + Point.bend(points[size - 2], last, toward);
    resize(size + 2);
    points[next] = pivot;
    next += leavesLast & isNonZero(pivot - point);
    points[next] = point;
    size = next + 1;
  }

  private static int isNonZero(int value) {
    return (value | -value) >>> 31;
  }

  public void reverse() {
    for (int low = 0, high = size - 1; low < high; low++, high--) {
      int point = points[low];
      points[low] = points[high];
      points[high] = point;
    }
  }
}
