package dev.navbake.internal.search;

import dev.navbake.internal.format.GridBits;
import dev.navbake.internal.grid.Direction;
import dev.navbake.internal.grid.Jump;
import dev.navbake.internal.grid.Jumps;
import dev.navbake.internal.grid.MoveRule;
import dev.navbake.internal.grid.Point;

/** Finds the jump points that follow a cell, over any source of jumps. */
public final class JumpScanner {
  public static final int NO_GOAL = -1;

  /** Is told of each jump point. The one-turn path, sweep first, leads to it. */
  public interface Visitor {
    void reach(int point, int arrival);
  }

  private final GridBits grid;
  private final MoveRule rule;
  private final Jumps jumps;
  private final boolean prunes;
  private final Visitor visitor;

  /**
   * A scanner that {@code prunes} jumps over the jump points of a sweep, and reports those of their
   * rays in their place: the intermediate pruning of Harabor and Grastien (2014).
   */
  public JumpScanner(GridBits grid, Jumps jumps, boolean prunes, Visitor visitor) {
    this.grid = grid;
    this.jumps = jumps;
    this.prunes = prunes;
    this.visitor = visitor;
    rule = grid.rule;
  }

  /** Follows a set of moves from a cell. Stops and returns true if one of them meets the goal. */
  public boolean scan(int from, int moves, int goal) {
    int x = Point.x(from);
    int y = Point.y(from);
    int toward = goal == NO_GOAL ? -1 : firstMove(from, goal);
    for (int rays = moves & rule.rays(); rays != 0; rays &= rays - 1) {
      int ray = Direction.first(rays);
      int jump = jumps.ray(x, y, ray);
      if (ray == toward && Jump.steps(jump) >= Point.stepsBetween(from, goal)) {
        return true;
      }
      report(from, ray, jump);
    }
    for (int sweeps = moves & rule.sweeps(); sweeps != 0; sweeps &= sweeps - 1) {
      int sweep = Direction.first(sweeps);
      int steps = sweep(x, y, sweep);
      if (sweep == toward && meetsGoal(from, steps, goal)) {
        return true;
      }
    }
    return false;
  }

  /** The first move of the one-turn path between two different cells. */
  int firstMove(int from, int to) {
    int dx = Point.x(to) - Point.x(from);
    int dy = Point.y(to) - Point.y(from);
    return Direction.of(rule.hasDiagonals() || dy == 0 ? dx : 0, dy);
  }

  /**
   * Whether a run of so many steps along the {@link #firstMove} meets the goal, or meets its row or
   * column at a cell whose ray then does.
   */
  boolean meetsGoal(int from, int steps, int goal) {
    int pivot = rule.pivot(from, goal);
    if (pivot == from || pivot == goal) {
      return steps >= Point.stepsBetween(from, goal);
    }
    if (steps < Point.stepsBetween(from, pivot)) {
      return false;
    }
    int jump = jumps.ray(Point.x(pivot), Point.y(pivot), firstMove(pivot, goal));
    return Jump.steps(jump) >= Point.stepsBetween(pivot, goal);
  }

  /** Follows a sweep, and returns how many steps it went. */
  private int sweep(int fromX, int fromY, int sweep) {
    int dx = Direction.dx(sweep);
    int dy = Direction.dy(sweep);
    int left = rule.rayOf(sweep, -1);
    int right = rule.rayOf(sweep, 1);
    int x = fromX;
    int y = fromY;
    int steps = 0;
    while (true) {
      int jump = jumps.sweep(x, y, sweep);
      steps += Jump.steps(jump);
      x = fromX + steps * dx;
      y = fromY + steps * dy;
      // Only false data stands still or leaves the map.
      if (!Jump.findsJumpPoint(jump) || jump < Jump.toJumpPoint(1) || !grid.contains(x, y)) {
        return steps;
      }
      int point = Point.of(x, y);
      if (!prunes || (rule.cutsCorners() && rule.hasForcedNeighbour(sweep, grid.window(x, y)))) {
        visitor.reach(point, sweep);
        return steps;
      }
      report(point, left, jumps.ray(x, y, left));
      report(point, right, jumps.ray(x, y, right));
    }
  }

  private void report(int from, int ray, int jump) {
    if (Jump.findsJumpPoint(jump)) {
      visitor.reach(Point.moved(from, ray, Jump.steps(jump)), ray);
    }
  }
}
