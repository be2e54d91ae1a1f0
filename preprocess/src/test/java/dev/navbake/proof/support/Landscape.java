package dev.navbake.proof.support;

import dev.navbake.internal.bake.core.Layout;
import dev.navbake.internal.bake.core.Surface;
import dev.navbake.internal.bake.core.Surface.Link;
import dev.navbake.internal.bake.core.Surface.Side;
import dev.navbake.internal.bake.tools.check.Query;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A generated level that is not plain, and the seed of whatever else a property draws. */
public record Landscape(Layout layout, long seed) {
  private static final int NEAR = 3;

  /** The walls alone. */
  public Scene scene() {
    return new Scene(layout.grid(), seed);
  }

  public Random random() {
    return new Random(seed);
  }

  /** Queries grouped by start, with close pairs and blocked and unreachable ends among them. */
  public List<Query> queries(int starts) {
    Random random = random();
    List<Query> queries = new ArrayList<>();
    for (Query query : scene().queries(starts)) {
      queries.add(query);
      if (random.nextInt(NEAR) == 0) {
        int x = near(query.startX(), layout.grid().width(), random);
        int y = near(query.startY(), layout.grid().height(), random);
        queries.add(new Query(query.startX(), query.startY(), x, y));
      }
    }
    return queries;
  }

  /**
   * Draws each cell as its cost in hundredths or '#', followed by the sides across which it cannot
   * be entered: T, R, B and L.
   */
  public static String draw(Layout layout) {
    Surface surface = layout.surface();
    int width = layout.grid().width();
    List<String> cells = new ArrayList<>();
    for (int cell = 0; cell < width * layout.grid().height(); cell++) {
      cells.add(drawCell(layout, cell % width, cell / width));
    }
    String column = "%-" + (1 + cells.stream().mapToInt(String::length).max().orElse(0)) + "s";
    StringBuilder text = new StringBuilder();
    for (int cell = 0; cell < cells.size(); cell++) {
      text.append(cell % width == 0 ? "\n" : "").append(String.format(column, cells.get(cell)));
    }
    if (surface.diagonal() != Surface.ROOT_OF_TWO) {
      text.append("\ndiagonal ").append(surface.diagonal());
    }
    for (Link link : surface.links()) {
      text.append("\nlink ").append(new Query(link.fromX(), link.fromY(), link.toX(), link.toY()));
      text.append(" costs ").append(link.cost());
    }
    return text.append('\n').toString();
  }

  @Override
  public String toString() {
    return "seed " + seed + draw(layout);
  }

  private static String drawCell(Layout layout, int x, int y) {
    StringBuilder text = new StringBuilder();
    text.append(layout.grid().isOpen(x, y) ? String.valueOf(layout.surface().cost(x, y)) : "#");
    for (Side side : Side.values()) {
      if (layout.surface().barsEntry(x, y, side)) {
        text.append(side.name().charAt(0));
      }
    }
    return text.toString();
  }

  private static int near(int place, int limit, Random random) {
    return Math.max(0, Math.min(limit - 1, place - NEAR + random.nextInt(2 * NEAR + 1)));
  }
}
