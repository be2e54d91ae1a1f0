package dev.navbake.internal.search;

import dev.navbake.internal.format.GridBits;
import dev.navbake.internal.format.Links;
import dev.navbake.internal.format.Terrain;
import dev.navbake.internal.grid.Cost;
import dev.navbake.internal.grid.Direction;
import dev.navbake.internal.grid.Jump;
import dev.navbake.internal.grid.Limits;
import dev.navbake.internal.grid.MoveRule;
import dev.navbake.internal.grid.Point;
import java.util.Arrays;

/**
 * The cost between one cell, the origin, and every other up to a limit. On a plain map it is
 * canonical Dijkstra (Sturtevant and Rabin 2016): only jump points are queued, and the sweeps and
 * rays from each write the cells for as long as they lower them. On any other every cell is queued.
 *
 * <p>A cell's <em>entry</em> is its cost above its arrival: the direction in which the flood came.
 * So the ways can be read however the map changes afterwards. Each field adds a higher base to its
 * entries than any before it reached, so that theirs read as negative and need not be cleared.
 */
public final class Flood {
  private static final int ARRIVAL_BITS = 4;
  private static final int ARRIVAL = (1 << ARRIVAL_BITS) - 1;
  private static final int BY_LINK = Direction.COUNT;

  public Terrain terrain;

  /** Whether the costs are of the ways to the origin. */
  public boolean isInward;

  /** How many cells were reached. */
  public int size;

  private final OpenList open = new OpenList();
  private long[] entries = new long[0];

  /** The indices of the entries that were reached. */
  private int[] reached;

  private GridBits grid;
  private long limit;
  private long base;

  /** The cost of the latest cell that was taken from the queue. */
  private long frontier;

  /** The entries of a row fill an odd count of cache lines, so a column spreads over the cache. */
  private int pitch;

  /** Empties the field, and fits it to a map. */
  public void clear(Terrain newTerrain) {
    // No sweep and ray together take more steps than the two sides of the largest map.
    base += (frontier + 2 * Limits.MAX_SIDE * Cost.DIAGONAL) << ARRIVAL_BITS;
    frontier = 0;
    size = 0;
    terrain = newTerrain;
    grid = terrain.grid;
    pitch = ((grid.width + 7) & ~7) | 8;
    if (entries.length < pitch * grid.height) {
      reached = new int[pitch * grid.height];
      entries = new long[pitch * grid.height];
    }
    if (base >>> 61 != 0) {
      Arrays.fill(entries, 0);
      base = 1 << ARRIVAL_BITS;
    }
  }

  /** Fills an empty field from an open cell. */
  public void fill(int origin, double maxCost, boolean inward) {
    isInward = inward;
    // A cell whose cost, as a double, is just maxCost must be inside.
    limit = (long) (maxCost * terrain.unit() * terrain.straight * (1 + 1e-15));
    limit = Math.min(limit, Cost.INFINITE);
    open.clear();
    offer(origin, 0, BY_LINK);
    for (long cost; (cost = open.leastKey()) <= limit; ) {
      frontier = cost;
      int point = open.take();
      long entry = entry(point);
      if (entry >> ARRIVAL_BITS == cost) {
        if (terrain.isPlain) {
          scan(point, cost, (int) entry & ARRIVAL);
        } else {
          step(point, cost);
        }
      }
    }
  }

  /** The cost of any cell, which is negative if it is not in the field. */
  public long cost(int x, int y) {
    return size > 0 && grid.contains(x, y) ? entry(Point.of(x, y)) >> ARRIVAL_BITS : -1;
  }

  public int cell(int index) {
    return Point.of(reached[index] % pitch, reached[index] / pitch);
  }

  public boolean cameByLink(int point) {
    return (entry(point) & ARRIVAL) == BY_LINK;
  }

  /** The cell from which the flood came to one of the field; for the origin, itself. */
  public int previous(int point) {
    long cost = cost(point);
    int previous = Point.moved(point, (int) entry(point) & 7, -1);
    if (cameByLink(point)) {
      previous = point;
      Links links = isInward ? terrain.linksOut : terrain.linksIn;
      for (int link = links.first(point); links.isAt(link, point); link++) {
        long before = cost(links.far(link));
        previous = before >= 0 && before + price(links, link) == cost ? links.far(link) : previous;
      }
    }
    // Even with false data a way only gets cheaper, and so ends.
    return cost(previous) >= 0 && cost(previous) < cost ? previous : point;
  }

