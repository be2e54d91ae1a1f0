package dev.navbake.internal.bake.cli;

import dev.navbake.Engine;
import dev.navbake.NavMap;
import dev.navbake.internal.bake.cli.Table.Column;
import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.Scenario;
import dev.navbake.internal.bake.tools.check.Query;
import dev.navbake.internal.bake.tools.check.QuerySets;
import dev.navbake.internal.bake.tools.check.bench.Bench;
import dev.navbake.internal.bake.tools.check.bench.CacheTiming;
import dev.navbake.internal.bake.tools.check.bench.ColdTiming;
import dev.navbake.internal.bake.tools.check.bench.Timing;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code navbake bench}. */
@Command(
    name = "bench",
    abbreviateSynopsis = true,
    description = {
      "Time the engines beside astar, each in a JVM of its own.",
      "",
      "  navbake bench keep.nav --engine hubs,jps",
      ""
    })
final class BenchCommand implements Callable<Integer> {
  private static final double MOST_SECONDS = 3600;
  private static final Column ENGINE = Column.text("engine");
  private static final Column QUERIES = new Column("queries", "queries", 0);
  private static final Column MEAN = new Column("meanMicros", "mean (us)", 3);

  private static final List<Column> WARM =
      List.of(
          ENGINE,
          QUERIES,
          MEAN,
          new Column("medianMicros", "median (us)", 3),
          new Column("p99Micros", "99th pct (us)", 3),
          new Column("nodesExpanded", "expanded", 1),
          new Column("bytesAllocated", "bytes", 1),
          new Column("speedup", "speed-up", 1));

  private static final List<Column> EXTRAS =
      List.of(
          ENGINE,
          Column.text("kind"),
          QUERIES,
          MEAN,
          new Column("findMicros", "find (us)", 3),
          new Column("jpsMicros", "jps (us)", 3),
          new Column("timesFind", "x find", 2),
          new Column("timesJps", "x jps", 3));

  private static final List<Column> COLD =
      List.of(
          ENGINE,
          QUERIES,
          new Column("openMillis", "open (ms)", 2),
          new Column("finderMillis", "new finder (ms)", 2),
          new Column("firstQueryMillis", "first query (ms)", 2),
          new Column("allQueriesMillis", "all queries (ms)", 2));

  private static final List<Column> COLD_CACHES =
      List.of(
          ENGINE,
          new Column("bursts", "bursts", 0),
          new Column("queriesOfBurst", "queries each", 0),
          new Column("queryMicros", "a query (us)", 3));

  @Mixin private QueryOptions options;

  @Option(
      names = "--seconds",
      paramLabel = "T",
      description = "How long to repeat each engine's timed passes (default: 1.5).")
  private double seconds = 1.5;

  @Option(names = "--fresh", description = "Draw new random pairs for each pass.")
  private boolean fresh;

  @Option(names = "--cells", description = "Return every cell of each path, not only its turns.")
  private boolean everyCell;

  @Option(
      names = "--cold-caches",
      description = "Also time a few queries after the processor's caches were emptied.")
  private boolean coldCaches;

  @Option(
      names = "--extras",
      description =
          "Also time distance, nearest and closed cells, for the engines named or else the"
              + " file's fastest.")
  private boolean extras;

  @Option(
      names = "--cold",
      description = "Also time opening the file and the first 100 queries in a new JVM.")
  private boolean cold;

  @Mixin private Output output;

