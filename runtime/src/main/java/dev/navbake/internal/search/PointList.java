package dev.navbake.internal.search;

import dev.navbake.internal.grid.Point;
import java.util.Arrays;

/** A reusable list of points. */
public final class PointList {
  private int[] points = new int[64];
  private int size;

  public int size() {
    return size;
  }

  public int get(int index) {
    return points[index];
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
  int[] resizedArray(int newSize) {
    resize(newSize);
    return points;
  }

  public void copy(PointList other) {
    resize(other.size);
    System.arraycopy(other.points, 0, points, 0, size);
  }

  void add(int point) {
    resize(size + 1);
    points[size - 1] = point;
  }

  /**
   * Extends a list that is not empty through a pivot to a point, so that it holds only ends and
   * turns. Whether a point is a turn is a coin toss, so there is no branch on it.
   */
  void extend(int pivot, int point) {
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

  /** Adds the cells between neighbouring points, in place and so from the end. */
  public void fillInSteps() {
    int turns = size;
    int cells = Math.min(turns, 1);
    for (int index = 1; index < turns; index++) {
      cells += Point.stepsBetween(points[index - 1], points[index]);
    }
    resize(cells);
    for (int index = turns - 1; index > 0; index--) {
      int from = points[index - 1];
      int to = points[index];
      int direction = Point.direction(from, to);
      for (int step = Point.stepsBetween(from, to); step > 0; step--) {
        points[--cells] = Point.moved(from, direction, step);
      }
    }
  }

  void reverse() {
    for (int low = 0, high = size - 1; low < high; low++, high--) {
      int point = points[low];
      points[low] = points[high];
      points[high] = point;
    }
  }
}
