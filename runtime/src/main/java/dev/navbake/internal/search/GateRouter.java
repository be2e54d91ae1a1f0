package dev.navbake.internal.search;

import dev.navbake.internal.format.GateSide;
import dev.navbake.internal.format.GridBits;
import dev.navbake.internal.format.NavFile;
import dev.navbake.internal.format.Section;
import dev.navbake.internal.format.Terrain;
import dev.navbake.internal.grid.Cost;
import dev.navbake.internal.grid.Direction;
import dev.navbake.internal.grid.Point;
import dev.navbake.internal.grid.PointList;
import dev.navbake.internal.map.Reach;
import java.util.Arrays;

/**
 * Answers on any terrain. Some cheapest path leads from the start to one of its gates, on to a hub,
 * and from there through one of the goal's gates; or else it meets no gate, and lies in the tiles
 * that are close to the goal. Only from those tiles is there a search: A* from the goal backward.
 */
final class GateRouter implements Router, Guide {
  // A close cell's state: its cost, above this flag, above the direction of its step to the goal.
  private static final int EXPANDED = 8;
  private static final int COST_SHIFT = 4;

  private final Terrain terrain;
  private final GridBits grid;
  private final Reach reach;
  private final GateSide outward;
  private final GateSide inward;
  private final int gateCount;

  /** More than any path through a hub costs. */
  private final long tooMuch;

  /**
   * The cost to the goal from each hub of its gates, and then from each gate that a guide has met.
   * Each goal adds a lower base, so what earlier ones left reads as more than too much.
   */
  private final long[] toGoal;

  private final long[] states;
  private final OpenList open = new OpenList();
  private final PointList goalHalf = new PointList();
  private long base;
  private int start;
  private int goal;
  private int startGate;
  private long byGates;

  /** The first close cell that was asked about, at which the search aims; -1 before that. */
  private int target;

  private int expanded;
  private boolean meetsNoGate;

  /** No path has more runs than the map has cells, so this ends a trace of false data. */
  private int runsLeft;

  GateRouter(NavFile file, Reach reach) {
    this.reach = reach;
    terrain = file.terrain;
    grid = file.grid;
    outward = new GateSide(file.section(Section.GATES), /* isInward= */ false, grid);
    inward = new GateSide(file.section(Section.GATES), /* isInward= */ true, grid);
    gateCount = inward.gateCount();
    tooMuch = 4 * Math.min(inward.greatestCost(), Cost.INFINITE / 4) + 1;
    toGoal = new long[2 * gateCount];
    states = new long[inward.mostCloseCells()];
  }

  @Override
  public long route(int start, int goal, int budget) {
    expanded = 0;
    if (!grid.isOpen(start) || !grid.isOpen(goal)) {
      return NO_PATH;
    }
    aimAt(goal);
    long best = base + tooMuch;
    for (outward.seek(start); outward.nextGate(); ) {
      long toGate = outward.costToGate();
      long cost = toGate + outward.gather(best - toGate, toGoal, /* isWhole= */ false);
      startGate = cost < best ? outward.gate : startGate;
      best = cost;
    }
    // With no way by the gates, a search for a goal that is cut off would fill the close tiles.
    if (best == base + tooMuch && !reach.connects(start, goal)) {
      return NO_PATH;
    }
    return searchFrom(start, best, budget);
  }

  @Override
  public void aimAt(int newGoal) {
    goal = newGoal;
    target = -1;
    base -= 2 * tooMuch;
    if (base < 0) {
      base = 1L << 62;
      Arrays.fill(toGoal, base + 2 * tooMuch);
    }
    inward.centreOn(goal);
    for (inward.seek(goal); inward.nextGate(); ) {
      inward.scatter(base + inward.costToGate(), toGoal);
    }
  }

  @Override
  public long costFrom(int point) {
    long best = base + tooMuch;
    for (outward.seek(point); outward.nextGate(); ) {
      int known = gateCount + outward.gate;
      if (toGoal[known] > base + tooMuch) {
        toGoal[known] = outward.gather(base + tooMuch, toGoal, /* isWhole= */ true);
      }
      if (toGoal[known] < best) {
        best = Math.min(best, outward.costToGate() + toGoal[known]);
      }
    }
    long cost = searchFrom(point, best, UNLIMITED);
    return cost < 0 ? Cost.INFINITE : cost;
  }

  /** {@code best} is the cost by gates with the base. Only false data makes it less than that. */
  private long searchFrom(int point, long best, int budget) {
    start = point;
    byGates = best >= base && best < base + tooMuch ? best - base : Cost.INFINITE;
    return resume(budget);
  }

