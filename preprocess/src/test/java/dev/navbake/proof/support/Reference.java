package dev.navbake.proof.support;

import static org.junit.jupiter.api.Assertions.fail;

import dev.navbake.GridPath;
import dev.navbake.Movement;
import dev.navbake.PathFinder;
import dev.navbake.PathStatus;
import dev.navbake.internal.bake.core.Grid;
import dev.navbake.internal.bake.tools.check.Answer;
import dev.navbake.internal.bake.tools.check.Cell;
import dev.navbake.internal.bake.tools.check.Dijkstra;
import dev.navbake.internal.bake.tools.check.PathChecker;
import dev.navbake.internal.bake.tools.check.Query;
import dev.navbake.internal.bake.tools.check.Steps;
import java.util.Optional;

/** The right answers on one map, from the reference Dijkstra. For one thread. */
public final class Reference {
  public final Grid grid;
  public final Movement movement;

  private final Dijkstra dijkstra;
  private final PathChecker checker;
  private Cell start;

  public Reference(Grid grid, Movement movement) {
    this.grid = grid;
    this.movement = movement;
    dijkstra = new Dijkstra(grid, movement);
    checker = new PathChecker(grid, movement);
  }

  /** Queries in a row from one start share a run. */
  public Optional<Steps> shortest(Query query) {
    Cell from = new Cell(query.startX(), query.startY());
    if (!from.equals(start)) {
      start = from;
      dijkstra.startAt(from.x(), from.y());
    }
    return dijkstra.stepsTo(query.goalX(), query.goalY());
  }

  /** Fails unless this is what {@code find} must give. */
  public void check(PathFinder finder, Query query, PathStatus status, GridPath path) {
    checker
        .fault(query, Answer.of(status, path), shortest(query))
        .ifPresent(fault -> fail(fault + " in " + path + ": " + describe(finder, query)));
  }

  /** Runs {@code find}, and fails unless it is right. */
  public PathStatus checkFind(PathFinder finder, Query query, GridPath path) {
    PathStatus status =
        finder.find(query.startX(), query.startY(), query.goalX(), query.goalY(), path);
    check(finder, query, status, path);
    return status;
  }

  /** All that it takes to repeat a query. */
  public String describe(PathFinder finder, Query query) {
    boolean small = grid.width() * grid.height() <= 10_000;
    return finder.engine() + ", " + movement + ", " + query + (small ? Maps.draw(grid) : "");
  }
}
