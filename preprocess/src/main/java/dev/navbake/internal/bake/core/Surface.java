package dev.navbake.internal.bake.core;

import dev.navbake.internal.grid.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * What a level has beside walls: costs, barred sides, links and the length of a diagonal. Costs are
 * in hundredths, within {@link Limits}. A blocked cell has a cost too, for it may be dug.
 * Immutable.
 */
public final class Surface {
  /** The diagonal that is the root of 2 long. */
  public static final int ROOT_OF_TWO = 0;

  /** A side of a cell, and the step to the neighbour beyond it. */
  public enum Side {
    TOP(0, -1),
    RIGHT(1, 0),
    BOTTOM(0, 1),
    LEFT(-1, 0);

    public final int dx;
    public final int dy;

    Side(int dx, int dy) {
      this.dx = dx;
      this.dy = dy;
    }

    public Side opposite() {
      return switch (this) {
        case TOP -> BOTTOM;
        case RIGHT -> LEFT;
        case BOTTOM -> TOP;
        case LEFT -> RIGHT;
      };
    }

    private int bit() {
      return 1 << ((dx == 0 ? 1 : 2) + dx + dy);
    }
  }

  /** A one-way step between two different cells. */
  public record Link(int fromX, int fromY, int toX, int toY, int cost) {}

  private final int width;
  private final int height;

  /** Each is null if no cell has anything to say. */
  private final int[] costs;

  private final byte[] barredEntries;
  private final int diagonal;
  private final List<Link> links;

  private Surface(Builder builder) {
    width = builder.width;
    height = builder.height;
    boolean allCostOne =
        builder.costs == null
            || Arrays.stream(builder.costs).allMatch(cost -> cost == Limits.UNIT_COST);
    costs = allCostOne ? null : builder.costs;
    barredEntries = builder.barredEntries;
    diagonal = builder.diagonal;
    links = List.copyOf(builder.links);
  }

  public static Builder builder(int width, int height) {
    return new Builder(width, height);
  }

  /** Whether every engine can serve the level. */
  public boolean isPlain() {
    return features().isEmpty();
  }

  /** What keeps the level from being plain, in the user's words. */
  public List<String> features() {
    List<String> features = new ArrayList<>();
    if (costs != null) {
      features.add("costs");
    }
    if (diagonal != ROOT_OF_TWO) {
      features.add("a diagonal cost");
    }
    if (barredEntries != null) {
      features.add("thin walls or one-way sides");
    }
    if (!links.isEmpty()) {
      features.add("links");
    }
    return features;
  }

  public int cost(int x, int y) {
    return costs == null ? Limits.UNIT_COST : costs[y * width + x];
  }

  /** Whether a cell cannot be entered across one of its sides. */
  public boolean barsEntry(int x, int y, Side side) {
    return barredEntries != null && (barredEntries[y * width + x] & side.bit()) != 0;
  }

  /** In {@link Limits#DIAGONAL_PARTS}, or {@link #ROOT_OF_TWO}. */
  public int diagonal() {
    return diagonal;
  }

  public List<Link> links() {
    return links;
  }

  Surface flippedY() {
    if (isPlain()) {
      return this;
    }
    Builder flipped = builder(width, height).diagonal(diagonal);
    int last = height - 1;
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        flipped.cost(x, last - y, cost(x, y));
        for (Side side : Side.values()) {
          if (barsEntry(x, y, side)) {
            flipped.barEntry(x, last - y, side.dy == 0 ? side : side.opposite());
          }
        }
      }
    }
    for (Link link : links) {
      flipped.link(new Link(link.fromX, last - link.fromY, link.toX, last - link.toY, link.cost));
    }
    return flipped.build();
  }

  /** Takes values that have been checked. It must not be used after {@link #build}. */
  public static final class Builder {
    private final int width;
    private final int height;
    private final List<Link> links = new ArrayList<>();
    private int[] costs;
    private byte[] barredEntries;
    private int diagonal = ROOT_OF_TWO;

    private Builder(int width, int height) {
      this.width = width;
      this.height = height;
    }

    public Builder cost(int x, int y, int cost) {
      if (costs == null && cost != Limits.UNIT_COST) {
        costs = new int[width * height];
        Arrays.fill(costs, Limits.UNIT_COST);
      }
      if (costs != null) {
        costs[y * width + x] = cost;
      }
      return this;
    }

    public int cost(int x, int y) {
      return costs == null ? Limits.UNIT_COST : costs[y * width + x];
    }

    /** A side on the edge of the map, or of a cell off it, is passed over. */
    public Builder barEntry(int x, int y, Side side) {
      if (contains(x, y) && contains(x + side.dx, y + side.dy)) {
        if (barredEntries == null) {
          barredEntries = new byte[width * height];
        }
        barredEntries[y * width + x] |= (byte) side.bit();
      }
      return this;
    }

    /** Bars a side in both directions. */
    public Builder wall(int x, int y, Side side) {
      return barEntry(x, y, side).barEntry(x + side.dx, y + side.dy, side.opposite());
    }

    public Builder link(Link link) {
      links.add(link);
      return this;
    }

    public Builder diagonal(int parts) {
      diagonal = parts;
      return this;
    }

    public Surface build() {
      return new Surface(this);
    }

    private boolean contains(int x, int y) {
      return x >= 0 && y >= 0 && x < width && y < height;
    }
  }
}
