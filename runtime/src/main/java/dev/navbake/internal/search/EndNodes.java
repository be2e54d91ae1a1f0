package dev.navbake.internal.search;

import dev.navbake.internal.format.Arc;
import dev.navbake.internal.format.EndLookup;
import dev.navbake.internal.format.GridBits;
import dev.navbake.internal.format.JumpPoints;
import dev.navbake.internal.format.Lists;
import dev.navbake.internal.grid.Direction;
import dev.navbake.internal.grid.MoveRule;
import dev.navbake.internal.grid.Point;

/**
 * The backward look-up of BLJPS5. It flags each node with a one-turn path to the goal, and each
 * node whose arc to one of those was pruned.
 *
 * <pre>
 * n . . . .    The last ray lies in the goal's row or column, between the walls. The sweeps
 * . \ . . .    that cross it start on a range of lines, whose emitters are consecutive.
 * # - + - g
 * </pre>
 */
final class EndNodes {
  private final GridBits grid;
  private final MoveRule rule;
  private final JumpPoints jumpPoints;
  private final EndLookup lookup;

  // A set that needs no clearing: a node's entry counts only if the entry names it in turn.
  private final int[] entryOfNode;
  private final int[] nodes;
  private final int[] arcs;
  private final long[] costs;
  private int count;

  EndNodes(GridBits grid, JumpPoints jumpPoints, EndLookup lookup) {
    this.grid = grid;
    this.jumpPoints = jumpPoints;
    this.lookup = lookup;
    rule = grid.rule;
    entryOfNode = new int[jumpPoints.count()];
    nodes = new int[entryOfNode.length];
    arcs = new int[entryOfNode.length];
    costs = new long[entryOfNode.length];
  }

  void flag(int goal) {
    count = 0;
    for (int sweeps = rule.sweeps(); sweeps != 0; sweeps &= sweeps - 1) {
      flagEmitters(goal, Direction.first(sweeps));
    }
    Lists incoming = lookup.incoming;
    for (int entry = 0, direct = count; entry < direct; entry++) {
      int corner = nodes[entry];
      int point = jumpPoints.point(corner);
      for (int at = incoming.start(corner), end = incoming.start(corner + 1); at < end; at += 4) {
        int arc = incoming.i32(at);
        long cost = costs[entry] + rule.distance(jumpPoints.point(Arc.node(arc)), point);
        put(Arc.node(arc), Arc.of(corner, 0, Arc.rayFirst(arc) != 0), cost);
      }
    }
  }

  boolean isFlagged(int node) {
    int entry = entryOfNode[node];
    return entry < count && nodes[entry] == node;
  }

  long costToGoal(int node) {
    return costs[entryOfNode[node]];
  }

  /** The arc from a flagged node to the last corner before the goal, which may be itself. */
  int arcToLastCorner(int node) {
    return arcs[entryOfNode[node]];
  }

  private void flagEmitters(int goal, int sweep) {
    int oneEnd = listAtWall(goal, sweep, -1);
    int otherEnd = listAtWall(goal, sweep, 1);
    int end = lookup.emitters.start(Math.max(oneEnd, otherEnd) + 1);
    int dx = Direction.dx(sweep);
    int dy = Direction.dy(sweep);
    for (int at = lookup.emitters.start(Math.min(oneEnd, otherEnd));
        at < end;
        at += EndLookup.EMITTER_BYTES) {
      int point = lookup.point(at);
      int down = (Point.y(goal) - Point.y(point)) * dy;
      int steps = dx == 0 ? down : Math.min(down, (Point.x(goal) - Point.x(point)) * dx);
      if ((steps | (lookup.reach(at) - steps)) >= 0) {
        put(lookup.node(at), Arc.of(lookup.node(at), 0, false), rule.distance(point, goal));
      }
    }
  }

  /** The list of the farthest cell from which one ray of a sweep runs to the goal. */
  private int listAtWall(int goal, int sweep, int side) {
    int back = Direction.opposite(rule.rayOf(sweep, side));
    int wall = Point.moved(goal, back, grid.clearance(Point.x(goal), Point.y(goal), back));
    return lookup.listOf(Point.x(wall), Point.y(wall), sweep);
  }

  private void put(int node, int arc, long cost) {
    if (!isFlagged(node)) {
      entryOfNode[node] = count;
      nodes[count++] = node;
    } else if (cost >= costToGoal(node)) {
      return;
    }
    arcs[entryOfNode[node]] = arc;
    costs[entryOfNode[node]] = cost;
  }
}
