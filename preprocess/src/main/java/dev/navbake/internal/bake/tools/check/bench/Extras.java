package dev.navbake.internal.bake.tools.check.bench;

import dev.navbake.Engine;
import dev.navbake.GridPath;
import dev.navbake.LiveMap;
import dev.navbake.NavMap;
import dev.navbake.PathFinder;
import dev.navbake.PathStatus;
import dev.navbake.internal.bake.core.Grid;
import dev.navbake.internal.bake.tools.check.Cell;
import dev.navbake.internal.bake.tools.check.Query;
import dev.navbake.internal.bake.tools.check.QuerySets;
import dev.navbake.internal.bake.tools.check.RandomCells;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Times what one engine does beside a plain find. A kind of which the map has no query is left out.
 */
public final class Extras {
  /**
   * The mean time of another kind of query, beside that of a plain find by the same engine and by
   * {@code jps}, which is NaN on a map that is not plain.
   */
  public record Extra(String kind, int queries, double nanos, double findNanos, double jpsNanos) {}

  /** The mean time of a kind of work, beside that of another by which it is best judged. */
  public record Pair(String kind, int queries, double nanos, String beside, double besideNanos) {}

  private static final int CLOSED_CELLS = 10;
  private static final int WALLED_GOALS = 10;
  private static final int FIELDS = 20;
  private static final double SPARSE_SHARE = 0.002;
  private static final double DENSE_SHARE = 0.02;

  private final Bench bench;
  private final Engine engine;
  private final NavMap map;
  private final List<Query> queries;
  private final Obstacles obstacles;

  /** From each start to a random blocked cell. */
  private final List<Query> toWalls;

  public Extras(Bench bench, Engine engine, long seed) {
    this.bench = bench;
    this.engine = engine;
    map = bench.map;
    queries = bench.queries;
    Grid grid = QuerySets.gridOf(map);
    obstacles = new Obstacles(map, grid, seed);
    RandomCells blocked = new RandomCells(grid, (x, y) -> !grid.isOpen(x, y), seed);
    toWalls =
        blocked.count() == 0
            ? List.of()
            : queries.stream().map(query -> Query.of(query.start(), blocked.next())).toList();
  }

  /** Distance, nearest and a few closed cells. */
  public void timeQueries(Consumer<Extra> rows) throws IOException {
    besideFind("distance", new Workload(Call.DISTANCE, queries), queries, rows);
    besideFind("nearest", new Workload(Call.NEAREST, toWalls), queries, rows);
    List<Cell> closed = obstacles.scattered(CLOSED_CELLS);
    LiveMap live = Obstacles.close(map, closed);
    PathFinder finder = map.newFinder(engine);
    GridPath path = new GridPath();
    List<Query> legal = new ArrayList<>();
    List<Query> barred = new ArrayList<>();
    for (Query query : queries) {
      // A closed end is answered at once, and would flatter either group.
      if (hasOpenEnds(live, query)
          && finder.find(query.startX(), query.startY(), query.goalX(), query.goalY(), path)
              == PathStatus.FOUND) {
        (live.allows(path) ? legal : barred).add(query);
      }
    }
    besideFind("closed-legal", new Workload(Call.FIND, legal).withClosed(closed), legal, rows);
    besideFind("closed-detour", new Workload(Call.FIND, barred).withClosed(closed), barred, rows);
  }

  /** Buildings, walled-in goals, edits and a map made in memory. */
  public void timeLiveMaps(Consumer<Pair> rows) throws IOException {
    List<List<Cell>> buildings = obstacles.buildings(DENSE_SHARE);
    onLiveMap("built-0.2%", among(obstacles.buildings(SPARSE_SHARE), Call.FIND), 1, rows);
    onLiveMap("built-2%", among(buildings, Call.FIND), 1, rows);
    onLiveMap("walled-find", toWalledGoals(Call.FIND), 1, rows);
    onLiveMap("walled-near", toWalledGoals(Call.NEAREST), 1, rows);
    onLiveMap("build-or-raze", among(buildings, Call.REBUILD).withBuildings(buildings), 2, rows);
    Obstacles.Cut cut = obstacles.cut(queries);
    Workload cutting = new Workload(Call.REBUILD, obstacles.across(cut, queries));
    onLiveMap(
        "cut-and-mend", cutting.withClosed(cut.wall()).withBuildings(List.of(cut.gap())), 1, rows);
    onLiveMap("map-of", new Workload(Call.MAP_OF, queries.subList(0, 1)), 1, rows);
  }

