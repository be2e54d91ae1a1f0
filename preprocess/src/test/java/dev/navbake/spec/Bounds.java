package dev.navbake.spec;

import static dev.navbake.spec.BadFile.require;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The shared structure "box". */
record Bounds(int minX, int minY, int maxX, int maxY) {
  static final Bounds EMPTY = new Bounds(32_768, 32_768, -1, -1);

  static Bounds read(Span section, int at) {
    int[] fields = IntStream.range(0, 4).map(field -> section.u16(at + 2 * field)).toArray();
    require(Arrays.stream(fields).allMatch(field -> field <= 32_768), "the fields of a box");
    return new Bounds(32_768 - fields[0], 32_768 - fields[1], fields[2] - 1, fields[3] - 1);
  }

  boolean holds(Xy cell) {
    return cell.x() >= minX && cell.x() <= maxX && cell.y() >= minY && cell.y() <= maxY;
  }
}