  private long cost(int point) {
    return cost(Point.x(point), Point.y(point));
  }

  private void step(int point, long cost) {
    int moves = isInward ? terrain.movesInto(point) : terrain.moves(point);
    for (; moves != 0; moves &= moves - 1) {
      int direction = Direction.first(moves);
      int next = Point.moved(point, direction, 1);
      offer(next, cost + terrain.stepCost(isInward ? point : next, direction), direction);
    }
    if (terrain.has(isInward ? Terrain.LINK_ARRIVES : Terrain.LINK_LEAVES, point)) {
      Links links = isInward ? terrain.linksIn : terrain.linksOut;
      for (int link = links.first(point); links.isAt(link, point); link++) {
        if (grid.isOpen(links.far(link))) {
          offer(links.far(link), cost + price(links, link), BY_LINK);
        }
      }
    }
  }

  /** Positive even if the data is false, so that the flood ends. */
  private long price(Links links, int link) {
    return Math.max(1, links.weight(link)) * terrain.straight;
  }

  private void offer(int point, long cost, int arrival) {
    if (lower(point, cost, arrival)) {
      open.add(cost, point);
    }
  }

  private void scan(int point, long cost, int arrival) {
    MoveRule rule = grid.rule;
    int window = grid.window(Point.x(point), Point.y(point));
    int moves = arrival == BY_LINK ? rule.moves(window) : rule.successors(arrival, window);
    for (; moves != 0; moves &= moves - 1) {
      int direction = Direction.first(moves);
      if (rule.isSweep(direction)) {
        sweep(point, cost, direction);
      } else {
        ray(point, cost, direction);
      }
    }
  }

  private void sweep(int from, long costOfFrom, int sweep) {
    MoveRule rule = grid.rule;
    int point = from;
    long cost = costOfFrom;
    int window;
    do {
      point = Point.moved(point, sweep, 1);
      cost += Cost.ofStep(sweep);
      if (!lower(point, cost, sweep)) {
        return;
      }
      window = grid.window(Point.x(point), Point.y(point));
      if (rule.cutsCorners() && rule.hasForcedNeighbour(sweep, window)) {
        open.add(cost, point);
        return;
      }
      ray(point, cost, rule.rayOf(sweep, -1));
      ray(point, cost, rule.rayOf(sweep, 1));
    } while (Direction.isIn(rule.moves(window), sweep));
  }

  private void ray(int from, long cost, int direction) {
    int jump = grid.ray(Point.x(from), Point.y(from), direction);
    int steps = (int) Math.min(Jump.steps(jump), (limit - cost) / Cost.STRAIGHT);
    int stride = Direction.dy(direction) * pitch + Direction.dx(direction);
    int index = indexOf(from);
    long entry = base + (cost << ARRIVAL_BITS) + direction;
    // Most cells are new to the field. They need no comparing, and their count stays in a local.
    int count = size;
    for (int end = count + steps; count < end && entries[index + stride] < base; ) {
      index += stride;
      entry += Cost.STRAIGHT << ARRIVAL_BITS;
      entries[index] = entry;
      reached[count++] = index;
    }
    int left = steps - (count - size);
    size = count;
    for (; left > 0; left--) {
      index += stride;
      entry += Cost.STRAIGHT << ARRIVAL_BITS;
      if (!lowerEntry(index, entry)) {
        return;
      }
    }
    if (jump == Jump.toJumpPoint(steps)) {
      open.add(cost + steps * Cost.STRAIGHT, Point.moved(from, direction, steps));
    }
  }

  /** Returns whether a cost is within the limit and less than the cell had. */
  private boolean lower(int point, long cost, int arrival) {
    return cost <= limit && lowerEntry(indexOf(point), base + (cost << ARRIVAL_BITS) + arrival);
  }

  private boolean lowerEntry(int index, long entry) {
    long old = entries[index];
    if (old < base) {
      reached[size++] = index;
    } else if (old <= (entry | ARRIVAL)) {
      return false;
    }
    entries[index] = entry;
    return true;
  }

  private long entry(int point) {
    return entries[indexOf(point)] - base;
  }

  private int indexOf(int point) {
    return Point.y(point) * pitch + Point.x(point);
  }
}
