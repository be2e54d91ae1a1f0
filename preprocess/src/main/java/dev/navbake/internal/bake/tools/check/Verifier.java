package dev.navbake.internal.bake.tools.check;

import dev.navbake.Engine;
import dev.navbake.GridPath;
import dev.navbake.NavMap;
import dev.navbake.PathFinder;
import dev.navbake.PathStatus;
import dev.navbake.internal.bake.core.Grid;
import dev.navbake.internal.bake.core.IntList;
import dev.navbake.internal.bake.core.Workers;
import dev.navbake.internal.bake.level.Scenario;
import dev.navbake.internal.bake.tools.check.Verdict.Mismatch;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;

/** Holds a file's engines to the reference. One Dijkstra run serves all queries with its start. */
public final class Verifier {
  /** A* may come to hold this much for each open cell. */
  private static final long SEARCH_BYTES_PER_CELL = 48;

  private final NavMap map;
  private final Set<Engine> engines;
  private final Grid grid;
  private final PathChecker checker;
  private final Workers workers;

  public Verifier(NavMap map, Set<Engine> engines, Workers workers) {
    this.map = map;
    this.engines = engines;
    grid = QuerySets.gridOf(map);
    checker = new PathChecker(grid, map.movement());
    this.workers = new Workers(Math.min(workers.threads(), threadsThatFit()), workers.progress());
  }

  /** Runs the scenario's queries, and then so many random ones. */
  public Verdict verify(List<Scenario> scenarios, int randomCount, long seed) {
    List<Query> queries = new ArrayList<>(scenarios.stream().map(QuerySets::queryOf).toList());
    queries.addAll(QuerySets.withSharedStarts(grid, randomCount, seed));
    Map<Cell, IntList> queriesOfStart = new LinkedHashMap<>();
    for (int index = 0; index < queries.size(); index++) {
      queriesOfStart
          .computeIfAbsent(queries.get(index).start(), unused -> new IntList())
          .add(index);
    }
    List<IntList> groups = List.copyOf(queriesOfStart.values());
    Verdict verdict = new Verdict(engines);
    Dijkstra first = new Dijkstra(grid, map.movement());
    AtomicBoolean firstIsTaken = new AtomicBoolean();
    workers.run(
        "verifying",
        groups.size(),
        () -> {
          Judge judge = new Judge(firstIsTaken.getAndSet(true) ? first.copy() : first, verdict);
          return group -> judge.judgeGroup(groups.get(group), queries, scenarios);
        });
    return verdict;
  }

  private int threadsThatFit() {
    long finders = (long) Integer.BYTES * engines.size() * grid.width() * grid.height();
    long each = Dijkstra.bytesOfCopy(grid) + finders + SEARCH_BYTES_PER_CELL * grid.openCount();
    return (int) Math.max(1, Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / each));
  }

  /** One thread's reference search and finders. */
  private final class Judge {
    private final List<PathFinder> finders = engines.stream().map(map::newFinder).toList();
    private final GridPath path = new GridPath();
    private final Dijkstra dijkstra;
    private final Verdict verdict;

    Judge(Dijkstra dijkstra, Verdict verdict) {
      this.dijkstra = dijkstra;
      this.verdict = verdict;
    }

    void judgeGroup(IntList group, List<Query> queries, List<Scenario> scenarios) {
      Cell start = queries.get(group.get(0)).start();
      dijkstra.startAt(start.x(), start.y());
      for (int index : group.toArray()) {
        Query query = queries.get(index);
        Optional<Steps> shortest = dijkstra.stepsTo(query.goalX(), query.goalY());
        if (shortest.isEmpty()) {
          verdict.addUnreachable();
        }
        for (PathFinder finder : finders) {
          fault(finder, query, shortest)
              .map(problem -> new Mismatch(index, query, finder.engine(), problem))
              .ifPresent(verdict::addWrongAnswer);
        }
        if (index < scenarios.size()) {
          lengthFault(scenarios.get(index), shortest)
              .map(problem -> new Mismatch(index, query, null, problem))
              .ifPresent(verdict::addOtherLength);
        }
      }
    }

    private Optional<String> fault(PathFinder finder, Query query, Optional<Steps> shortest) {
      PathStatus status;
      try {
        status = finder.find(query.startX(), query.startY(), query.goalX(), query.goalY(), path);
      } catch (IllegalStateException falseData) {
        return Optional.of(falseData.getMessage());
      }
      return checker.fault(query, Answer.of(status, path), shortest);
    }
  }

  private static Optional<String> lengthFault(Scenario scenario, Optional<Steps> shortest) {
    // Scenario files write 0 where there is no path.
    double length = shortest.map(Steps::length).orElse(0.0);
    if (Math.abs(length - scenario.length()) <= scenario.tolerance()) {
      return Optional.empty();
    }
    String truth = shortest.isEmpty() ? "there is no path" : "a shortest path has %.4f";
    return Optional.of(
        String.format(
            Locale.ROOT,
            "line %d gives length %.4f, but " + truth,
            scenario.line(),
            scenario.length(),
            length));
  }
}
