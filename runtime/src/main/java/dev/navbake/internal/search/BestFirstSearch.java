package dev.navbake.internal.search;

import dev.navbake.internal.format.GridBits;
import dev.navbake.internal.grid.Cost;
import dev.navbake.internal.grid.MoveRule;
import dev.navbake.internal.grid.PointList;
import dev.navbake.internal.map.Reach;
import java.util.Arrays;

/**
 * The one A* loop, for every engine that searches. A subclass says what a node's successors are.
 *
 * <p>A node that is reached gets the next <em>slot</em>, and slot 0 is the start. The table from
 * nodes to slots is never cleared: an entry counts only if that slot names the node in turn. One
 * turn at most lies between a node and its parent.
 */
public abstract class BestFirstSearch implements Router {
  static final int START = 0;

  private static final int NODE = 0;
  private static final int POINT = 1;
  private static final int LINK = 2;
  private static final int ARRIVALS = 3;
  private static final int FIELDS = 4;

  /** ARRIVALS holds those still to be expanded in its low byte, and those done in the next. */
  private static final int PENDING = 0xFF;

  /** Marks a slot in the queue whose key comes from the guidance. */
  private static final int GUIDED = Integer.MIN_VALUE;

  final GridBits grid;
  final MoveRule rule;
  int goal;

  /** Null if the caller has seen to it that a path exists. */
  private final Reach reach;

  private final boolean mergesTies;
  private final OpenList open = new OpenList();
  private final int[] slotOfNode;
  private int[] slots;
  private long[] costs;
  private int slotCount;
  private int expanded;
  private long bestCost;
  private int goalLink;
  private Guidance guidance;

  /**
   * Plain JPS may keep any one of equally cheap arrivals at a node. A search that also prunes by
   * baked data must merge them, since that data may count on a particular one.
   */
  BestFirstSearch(GridBits grid, Reach reach, int nodeCount, boolean mergesTies) {
    this.grid = grid;
    this.reach = reach;
    this.mergesTies = mergesTies;
    rule = grid.rule;
    slotOfNode = new int[nodeCount];
    costs = new long[1 + Math.min(nodeCount, 4096)];
    slots = new int[FIELDS * costs.length];
  }

  /** Prepares for a new goal, and returns the start's node, or -1 if it is to be none. */
  abstract int begin(int start);

  /** Calls {@link #offer} for each successor, or {@link #finish}. */
  abstract void expand(int slot, int arrivals);

  /** A lower bound on the cost to the goal, which falls by no more than a step costs. */
  long estimate(int point) {
    return rule.distance(point, goal);
  }

  /** Makes later routes take better estimates, or with null none. */
  final void guideBy(Guidance newGuidance) {
    guidance = newGuidance;
  }

  @Override
  public final long route(int start, int goal, int budget) {
    expanded = 0;
    slotCount = 0;
    if (reach != null && !reach.connects(start, goal)) {
      return NO_PATH;
    }
    this.goal = goal;
    open.clear();
    bestCost = Cost.INFINITE;
    int node = begin(start);
    if (node >= 0) {
      slotOfNode[node] = START;
    }
    slots[NODE] = node;
    slotCount = 1;
    enqueue(START, start, 0, link(START, 0), PENDING);
    if (start == goal) {
      finish(START, 0);
    }
    return resume(budget);
  }

  @Override
  public final long resume(int budget) {
    int left = budget;
    while (open.leastKey() < bestCost) {
      if (left == 0) {
        return PAUSED;
      }
      long key = open.leastKey();
      int item = open.take();
      int slot = item & ~GUIDED;
      int arrivals = slots[FIELDS * slot + ARRIVALS];
      int pending = arrivals & PENDING;
      if (pending != 0 && (guidance == null || isDue(slot, key, item != slot))) {
        slots[FIELDS * slot + ARRIVALS] = (arrivals - pending) | (pending << 8);
        left--;
        expanded++;
        expand(slot, pending);
      }
    }
    return bestCost == Cost.INFINITE ? NO_PATH : bestCost;
  }

