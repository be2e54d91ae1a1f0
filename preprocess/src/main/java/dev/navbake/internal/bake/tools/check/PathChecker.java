package dev.navbake.internal.bake.tools.check;

import dev.navbake.Movement;
import dev.navbake.PathStatus;
import dev.navbake.internal.bake.core.Grid;
import java.util.List;
import java.util.Optional;

/** Judges an answer of {@code find} by walking it. It shares no code with the engines. */
public final class PathChecker {
  /** {@code length()} is a double, which may be rounded in another order than ours. */
  private static final int LENGTH_ULPS = 4;

  /** Whether a unit at (x, y) may step to the neighbour (x + dx, y + dy). */
  @FunctionalInterface
  interface StepTest {
    boolean allows(int x, int y, int dx, int dy);
  }

  private final Grid grid;
  private final StepRule rule;

  public PathChecker(Grid grid, Movement movement) {
    this.grid = grid;
    rule = new StepRule(grid, movement);
  }

  /**
   * Says what is wrong with an answer, or nothing if it is right.
   *
   * @param shortest what {@link Dijkstra#stepsTo} says of the query
   */
  public Optional<String> fault(Query query, Answer answer, Optional<Steps> shortest) {
    Optional<String> outcome = outcomeFault(query, answer, shortest.isPresent());
    if (outcome.isPresent() || shortest.isEmpty()) {
      return outcome;
    }
    return walkFault(answer.points()).or(() -> costFault(answer, shortest.get()));
  }

  /** Judges the status and the ends, which is the same on any kind of map. */
  Optional<String> outcomeFault(Query query, Answer answer, boolean reachable) {
    PathStatus expected = expectedStatus(query, reachable);
    if (answer.status() != expected) {
      return Optional.of("the status is " + answer.status() + ", not " + expected);
    }
    if (reachable) {
      return endFault(query, answer.points());
    }
    return answer.points().isEmpty() && answer.length() == 0 && answer.cost() == 0
        ? Optional.empty()
        : Optional.of("the path is not empty, though the status is " + expected);
  }

  /** Says why points are not the turns of a legal walk, or nothing if they are. */
  public Optional<String> walkFault(List<Cell> points) {
    return walkFault(points, rule::allows);
  }

  /** The same, by another judge of single steps. */
  Optional<String> walkFault(List<Cell> points, StepTest steps) {
    int lastDx = 0;
    int lastDy = 0;
    for (int index = 1; index < points.size(); index++) {
      Cell from = points.get(index - 1);
      Cell to = points.get(index);
      int across = Math.abs(to.x() - from.x());
      int down = Math.abs(to.y() - from.y());
      int dx = Integer.signum(to.x() - from.x());
      int dy = Integer.signum(to.y() - from.y());
      if (from.equals(to)) {
        return Optional.of("the point " + to + " is repeated");
      }
      if (across != 0 && down != 0 && across != down) {
        return Optional.of(from + " and " + to + " are not on one straight or diagonal line");
      }
      if (dx == lastDx && dy == lastDy) {
        return Optional.of("the point " + from + " is no turn");
      }
      for (int x = from.x(), y = from.y(); x != to.x() || y != to.y(); x += dx, y += dy) {
        if (!steps.allows(x, y, dx, dy)) {
          String step = new Cell(x, y) + " to " + new Cell(x + dx, y + dy);
          return Optional.of("the step from " + step + " is illegal under " + rule.movement());
        }
      }
      lastDx = dx;
      lastDy = dy;
    }
    return Optional.empty();
  }

  private PathStatus expectedStatus(Query query, boolean reachable) {
    if (!isOnMap(query.startX(), query.startY()) || !isOnMap(query.goalX(), query.goalY())) {
      return PathStatus.OUT_OF_BOUNDS;
    }
    if (!grid.isOpen(query.startX(), query.startY())) {
      return PathStatus.START_BLOCKED;
    }
    if (!grid.isOpen(query.goalX(), query.goalY())) {
      return PathStatus.GOAL_BLOCKED;
    }
    return reachable ? PathStatus.FOUND : PathStatus.NO_PATH;
  }

  private boolean isOnMap(int x, int y) {
    return x >= 0 && y >= 0 && x < grid.width() && y < grid.height();
  }

  private static Optional<String> endFault(Query query, List<Cell> points) {
    if (points.isEmpty()) {
      return Optional.of("the path is empty, though the status is FOUND");
    }
    Cell first = points.get(0);
    Cell last = points.get(points.size() - 1);
    return Query.of(first, last).equals(query)
        ? Optional.empty()
        : Optional.of("the path runs from " + first + " to " + last);
  }

  private static Optional<String> costFault(Answer answer, Steps shortest) {
    int straight = 0;
    int diagonal = 0;
    List<Cell> points = answer.points();
    for (int index = 1; index < points.size(); index++) {
      int across = Math.abs(points.get(index).x() - points.get(index - 1).x());
      int down = Math.abs(points.get(index).y() - points.get(index - 1).y());
      straight += Math.abs(across - down);
      diagonal += Math.min(across, down);
    }
    Steps walked = new Steps(straight, diagonal);
    if (!walked.equals(shortest)) {
      return Optional.of("the path takes " + walked + ", but a shortest one takes " + shortest);
    }
    double length = walked.length();
    return Math.abs(answer.length() - length) <= LENGTH_ULPS * Math.ulp(length)
        ? Optional.empty()
        : Optional.of("length() is " + answer.length() + ", but the path is " + length + " long");
  }
}