  @Override
  public long resume(int budget) {
    int at = inward.closeIndex(start);
    long best = at < 0 ? byGates : search(at, budget);
    meetsNoGate = best < byGates;
    return best == Cost.INFINITE ? NO_PATH : best;
  }

  /** Goes on until no way from a close cell can beat the best that is known, or is PAUSED. */
  private long search(int at, int budget) {
    if (target < 0) {
      target = start;
      Arrays.fill(states, 0, inward.closeCells(), Cost.INFINITE << COST_SHIFT);
      open.clear();
      offer(goal, 0, 0);
    }
    for (int before = expanded; ; expand(open.take())) {
      long best = Math.min(byGates, states[at] >> COST_SHIFT);
      if (open.leastKey() >= best + estimate(start)) {
        return best;
      }
      if (expanded - before == budget) {
        return PAUSED;
      }
    }
  }

  private void expand(int point) {
    int at = inward.closeIndex(point);
    if ((states[at] & EXPANDED) == 0) {
      expanded++;
      long cost = (states[at] |= EXPANDED) >> COST_SHIFT;
      for (int moves = terrain.movesInto(point); moves != 0; moves &= moves - 1) {
        int direction = Direction.first(moves);
        long step = terrain.stepCost(point, direction);
        offer(Point.moved(point, direction, 1), cost + step, Direction.opposite(direction));
      }
    }
  }

  private void offer(int point, long cost, int direction) {
    int at = inward.closeIndex(point);
    // An expanded cell keeps its step, so even false data cannot make the search go round.
    if (at >= 0 && cost < states[at] >> COST_SHIFT && (states[at] & EXPANDED) == 0) {
      states[at] = (cost << COST_SHIFT) | direction;
      open.add(cost + estimate(point), point);
    }
  }

  private long estimate(int point) {
    return inward.closeScale() * terrain.walkBetween(target, point);
  }

  @Override
  public int expanded() {
    return expanded;
  }

  @Override
  public void trace(PointList path) {
    runsLeft = grid.width * grid.height;
    path.resize(0);
    path.add(start);
    if (meetsNoGate) {
      for (int point = start; point != goal; ) {
        point = Point.moved(point, (int) states[inward.closeIndex(point)] & 7, 1);
        extend(path, point, false);
      }
      return;
    }
    // Scattering kept only costs. To find which gate gave the hub its own, scatter them again.
    int hub = outward.bestHub;
    long cost = toGoal[hub]++;
    for (inward.seek(goal); toGoal[hub] != cost; ) {
      check(inward.nextGate());
      inward.scatter(base + inward.costToGate(), toGoal);
    }
    goalHalf.resize(0);
    goalHalf.add(goal);
    traceToHub(inward, inward.gate, hub, goalHalf);
    traceToHub(outward, startGate, hub, path);
    for (int index = goalHalf.size() - 1; index > 0; index--) {
      path.append(goalHalf.get(index - 1), goalHalf.endsLink(index));
    }
  }

  /** Extends a list of one cell to one of its gates, and on by arcs to one of that gate's hubs. */
  private void traceToHub(GateSide side, int gate, int hub, PointList half) {
    int label = side.label(gate);
    int point = half.get(0);
    for (int before = ~point; point != side.point(label); ) {
      side.moveWithinTile(point);
      // Two points of one tile differ only in the low three bits of each half.
      if (((point ^ before) & ~0x0007_0007) != 0) {
        side.seek(point);
        do {
          check(side.nextGate());
        } while (side.gate != gate);
      }
      before = point;
      point = Point.moved(point, side.directionToGate(), 1);
      extend(half, point, false);
    }
    int entry = gate == hub ? 0 : side.entryOf(label, hub);
    for (int last = side.label(hub); label != last; ) {
      int arc = side.arc(label, entry);
      label = side.labelAfter(arc);
      entry = side.entryAfter(entry, label);
      int runs = 0;
      for (int run; (run = side.run(arc, runs)) != 0; runs++) {
        point = Point.moved(point, run & 7, run >> 3);
        extend(half, point, false);
      }
      if (runs == 0) {
        point = side.point(label);
        extend(half, point, true);
      }
    }
  }

  private void extend(PointList half, int point, boolean byLink) {
    check(runsLeft-- > 0 && grid.contains(Point.x(point), Point.y(point)));
    half.append(point, byLink);
  }

  private static void check(boolean holds) {
    if (!holds) {
      throw new IndexOutOfBoundsException("a way of the gates leads nowhere");
    }
  }
}
