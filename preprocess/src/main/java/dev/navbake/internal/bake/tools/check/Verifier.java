package dev.navbake.internal.bake.tools.check;

import dev.navbake.Engine;
import dev.navbake.GridPath;
import dev.navbake.LiveMap;
import dev.navbake.NavMap;
import dev.navbake.PathFinder;
import dev.navbake.PathStatus;
import dev.navbake.internal.bake.core.Grid;
import dev.navbake.internal.bake.core.IntList;
import dev.navbake.internal.bake.core.Progress;
import dev.navbake.internal.bake.core.Surface;
import dev.navbake.internal.bake.core.Workers;
import dev.navbake.internal.bake.level.scenario.Replay;
import dev.navbake.internal.bake.level.scenario.Scenario;
import dev.navbake.internal.bake.tools.check.Verdict.Mismatch;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/**
 * Holds a map's engines to the reference, once. One Dijkstra run serves all queries with its start.
 */
public final class Verifier {
  private static final String STAGE = "verifying";

  /** A* may come to hold this much for each open cell. */
  private static final long SEARCH_BYTES_PER_CELL = 48;

  private final NavMap map;
  private final Surface surface;
  private final Set<Engine> engines;
  private final Workers workers;
  private final Verdict verdict;

  /** They outlast the edits of a replay, as a game's do. */
  private final Map<Integer, List<PathFinder>> findersOfThread = new ConcurrentHashMap<>();

  /** How many queries earlier rounds had. */
  private int judged;

  /** The surface is the map's own, as {@link BakedSurface} reads it. */
  public Verifier(NavMap map, Surface surface, Set<Engine> engines, Workers workers) {
    this.map = map;
    this.surface = surface;
    this.engines = engines;
    this.workers = workers;
    verdict = new Verdict(engines);
  }

  /** Runs the scenario's queries, and then so many random ones. */
  public Verdict verify(List<Scenario> scenarios, int randomCount, long seed) {
    Grid grid = QuerySets.gridOf(map);
    List<Query> random = QuerySets.withSharedStarts(grid, randomCount, seed);
    judge(grid, scenarios, random, map::newFinder, workers.progress());
    return verdict;
  }

  /** Edits a live map and the reference's own cells alike, and judges the queries in between. */
  public Verdict replay(Replay replay) {
    LiveMap live = map.newLiveMap();
    int width = replay.width();
    BitSet open = new BitSet();
    Replay.Cells both =
        (x, y, isOpen) -> {
          live.setWalkable(x, y, isOpen);
          open.set(y * width + x, isOpen);
        };
    replay.openAll(both);
    for (Replay.Round round : replay.rounds()) {
      workers.progress().advance(STAGE, judged, replay.queryCount());
      round.stamps().forEach(stamp -> stamp.writeTo(both));
      Grid grid = Grid.of(width, replay.height(), (x, y) -> open.get(y * width + x));
      judge(grid, round.queries(), List.of(), live::newFinder, Progress.NONE);
    }
    workers.progress().advance(STAGE, judged, judged);
    return verdict;
  }

  private void judge(
      Grid grid,
      List<Scenario> scenarios,
      List<Query> others,
      Function<Engine, PathFinder> newFinder,
      Progress progress) {
    List<Query> queries = new ArrayList<>(scenarios.stream().map(QuerySets::queryOf).toList());
    queries.addAll(others);
    List<IntList> groups = groupByStart(queries);
    Referee first = Referee.of(map, grid, surface);
    AtomicInteger threads = new AtomicInteger();
    new Workers(Math.min(workers.threads(), threadsThatFit(grid)), progress)
        .run(
            STAGE,
            groups.size(),
            () -> {
              int thread = threads.getAndIncrement();
              List<PathFinder> finders =
                  findersOfThread.computeIfAbsent(
                      thread, unused -> engines.stream().map(newFinder).toList());
              Judge judge = new Judge(thread == 0 ? first : first.copy(), finders);
              return group -> judge.judgeGroup(groups.get(group), queries, scenarios);
            });
    judged += queries.size();
  }

  private static List<IntList> groupByStart(List<Query> queries) {
    Map<Cell, IntList> queriesOfStart = new LinkedHashMap<>();
    for (int index = 0; index < queries.size(); index++) {
      queriesOfStart
          .computeIfAbsent(queries.get(index).start(), unused -> new IntList())
          .add(index);
    }
    return List.copyOf(queriesOfStart.values());
  }

  private int threadsThatFit(Grid grid) {
    long finders = (long) Integer.BYTES * engines.size() * grid.width() * grid.height();
    long searches = SEARCH_BYTES_PER_CELL * grid.openCount();
    long each = Referee.bytesOfCopy(map, grid) + finders + searches;
    return (int) Math.max(1, Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / each));
  }

  /** One thread's reference search and finders. */
  private final class Judge {
    private final GridPath path = new GridPath();
    private final Referee referee;
    private final List<PathFinder> finders;

    Judge(Referee referee, List<PathFinder> finders) {
      this.referee = referee;
      this.finders = finders;
    }

    void judgeGroup(IntList group, List<Query> queries, List<Scenario> scenarios) {
      referee.startAt(queries.get(group.get(0)).start());
      for (int index : group.toArray()) {
        Query query = queries.get(index);
        double cost = referee.cost(query);
        if (Double.isInfinite(cost)) {
          verdict.addUnreachable();
        }
        for (PathFinder finder : finders) {
          fault(finder, query)
              .map(problem -> new Mismatch(judged + index, query, finder.engine(), problem))
              .ifPresent(verdict::addWrongAnswer);
        }
        if (index < scenarios.size()) {
          lengthFault(scenarios.get(index), cost)
              .map(problem -> new Mismatch(judged + index, query, null, problem))
              .ifPresent(verdict::addOtherLength);
        }
      }
    }

    private Optional<String> fault(PathFinder finder, Query query) {
      PathStatus status;
      try {
        status = finder.find(query.startX(), query.startY(), query.goalX(), query.goalY(), path);
      } catch (IllegalStateException falseData) {
        return Optional.of(falseData.getMessage());
      }
      return referee.fault(query, Answer.of(status, path));
    }
  }

  private Optional<String> lengthFault(Scenario scenario, double cost) {
    double given = scenario.length();
    boolean hasPath = Double.isFinite(cost);
    if (hasPath ? Math.abs(cost - given) <= scenario.tolerance() : given <= scenario.tolerance()) {
      return Optional.empty();
    }
    String claim = given == Scenario.NO_PATH ? "no path" : "length %2$.4f";
    String truth =
        QuerySets.isPlain(map) ? "a shortest path has %3$.4f" : "a cheapest path costs %3$.4f";
    String form = "line %1$d gives " + claim + ", but " + (hasPath ? truth : "there is no path");
    return Optional.of(String.format(Locale.ROOT, form, scenario.line(), given, cost));
  }
}
