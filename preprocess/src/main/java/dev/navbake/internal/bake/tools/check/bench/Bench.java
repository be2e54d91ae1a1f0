package dev.navbake.internal.bake.tools.check.bench;

import dev.navbake.Engine;
import dev.navbake.GridPath;
import dev.navbake.NavMap;
import dev.navbake.PathFinder;
import dev.navbake.PathStatus;
import dev.navbake.internal.bake.core.Grid;
import dev.navbake.internal.bake.tools.check.Answer;
import dev.navbake.internal.bake.tools.check.Cell;
import dev.navbake.internal.bake.tools.check.PathChecker;
import dev.navbake.internal.bake.tools.check.Query;
import dev.navbake.internal.bake.tools.check.QuerySets;
import dev.navbake.internal.bake.tools.check.RandomCells;
import dev.navbake.internal.bake.tools.check.bench.TrialJvm.Kind;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;

/** Times the engines of one file on one list of queries. */
public final class Bench {
  /**
   * The mean time of another kind of query, beside that of a plain find by the same engine and by
   * {@code jps}.
   */
  public record Extra(String kind, int queries, double nanos, double findNanos, double jpsNanos) {}

  private static final int CLOSED_CELLS = 10;
  private static final int MOST_COLD_RUNS = 5;

  private final Map<Engine, Timing> finds = new EnumMap<>(Engine.class);
  private final Path file;
  private final NavMap map;
  private final List<Query> queries;
  private final long budgetNanos;

  /** Short queries must come first. The timed passes of each trial go on for {@code seconds}. */
  public Bench(Path file, NavMap map, List<Query> queries, double seconds) {
    this.file = file;
    this.map = map;
    this.queries = queries;
    budgetNanos = (long) (seconds * 1e9);
  }

  /**
   * Times a warm find.
   *
   * @param everyCell whether each path is expanded to cells
   * @param freshSeed if present, each pass is over new random pairs
   */
  public Timing warm(Engine engine, boolean everyCell, OptionalLong freshSeed) throws IOException {
    return everyCell || freshSeed.isPresent()
        ? time(engine, finds(everyCell, freshSeed))
        : find(engine);
  }

  /** Times the same with the processor's caches emptied. */
  public CacheTiming coldCaches(Engine engine, boolean everyCell, OptionalLong freshSeed)
      throws IOException {
    Workload workload = finds(everyCell, freshSeed);
    return CacheTiming.of(Trials.run(file, engine, workload, budgetNanos, Kind.COLD_CACHES));
  }

  private Workload finds(boolean everyCell, OptionalLong freshSeed) {
    return new Workload(everyCell ? Call.CELLS : Call.FIND, queries).withFreshSeed(freshSeed);
  }

  /** An engine is timed once, however often this is asked. */
  private Timing find(Engine engine) throws IOException {
    if (!finds.containsKey(engine)) {
      finds.put(engine, time(engine, new Workload(Call.FIND, queries)));
    }
    return finds.get(engine);
  }

  /** The median of each figure over a few new JVMs. */
  public ColdTiming cold(Engine engine) throws IOException {
    List<double[]> runs = new ArrayList<>();
    long begin = System.nanoTime();
    do {
      runs.add(
          Trials.run(file, engine, new Workload(Call.FIND, queries), budgetNanos, Kind.NEW_JVM));
    } while (runs.size() < MOST_COLD_RUNS && System.nanoTime() - begin < budgetNanos);
    double[] medians = new double[runs.get(0).length];
    Arrays.setAll(
        medians,
        figure ->
            runs.stream().mapToDouble(run -> run[figure]).sorted().toArray()[runs.size() / 2]);
    return ColdTiming.of(medians);
  }

  /** Distance, nearest and closed cells. A kind of which the map has no query is left out. */
  public List<Extra> extras(Engine engine, long seed) throws IOException {
    Grid grid = QuerySets.gridOf(map);
    List<Extra> extras = new ArrayList<>();
    extras.add(besideFind("distance", engine, new Workload(Call.DISTANCE, queries)));
    RandomCells blocked = new RandomCells(grid, (x, y) -> !grid.isOpen(x, y), seed);
    if (blocked.count() > 0) {
      List<Query> toWalls = queries.stream().map(q -> Query.of(q.start(), blocked.next())).toList();
      extras.add(besideFind("nearest", engine, new Workload(Call.NEAREST, toWalls)));
    }
    // With the queries' own seed these would be the ends of the first random queries.
    RandomCells open = new RandomCells(grid, grid::isOpen, ~seed);
    Set<Cell> closed = new LinkedHashSet<>();
    while (closed.size() < Math.min(CLOSED_CELLS, open.count())) {
      closed.add(open.next());
    }
    extras.addAll(withClosed(engine, closed));
    return extras;
  }

  private Extra besideFind(String kind, Engine engine, Workload workload) throws IOException {
    Timing timing = time(engine, workload);
    double jps = find(Engine.JPS).meanNanos();
    return new Extra(kind, timing.queries(), timing.meanNanos(), find(engine).meanNanos(), jps);
  }

  private List<Extra> withClosed(Engine engine, Set<Cell> closed) throws IOException {
    Grid now =
        Grid.of(
            map.width(),
            map.height(),
            (x, y) -> map.isWalkable(x, y) && !closed.contains(new Cell(x, y)));
    PathChecker checker = new PathChecker(now, map.movement());
    PathFinder finder = map.newFinder(engine);
    GridPath path = new GridPath();
    List<Query> legal = new ArrayList<>();
    List<Query> barred = new ArrayList<>();
    for (Query query : queries) {
      PathStatus status =
          finder.find(query.startX(), query.startY(), query.goalX(), query.goalY(), path);
      // A closed end is answered at once, and would flatter either group.
      if (status == PathStatus.FOUND
          && !closed.contains(query.start())
          && !closed.contains(query.goal())) {
        (checker.walkFault(Answer.of(status, path).points()).isEmpty() ? legal : barred).add(query);
      }
    }
    List<Extra> extras = new ArrayList<>();
    if (!legal.isEmpty()) {
      extras.add(besideOpenMap("closed-legal", engine, legal, closed));
    }
    if (!barred.isEmpty()) {
      extras.add(besideOpenMap("closed-detour", engine, barred, closed));
    }
    return extras;
  }

  private Extra besideOpenMap(String kind, Engine engine, List<Query> group, Set<Cell> closed)
      throws IOException {
    Timing timing = time(engine, new Workload(Call.FIND, group).withClosed(List.copyOf(closed)));
    double find = time(engine, new Workload(Call.FIND, group)).meanNanos();
    double jps =
        engine == Engine.JPS ? find : time(Engine.JPS, new Workload(Call.FIND, group)).meanNanos();
    return new Extra(kind, timing.queries(), timing.meanNanos(), find, jps);
  }

  private Timing time(Engine engine, Workload workload) throws IOException {
    return Timing.of(Trials.run(file, engine, workload, budgetNanos, Kind.WARM));
  }
}
