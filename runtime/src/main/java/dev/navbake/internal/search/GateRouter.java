package dev.navbake.internal.search;

import dev.navbake.internal.format.GateSide;
import dev.navbake.internal.format.GridBits;
import dev.navbake.internal.format.NavFile;
import dev.navbake.internal.format.Section;
import dev.navbake.internal.grid.Cost;
import dev.navbake.internal.grid.Point;
import dev.navbake.internal.grid.PointList;
import java.util.Arrays;

/**
 * Answers on any terrain. Unless its ends are close, some cheapest path leads from the start to one
 * of its gates, on to a hub, and from there through one of the goal's gates.
 */
final class GateRouter implements Router, Guide {
  private static final long FIRST_BASE = 1L << 62;

  /** The bits in which two points of one tile may differ. */
  private static final int WITHIN_TILE = 0x0007_0007;

  private final GridBits grid;
  private final GateSide outward;
  private final GateSide inward;
  private final CloseSearch close;
  private final int gateCount;

  /** More than any path through a hub costs. */
  private final long tooMuch;

  /**
   * The cost to the goal from each hub of its gates, and then from each gate that has been asked
   * about. Each goal has a lower base, so what earlier ones left reads as more than too much.
   */
  private final long[] toGoal;

  private final PointList goalHalf = new PointList();
  private long base;
  private int start;
  private int goal;
  private int startGate;
  private long byGates;
  private boolean meetsNoGate;

  /** No path has more runs than the map has cells, so this ends a trace of false data. */
  private int runsLeft;

  GateRouter(NavFile file) {
    grid = file.grid;
    outward = new GateSide(file.section(Section.GATES), /* isInward= */ false, grid);
    inward = new GateSide(file.section(Section.GATES), /* isInward= */ true, grid);
    close = new CloseSearch(file.terrain, inward);
    gateCount = outward.gateCount();
    tooMuch = Math.min(4 * outward.greatestCost() + 1, Cost.INFINITE);
    toGoal = new long[2 * gateCount];
  }

  @Override
  public long route(int start, int goal, int budget) {
    close.expanded = 0;
    if (!grid.isOpen(start) || !grid.isOpen(goal)) {
      return NO_PATH;
    }
    aimAt(goal);
    this.start = start;
    long best = base + tooMuch;
    for (outward.seek(start); outward.nextGate(); ) {
      long toGate = outward.costToGate();
      long cost = toGate + outward.gather(best - toGate, toGoal, false);
      startGate = cost < best ? outward.gate : startGate;
      best = cost;
    }
    byGates = unbased(best);
    return resume(budget);
  }

  @Override
  public long resume(int budget) {
    long cost = close.costFrom(start, byGates, budget);
    meetsNoGate = cost < byGates;
    return cost == Cost.INFINITE ? NO_PATH : cost;
  }

  @Override
  public void aimAt(int target) {
    goal = target;
    close.aimAt(target);
    base -= 2 * tooMuch;
    if (base < 0) {
      base = FIRST_BASE;
      Arrays.fill(toGoal, FIRST_BASE + 2 * tooMuch);
    }
    for (inward.seek(target); inward.nextGate(); ) {
      inward.scatter(base + inward.costToGate(), toGoal);
    }
  }

  @Override
  public long costFrom(int point) {
    long best = base + tooMuch;
    for (outward.seek(point); outward.nextGate(); ) {
      int known = gateCount + outward.gate;
      if (toGoal[known] > base + tooMuch) {
        toGoal[known] = outward.gather(base + tooMuch, toGoal, true);
      }
      best = Math.min(best, outward.costToGate() + toGoal[known]);
    }
    return close.costFrom(point, unbased(best), UNLIMITED);
  }

  /** Only false data gives less than the base. */
  private long unbased(long cost) {
    return cost >= base && cost < base + tooMuch ? cost - base : Cost.INFINITE;
  }

  @Override
  public int expanded() {
    return close.expanded;
  }

  @Override
  public void trace(PointList path) {
    runsLeft = grid.width * grid.height;
    path.resize(0);
    path.add(start);
    if (meetsNoGate) {
      for (int point = start; point != goal; point = close.after(point)) {
        extend(path, close.after(point), false);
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
      if (((point ^ before) & ~WITHIN_TILE) != 0) {
        side.seek(point);
        do {
          check(side.nextGate());
        } while (side.gate != gate);
      }
      before = point;
      point = Point.moved(point, side.directionToGate(), 1);
      extend(half, point, false);
    }
    for (int last = side.label(hub); label != last; ) {
      int arc = side.arc(label, hub);
      label = side.labelAfter(arc);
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