  /**
   * Whether a node that has come up is to be expanded. The guidance is slow, so it is asked only
   * now, and the node goes back into the queue if its key rises. If the guidance knows the rest of
   * the way, the search ends here.
   */
  private boolean isDue(int slot, long key, boolean isGuided) {
    long estimate = isGuided ? key - costs[slot] : guidance.estimate(point(slot));
    if (costs[slot] + estimate > key) {
      open.add(costs[slot] + estimate, slot | GUIDED);
      return false;
    }
    if (guidance.finishes(point(slot), estimate) && finish(slot, estimate)) {
      goal = point(slot);
      return false;
    }
    return true;
  }

  /** Names a parent, and whether the way from it takes its ray before its sweep (1) or not (0). */
  static int link(int parentSlot, int rayFirst) {
    return (parentSlot << 1) | rayFirst;
  }

  /** Reaches a node at a cost. {@link #expand} gets back {@code arrival}, a set of up to 8 bits. */
  final void offer(int node, int point, long cost, int link, int arrival) {
    int slot = slotOfNode[node];
    if (slot >= slotCount || slots[FIELDS * slot + NODE] != node) {
      enqueue(newSlot(node), point, cost, link, arrival);
    } else if (cost <= costs[slot]) {
      int arrivals = slots[FIELDS * slot + ARRIVALS];
      if (cost < costs[slot]) {
        // An expanded node keeps its parent, so even false data cannot make the links a loop.
        if (arrivals <= PENDING) {
          enqueue(slot, point, cost, link, arrival);
        }
      } else if (mergesTies && (arrivals & (arrival | (arrival << 8))) == 0) {
        enqueue(slot, point, cost, slots[FIELDS * slot + LINK], arrivals | arrival);
      }
    }
  }

  /** Reaches the goal from a slot at a further cost. Returns whether no way so far was as short. */
  final boolean finish(int slot, long furtherCost) {
    if (costs[slot] + furtherCost >= bestCost) {
      return false;
    }
    bestCost = costs[slot] + furtherCost;
    goalLink = link(slot, 0);
    return true;
  }

  /** Reaches the goal from a slot by the one-turn path, which ends the search. */
  final void finishDirectly(int slot) {
    finish(slot, rule.distance(point(slot), goal));
  }

  @Override
  public final void trace(PointList path) {
    path.resize(0);
    path.add(goal);
    for (int link = traceEnd(path, goalLink); ; link = slots[FIELDS * (link >> 1) + LINK]) {
      traceBack(path, point(link >> 1), link & 1);
      if (link >> 1 == START) {
        break;
      }
    }
    path.reverse();
  }

  /**
   * May trace back from the goal to a point short of the last slot; returns the link from there.
   */
  int traceEnd(PointList path, int link) {
    return link;
  }

  /** Extends a path that is being traced backward to the point before its last. */
  void traceBack(PointList path, int from, int rayFirst) {
    int to = path.get(path.size() - 1);
    int pivot = rule.pivot(from, to);
    // The two orders turn at opposite corners of a parallelogram.
    path.extend(pivot + ((from + to - 2 * pivot) & -rayFirst), from);
  }

  @Override
  public final int expanded() {
    return expanded;
  }

  /** Replaces {@code points} with the cells that the latest route expanded. */
  public final void listExpanded(PointList points) {
    points.resize(0);
    for (int slot = 0; slot < slotCount; slot++) {
      if (slots[FIELDS * slot + ARRIVALS] > PENDING) {
        points.add(point(slot));
      }
    }
  }

  final int node(int slot) {
    return slots[FIELDS * slot + NODE];
  }

  final int point(int slot) {
    return slots[FIELDS * slot + POINT];
  }

  final long cost(int slot) {
    return costs[slot];
  }

  private int newSlot(int node) {
    if (slotCount == costs.length) {
      costs = Arrays.copyOf(costs, 2 * slotCount);
      slots = Arrays.copyOf(slots, 2 * FIELDS * slotCount);
    }
    slotOfNode[node] = slotCount;
    slots[FIELDS * slotCount + NODE] = node;
    return slotCount++;
  }

  private void enqueue(int slot, int point, long cost, int link, int arrivals) {
    slots[FIELDS * slot + POINT] = point;
    slots[FIELDS * slot + LINK] = link;
    slots[FIELDS * slot + ARRIVALS] = arrivals;
    costs[slot] = cost;
    open.add(cost + estimate(point), slot);
  }
}
