package dev.navbake.internal.bake.core;

import dev.navbake.internal.grid.Point;
import java.util.List;

/**
 * A door of a level.
 *
 * @param name that of its object, or empty
 * @param points its cells as {@link Point}s, by rows; at least one
 */
public record Doorway(String name, List<Integer> points) {
  public Doorway {
    points = points.stream().sorted().toList();
  }

  Doorway flippedY(int height) {
    return new Doorway(
        name,
        points.stream()
            .map(point -> Point.of(Point.x(point), height - 1 - Point.y(point)))
            .toList());
  }
}
