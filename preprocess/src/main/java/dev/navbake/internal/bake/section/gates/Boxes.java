package dev.navbake.internal.bake.section.gates;

import dev.navbake.internal.grid.Box;
import dev.navbake.internal.grid.Point;

/** What the bake does with a {@link Box}. */
final class Boxes {
  private Boxes() {}

  static long of(int point) {
    return Box.of(Point.x(point), Point.y(point), Point.x(point), Point.y(point));
  }

  /** Each field of a box grows with it, and those of an empty one are 0. */
  static long union(long one, long other) {
    long union = 0;
    for (int shift = 0; shift < Long.SIZE; shift += Short.SIZE) {
      union |= Math.max((one >>> shift) & 0xFFFF, (other >>> shift) & 0xFFFF) << shift;
    }
    return union;
  }

  /** How far across or down a cell of one box can be from a cell of another. */
  static int span(long one, long other) {
    return Math.max(beyond(Box.max(one), Box.min(other)), beyond(Box.max(other), Box.min(one)));
  }

  private static int beyond(int high, int low) {
    return Math.max(Point.x(high) - Point.x(low), Point.y(high) - Point.y(low));
  }
}
