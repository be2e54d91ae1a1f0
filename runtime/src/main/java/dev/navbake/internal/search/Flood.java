package dev.navbake.internal.search;

import dev.navbake.internal.format.GridBits;
import dev.navbake.internal.format.Links;
import dev.navbake.internal.format.Terrain;
import dev.navbake.internal.grid.Cost;
import dev.navbake.internal.grid.Direction;
import dev.navbake.internal.grid.Jump;
import dev.navbake.internal.grid.MoveRule;
import dev.navbake.internal.grid.Point;
import java.util.Arrays;

/**
 * The cost between one cell, the origin, and every other up to a limit. On a plain map it is
 * canonical Dijkstra (Sturtevant and Rabin 2016): only jump points are queued, and the sweeps and
 * rays from each write the cells for as long as they lower them. On any other every cell is queued.
 *
 * <p>A cell's <em>entry</em> is its cost above its arrival: the direction in which the flood came.
 * So the ways can be read however the map changes afterwards.
 */
public final class Flood {
  private static final int ARRIVAL_BITS = 4;
  private static final int ARRIVAL = (1 << ARRIVAL_BITS) - 1;
  private static final int BY_LINK = Direction.COUNT;
  private static final long UNREACHED = Long.MAX_VALUE;

  public Terrain terrain;

  /** Whether the costs are of the ways to the origin. */
  public boolean isInward;

  /** The first {@link #size} are the cells that were reached. */
  public int[] cells = new int[0];

  public int size;

  private final OpenList open = new OpenList();
  private long[] entries = new long[0];
  private GridBits grid;
  private long limit;

  /** Empties the field, and fits it to a map. */
  public void clear(Terrain newTerrain) {
    for (int index = 0; index < size; index++) {
      entries[grid.cellNumber(cells[index])] = UNREACHED;
    }
    size = 0;
    terrain = newTerrain;
    grid = terrain.grid;
    int count = grid.width * grid.height;
    if (entries.length < count) {
      cells = new int[count + 1];
      entries = new long[count];
      Arrays.fill(entries, UNREACHED);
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
      int point = open.take();
      long entry = entries[grid.cellNumber(point)];
      if (entry >> ARRIVAL_BITS == cost) {
        if (terrain.isPlain) {
          scan(point, cost, (int) entry & ARRIVAL);
        } else {
          step(point, cost);
        }
      }
    }
  }

  /** The cost of any cell, or -1 if it is not in the field. */
  public long cost(int x, int y) {
    long entry = size > 0 && grid.contains(x, y) ? entries[y * grid.width + x] : UNREACHED;
    return entry == UNREACHED ? -1 : entry >> ARRIVAL_BITS;
  }

  public boolean cameByLink(int point) {
    return (entries[grid.cellNumber(point)] & ARRIVAL) == BY_LINK;
  }

  /** The cell from which the flood came to one of the field; for the origin, itself. */
  public int previous(int point) {
    long entry = entries[grid.cellNumber(point)];
    if (!cameByLink(point)) {
      return Point.moved(point, (int) entry & ARRIVAL, -1);
    }
    Links links = isInward ? terrain.linksOut : terrain.linksIn;
    for (int link = links.first(point); links.isAt(link, point); link++) {
      int far = links.far(link);
      long before = cost(Point.x(far), Point.y(far));
      if (before >= 0 && before + price(links, link) == entry >> ARRIVAL_BITS) {
        return far;
      }
    }
    return point;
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

  /** Positive even if the data is false, so that no way is a loop. */
  private long price(Links links, int link) {
    return Math.max(1, links.weight(link)) * terrain.straight;
  }

  private void offer(int point, long cost, int arrival) {
    if (lower(point, arrival, 1, cost, 0) > 0) {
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
      if (lower(point, sweep, 1, cost, 0) == 0) {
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
    int steps = Jump.steps(jump);
    int first = Point.moved(from, direction, 1);
    if (lower(first, direction, steps, cost + Cost.STRAIGHT, Cost.STRAIGHT) == steps
        && Jump.findsJumpPoint(jump)) {
      open.add(cost + steps * Cost.STRAIGHT, Point.moved(from, direction, steps));
    }
  }

  /** Lowers up to {@code count} cells of a line, and returns how many before one was no dearer. */
  private int lower(int first, int arrival, int count, long firstCost, long step) {
    int point = first;
    long cost = firstCost;
    for (int done = 0; done < count; done++) {
      int cell = grid.cellNumber(point);
      long old = entries[cell];
      if (cost > limit || cost >= old >> ARRIVAL_BITS) {
        return done;
      }
      entries[cell] = (cost << ARRIVAL_BITS) | arrival;
      cells[size] = point;
      size += old == UNREACHED ? 1 : 0;
      point = Point.moved(point, arrival & 7, 1);
      cost += step;
    }
    return count;
  }
}
