package dev.navbake.internal.search;

import dev.navbake.internal.format.Arc;
import dev.navbake.internal.format.EndLookup;
import dev.navbake.internal.format.GridBits;
import dev.navbake.internal.format.JumpPoints;
import dev.navbake.internal.format.Lists;
import dev.navbake.internal.grid.Direction;
import dev.navbake.internal.grid.MoveRule;
import dev.navbake.internal.grid.Point;
import java.util.Arrays;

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

  /** For each flagged node, its cost to the goal and its arc to the last corner. */
  private final CostTable flagged;

  private int[] emitters = new int[256];
  private int emitterCount;

  EndNodes(GridBits grid, JumpPoints jumpPoints, EndLookup lookup) {
    this.grid = grid;
    this.jumpPoints = jumpPoints;
    this.lookup = lookup;
    rule = grid.rule;
    flagged = new CostTable(jumpPoints.count());
  }

  void flag(int goal) {
    flagged.clear();
    for (int sweeps = rule.sweeps(); sweeps != 0; sweeps &= sweeps - 1) {
      findEmitters(goal, Direction.first(sweeps));
      for (int index = 0; index < emitterCount; index++) {
        flagEmitter(emitters[index], goal);
      }
    }
  }

  boolean isFlagged(int node) {
    return flagged.cost(node) < CostTable.UNSET;
  }

  long costToGoal(int node) {
    return flagged.cost(node);
  }

  /** The arc from a flagged node to the last corner before the goal, which may be itself. */
  int arcToLastCorner(int node) {
    return flagged.tag(node);
  }

  private void flagEmitter(int emitter, int goal) {
    int point = lookup.point(emitter);
    int state = lookup.state(emitter);
    int corner = jumpPoints.nodeAt(point);
    long cost = rule.distance(point, goal);
    flagged.lower(corner, cost, Arc.of(corner, 0, 0));
    Lists incoming = lookup.incoming;
    for (int at = incoming.start(state), end = incoming.start(state + 1); at < end; at += 4) {
      int arc = incoming.i32(at);
      long through = cost + rule.distance(jumpPoints.point(Arc.node(arc)), point);
      flagged.lower(Arc.node(arc), through, Arc.of(corner, 0, Arc.rayFirst(arc)));
    }
  }

  private void findEmitters(int goal, int sweep) {
    int oneEnd = listAtWall(goal, sweep, -1);
    int otherEnd = listAtWall(goal, sweep, 1);
    int end = lookup.emitters.start(Math.max(oneEnd, otherEnd) + 1);
    int dx = Direction.dx(sweep);
    int dy = Direction.dy(sweep);
    int count = 0;
    for (int at = lookup.emitters.start(Math.min(oneEnd, otherEnd));
        at < end;
        at += EndLookup.EMITTER_BYTES) {
      int point = lookup.point(at);
      int down = (Point.y(goal) - Point.y(point)) * dy;
      int steps = dx == 0 ? down : Math.min(down, (Point.x(goal) - Point.x(point)) * dx);
      if (count == emitters.length) {
        emitters = Arrays.copyOf(emitters, 2 * count);
      }
      emitters[count] = at;
      count += ~(steps | (lookup.reach(at) - steps)) >>> 31;
    }
    emitterCount = count;
  }

  /** The list of the farthest cell from which one ray of a sweep runs to the goal. */
  private int listAtWall(int goal, int sweep, int side) {
    int back = Direction.opposite(rule.rayOf(sweep, side));
    int wall = Point.moved(goal, back, grid.clearance(Point.x(goal), Point.y(goal), back));
    return lookup.listOf(Point.x(wall), Point.y(wall), sweep);
  }
}
