package dev.navbake.internal.search;

import dev.navbake.internal.format.GridBits;
import dev.navbake.internal.grid.Direction;
import dev.navbake.internal.grid.Jump;
import dev.navbake.internal.grid.Jumps;
import dev.navbake.internal.grid.MoveRule;
import dev.navbake.internal.grid.Point;

/**
 * Finds the jump points that follow a cell, over any source of jumps. The one-turn path, sweep
 * first, leads to each. They are listed with no branch on whether a ray found one, since that is a
 * coin toss.
 */
public class JumpScanner {
  /** A goal that is off every map. */
  public static final int NO_GOAL = Point.of(0x7FFF, 0x7FFF);

  final GridBits grid;
  private final MoveRule rule;
  private final Jumps jumps;
  private final boolean prunes;
  private final boolean checksSweeps;

  /** Each jump point above its arrival. */
  private final long[] found;

  private int count;

  /**
   * A scanner that {@code prunes} jumps over the jump points of a sweep, and lists those of their
   * rays in their place: the intermediate pruning of Harabor and Grastien (2014).
   */
  public JumpScanner(GridBits grid, Jumps jumps, boolean prunes) {
    this.grid = grid;
    this.jumps = jumps;
    this.prunes = prunes;
    rule = grid.rule;
    checksSweeps = !prunes || rule.cutsCorners();
    found = new long[mostFound(grid)];
  }

  /** A row is crossed by two sweeps at most, and each sends out two rays there. */
  static int mostFound(GridBits grid) {
    return 4 * grid.height + 2 * Direction.COUNT;
  }

  /** The scanner of online JPS. */
  static JumpScanner online(GridBits grid) {
    return grid.rule == MoveRule.NO_CORNER_CUTTING
        ? new GridScanner(grid)
        : new JumpScanner(grid, grid, true);
  }

  /** How many jump points the latest scan found. */
  public int count() {
    return count;
  }

  /** A jump point above its arrival. */
  long found(int index) {
    return found[index];
  }

  public int point(int index) {
    return (int) (found[index] >> 3);
  }

  public int arrival(int index) {
    return (int) found[index] & 7;
  }

  /** Follows a set of moves from a cell. Stops and returns true if one of them meets the goal. */
  public boolean scan(int from, int moves, int goal) {
    count = 0;
    int rays = moves & rule.rays();
    for (int sweeps = moves & rule.sweeps(); sweeps != 0; sweeps &= sweeps - 1) {
      int sweep = Direction.first(sweeps);
      int left = rule.rayOf(sweep, -1);
      int right = rule.rayOf(sweep, 1);
      if (meetsGoal(from, sweep, sweep(from, sweep, left, right, rays), goal)) {
        return true;
      }
      rays &= ~((1 << left) | (1 << right));
    }
    for (; rays != 0; rays &= rays - 1) {
      int ray = Direction.first(rays);
      int jump = jumps.ray(Point.x(from), Point.y(from), ray);
      if (meetsGoal(from, ray, Jump.steps(jump), goal)) {
        return true;
      }
      list(Point.moved(from, ray, Jump.steps(jump)), ray, jump & 1);
    }
    return false;
  }

  /** Whether a run meets the goal, or is a sweep that crosses its row or column and a ray does. */
  boolean meetsGoal(int from, int direction, int steps, int goal) {
    int across = (Point.x(goal) - Point.x(from)) * Direction.dx(direction);
    int down = (Point.y(goal) - Point.y(from)) * Direction.dy(direction);
    // The lesser of the two for a diagonal; for a straight, the one that is not 0.
    int along = across + down - (Math.max(across, down) & -(direction & 1));
    return (along | (steps - along)) >= 0
        && meetsGoalAt(Point.moved(from, direction, along), direction, goal);
  }

  private boolean meetsGoalAt(int pivot, int direction, int goal) {
    if (pivot == goal || !rule.isSweep(direction)) {
      return pivot == goal;
    }
    int jump = jumps.ray(Point.x(pivot), Point.y(pivot), Point.direction(pivot, goal));
    return Jump.steps(jump) >= Point.stepsBetween(pivot, goal);
  }

  /** Follows a sweep, with only {@code firstRays} from its first cell. Returns its steps. */
  int sweep(int from, int sweep, int left, int right, int firstRays) {
    int sweepStep = Point.moved(0, sweep, 1);
    int leftStep = Point.moved(0, left, 1);
    int rightStep = Point.moved(0, right, 1);
    int takesLeft = (firstRays >> left) & 1;
    int takesRight = (firstRays >> right) & 1;
    int point = from;
    int steps = 0;
    while (true) {
      long fork = jumps.fork(Point.x(point), Point.y(point), sweep, left, right);
      list(point + Jump.steps(Jump.left(fork)) * leftStep, left, Jump.left(fork) & takesLeft);
      list(point + Jump.steps(Jump.right(fork)) * rightStep, right, Jump.right(fork) & takesRight);
      int jump = Jump.onward(fork);
      steps += Jump.steps(jump);
      point += Jump.steps(jump) * sweepStep;
      // Only false data stands still or goes farther than the map does.
      if (!Jump.findsJumpPoint(jump) || jump < Jump.toJumpPoint(1) || steps > grid.height) {
        break;
      }
      if (checksSweeps && endsSweep(point, sweep)) {
        list(point, sweep, 1);
        break;
      }
      takesLeft = 1;
      takesRight = 1;
    }
    return steps;
  }

  private boolean endsSweep(int point, int sweep) {
    return !prunes || rule.hasForcedNeighbour(sweep, grid.window(Point.x(point), Point.y(point)));
  }

  /** Lists a jump point if {@code isFound} is 1, and not if it is 0. */
  final void list(int point, int arrival, int isFound) {
    found[count] = ((long) point << 3) | arrival;
    count += isFound;
  }
}