  @Override
  public Integer call() throws IOException {
    if (options.scenario != null && options.randomCount() > 0) {
      throw new InputException("bench times one set of queries; give --scenario or --random");
    }
    if (options.scenario != null && fresh) {
      throw new InputException("a scenario's pairs are fixed; give --scenario or --fresh");
    }
    if (!(seconds > 0 && seconds <= MOST_SECONDS)) {
      throw new InputException("--seconds is " + seconds + "; give more than 0, up to 3600");
    }
    NavMap map = NavFiles.open(options.file);
    Set<Engine> engines = EngineChoice.several(options.engines, map, options.file);
    List<Query> queries = shortestFirst(map);
    Bench bench = new Bench(options.file, map, queries, seconds);
    List<Table> tables = new ArrayList<>();
    String pairs = fresh ? " fresh pairs a pass or fewer:" : " queries or an even sample of them:";
    title("A warm find" + (everyCell ? " of every cell" : "") + ", on " + queries.size() + pairs);
    tables.add(timeWarm(bench, engines));
    if (coldCaches) {
      title("\nThe same with cold caches:");
      tables.add(timeColdCaches(bench, engines));
    }
    if (extras) {
      title("\nOther queries, beside a plain find by the same engine and by jps:");
      tables.add(
          timeExtras(
              bench, options.engines.isEmpty() ? Set.of(EngineChoice.fastest(map)) : engines));
    }
    if (cold) {
      title("\nIn a new JVM:");
      tables.add(timeCold(bench, engines));
    }
    if (output.isJson()) {
      output.object(
          json -> {
            json.writeNumberField("queries", queries.size());
            json.writeBooleanField("fresh", fresh);
            json.writeBooleanField("cells", everyCell);
            for (Table table : tables) {
              table.write(json);
            }
          });
    }
    return Main.DONE;
  }

  private List<Query> shortestFirst(NavMap map) throws IOException {
    if (options.scenario != null) {
      return QuerySets.scenario(options.scenario, map).stream()
          .sorted(Comparator.comparingDouble(Scenario::length))
          .map(QuerySets::queryOf)
          .toList();
    }
    return QuerySets.connected(map, options.randomCount(), options.seed).stream()
        .sorted(Comparator.comparingDouble(query -> query.start().distanceTo(query.goal())))
        .toList();
  }

  private Table timeWarm(Bench bench, Set<Engine> engines) throws IOException {
    Table table = new Table("engines", WARM, output);
    Set<Engine> withBaseline = EnumSet.of(Engine.ASTAR);
    withBaseline.addAll(engines);
    Timing baseline = bench.warm(Engine.ASTAR, everyCell, freshSeed());
    for (Engine engine : withBaseline) {
      Timing timing =
          engine == Engine.ASTAR ? baseline : bench.warm(engine, everyCell, freshSeed());
      table.add(
          engine,
          timing.queries(),
          timing.meanNanos() / 1e3,
          timing.medianNanos() / 1e3,
          timing.p99Nanos() / 1e3,
          timing.nodesExpanded(),
          timing.bytesAllocated(),
          baseline.meanNanos() / timing.meanNanos());
    }
    return table;
  }

  private Table timeColdCaches(Bench bench, Set<Engine> engines) throws IOException {
    Table table = new Table("coldCaches", COLD_CACHES, output);
    for (Engine engine : engines) {
      CacheTiming timing = bench.coldCaches(engine, everyCell, freshSeed());
      table.add(engine, timing.bursts(), timing.queriesOfBurst(), timing.nanos() / 1e3);
    }
    return table;
  }

  private OptionalLong freshSeed() {
    return fresh ? OptionalLong.of(options.seed) : OptionalLong.empty();
  }

  private Table timeExtras(Bench bench, Set<Engine> engines) throws IOException {
    Table table = new Table("extras", EXTRAS, output);
    for (Engine engine : engines) {
      for (Bench.Extra extra : bench.extras(engine, options.seed)) {
        table.add(
            engine,
            extra.kind(),
            extra.queries(),
            extra.nanos() / 1e3,
            extra.findNanos() / 1e3,
            extra.jpsNanos() / 1e3,
            extra.nanos() / extra.findNanos(),
            extra.nanos() / extra.jpsNanos());
      }
    }
    return table;
  }

  private Table timeCold(Bench bench, Set<Engine> engines) throws IOException {
    Table table = new Table("cold", COLD, output);
    for (Engine engine : engines) {
      ColdTiming timing = bench.cold(engine);
      table.add(
          engine,
          timing.queries(),
          timing.openNanos() / 1e6,
          timing.finderNanos() / 1e6,
          timing.firstNanos() / 1e6,
          timing.allNanos() / 1e6);
    }
    return table;
  }

  private void title(String text) {
    if (!output.isJson()) {
      output.line("%s", text);
    }
  }
}
