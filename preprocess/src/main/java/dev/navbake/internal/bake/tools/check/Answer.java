package dev.navbake.internal.bake.tools.check;

import dev.navbake.GridPath;
import dev.navbake.PathStatus;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What a query returned, as plain data, so that a test can forge a wrong one.
 *
 * @param links the indices of the points from which a link leads to the next
 */
public record Answer(
    PathStatus status, List<Cell> points, double length, double cost, Set<Integer> links) {
  /** On a plain map. */
  public Answer(PathStatus status, List<Cell> points, double length) {
    this(status, points, length, length, Set.of());
  }

  public static Answer of(PathStatus status, GridPath path) {
    List<Cell> points = new ArrayList<>(path.size());
    for (int index = 0; index < path.size(); index++) {
      points.add(new Cell(path.x(index), path.y(index)));
    }
    Set<Integer> links =
        IntStream.range(0, path.size()).filter(path::isLink).boxed().collect(Collectors.toSet());
    return new Answer(status, points, path.length(), path.cost(), links);
  }
}