  /** Approach, straighten and a field of the whole map. */
  public void timeWalking(Consumer<Pair> rows) throws IOException {
    if (!toWalls.isEmpty()) {
      double nearest = bench.time(engine, new Workload(Call.NEAREST, toWalls)).meanNanos();
      rows.accept(pair("approach", new Workload(Call.APPROACH, toWalls), "nearest", nearest));
    }
    Engine online = QuerySets.isPlain(map) ? Engine.JPS : Engine.ASTAR;
    Workload straightening = new Workload(Call.STRAIGHTEN, queries);
    rows.accept(pair("straighten", straightening, online.id(), find(online, queries)));
    int count = Math.min(FIELDS, queries.size());
    List<Query> few =
        IntStream.range(0, count)
            .mapToObj(index -> queries.get(index * (queries.size() / count)))
            .toList();
    double reference = bench.time(engine, new Workload(Call.REFERENCE, few)).meanNanos();
    rows.accept(pair("field", new Workload(Call.FIELD, few), "dijkstra", reference));
  }

  private Pair pair(String kind, Workload workload, String beside, double besideNanos)
      throws IOException {
    Timing timing = bench.time(engine, workload);
    return new Pair(kind, timing.queries(), timing.meanNanos(), beside, besideNanos);
  }

  /** The queries that a path still joins; the others take no search. */
  private Workload among(List<List<Cell>> buildings, Call call) {
    List<Cell> closed = buildings.stream().flatMap(List::stream).toList();
    LiveMap live = Obstacles.close(map, closed);
    List<Query> joined = queries.stream().filter(q -> Obstacles.connects(live, q)).toList();
    return new Workload(call, joined).withClosed(closed);
  }

  private Workload toWalledGoals(Call call) {
    List<Cell> goals = obstacles.scattered(WALLED_GOALS);
    List<Cell> closed = goals.stream().map(obstacles::ring).flatMap(List::stream).toList();
    LiveMap live = Obstacles.close(map, closed);
    List<Query> cutOff = new ArrayList<>();
    for (int index = 0; index < queries.size() && !goals.isEmpty(); index++) {
      Query query = Query.of(queries.get(index).start(), goals.get(index % goals.size()));
      if (hasOpenEnds(live, query)
          && !Obstacles.connects(live, query)
          && map.isConnected(query.startX(), query.startY(), query.goalX(), query.goalY())) {
        cutOff.add(query);
      }
    }
    return new Workload(call, cutOff).withClosed(closed);
  }

  private void besideFind(String kind, Workload workload, List<Query> plain, Consumer<Extra> rows)
      throws IOException {
    if (!workload.queries().isEmpty()) {
      Timing timing = bench.time(engine, workload);
      double jps = QuerySets.isPlain(map) ? find(Engine.JPS, plain) : Double.NaN;
      rows.accept(new Extra(kind, timing.queries(), timing.meanNanos(), find(engine, plain), jps));
    }
  }

  /** The time is that of one of the {@code parts} of the call. */
  private void onLiveMap(String kind, Workload workload, int parts, Consumer<Pair> rows)
      throws IOException {
    if (!workload.queries().isEmpty()) {
      Timing timing = bench.time(engine, workload);
      double nanos = timing.meanNanos() / parts;
      rows.accept(new Pair(kind, timing.queries(), nanos, "find", find(engine, queries)));
    }
  }

  private double find(Engine by, List<Query> group) throws IOException {
    return bench.time(by, new Workload(Call.FIND, group)).meanNanos();
  }

  private static boolean hasOpenEnds(LiveMap live, Query query) {
    return live.isWalkable(query.startX(), query.startY())
        && live.isWalkable(query.goalX(), query.goalY());
  }
}
