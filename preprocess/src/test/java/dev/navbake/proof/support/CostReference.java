package dev.navbake.proof.support;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import dev.navbake.GridPath;
import dev.navbake.Movement;
import dev.navbake.PathFinder;
import dev.navbake.PathStatus;
import dev.navbake.internal.bake.core.Layout;
import dev.navbake.internal.bake.tools.check.Answer;
import dev.navbake.internal.bake.tools.check.Cell;
import dev.navbake.internal.bake.tools.check.CostChecker;
import dev.navbake.internal.bake.tools.check.CostDijkstra;
import dev.navbake.internal.bake.tools.check.Ground;
import dev.navbake.internal.bake.tools.check.Price;
import dev.navbake.internal.bake.tools.check.Query;
import java.util.Optional;

/** The right answers on any level, for a unit of any size. For one thread. */
public final class CostReference {
  private static final int MOST_CELLS_DRAWN = 2_500;

  public final Ground ground;
  public final CostChecker checker;

  private final Layout layout;
  private final int agentSize;
  private final CostDijkstra dijkstra;
  private Cell start;

  public CostReference(Layout layout, Movement movement, int agentSize) {
    this.layout = layout;
    this.agentSize = agentSize;
    ground = new Ground(layout, movement, agentSize);
    dijkstra = new CostDijkstra(ground);
    checker = new CostChecker(ground);
  }

  /** Queries in a row from one start share a run. */
  public Optional<Price> cheapest(Query query) {
    if (!query.start().equals(start)) {
      start = query.start();
      dijkstra.startAt(start.x(), start.y());
    }
    return dijkstra.priceTo(query.goalX(), query.goalY());
  }

  /** The cheapest cost, which is infinite if there is no path. */
  public double cost(Query query) {
    return cheapest(query).map(ground::value).orElse(Double.POSITIVE_INFINITY);
  }

  /** Fails unless this is what {@code find} must give. */
  public void check(Query query, Answer answer) {
    checker
        .fault(query, answer, cheapest(query))
        .ifPresent(fault -> fail(fault + " in " + answer + ": " + describe(query)));
  }

  /** Runs {@code find}, and fails unless it is right. */
  public PathStatus checkFind(PathFinder finder, Query query, GridPath path) {
    PathStatus status =
        finder.find(query.startX(), query.startY(), query.goalX(), query.goalY(), path);
    check(query, Answer.of(status, path));
    return status;
  }

  /** Fails unless this is the cheapest cost. */
  public void checkCost(Query query, double cost) {
    double truth = cost(query);
    assertTrue(
        checker.agrees(cost, truth),
        () -> "the cost is " + cost + ", not " + truth + ": " + describe(query));
  }

  /** All that it takes to repeat a query. */
  public String describe(Query query) {
    boolean small = layout.grid().width() * layout.grid().height() <= MOST_CELLS_DRAWN;
    String drawing = small ? Landscape.draw(layout) : "";
    return ground.movement() + ", size " + agentSize + ", " + query + drawing;
  }
}
