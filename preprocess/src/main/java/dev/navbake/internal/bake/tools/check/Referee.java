package dev.navbake.internal.bake.tools.check;

import dev.navbake.Movement;
import dev.navbake.NavMap;
import dev.navbake.internal.bake.core.Grid;
import dev.navbake.internal.bake.core.Surface;
import java.util.Optional;

/** The reference search and the checker that suit a map. For one thread; see {@link #copy}. */
public interface Referee {
  /** The grid is the map's as it now is. */
  static Referee of(NavMap map, Grid grid, Surface surface) {
    Movement movement = map.movement();
    if (QuerySets.isPlain(map)) {
      return new OfPlainMap(new Dijkstra(grid, movement), new PathChecker(grid, movement));
    }
    Ground ground = new Ground(grid, surface, movement, 1);
    return new OfGround(new CostDijkstra(ground), new CostChecker(ground, false));
  }

  /** How much memory each {@link #copy} takes. */
  static long bytesOfCopy(NavMap map, Grid grid) {
    return QuerySets.isPlain(map)
        ? Dijkstra.bytesOfCopy(grid)
        : CostDijkstra.BYTES_PER_CELL * grid.width() * grid.height();
  }

  Referee copy();

  /** The queries that follow must have this start. */
  void startAt(Cell start);

  /** Goes on until every cell that can be reached has its cost. */
  void finish();

  /** That of a cheapest path, or infinity. */
  double cost(Query query);

  Optional<String> fault(Query query, Answer answer);

  /** Counts steps, and so is exact. */
  record OfPlainMap(Dijkstra dijkstra, PathChecker checker) implements Referee {
    @Override
    public Referee copy() {
      return new OfPlainMap(dijkstra.copy(), checker);
    }

    @Override
    public void startAt(Cell start) {
      dijkstra.startAt(start.x(), start.y());
    }

    @Override
    public void finish() {
      dijkstra.finish();
    }

    @Override
    public double cost(Query query) {
      Optional<Steps> shortest = dijkstra.stepsTo(query.goalX(), query.goalY());
      return shortest.map(Steps::length).orElse(Double.POSITIVE_INFINITY);
    }

    @Override
    public Optional<String> fault(Query query, Answer answer) {
      return checker.fault(query, answer, dijkstra.stepsTo(query.goalX(), query.goalY()));
    }
  }

  /** Sums costs. */
  record OfGround(CostDijkstra dijkstra, CostChecker checker) implements Referee {
    @Override
    public Referee copy() {
      return new OfGround(dijkstra.copy(), checker);
    }

    @Override
    public void startAt(Cell start) {
      dijkstra.startAt(start.x(), start.y());
    }

    @Override
    public void finish() {
      dijkstra.finish();
    }

    @Override
    public double cost(Query query) {
      return dijkstra.costTo(query.goalX(), query.goalY());
    }

    @Override
    public Optional<String> fault(Query query, Answer answer) {
      return checker.fault(query, answer, dijkstra.priceTo(query.goalX(), query.goalY()));
    }
  }
}
