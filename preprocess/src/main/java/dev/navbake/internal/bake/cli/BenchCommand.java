package dev.navbake.internal.bake.cli;

import dev.navbake.Engine;
import dev.navbake.NavMap;
import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.scenario.Scenario;
import dev.navbake.internal.bake.tools.check.Query;
import dev.navbake.internal.bake.tools.check.QuerySets;
import dev.navbake.internal.bake.tools.check.bench.Bench;
import dev.navbake.internal.bake.tools.check.bench.Extras;
import dev.navbake.internal.bake.tools.check.bench.ReplayTiming;
import dev.navbake.internal.bake.tools.check.bench.Timing;
import java.io.IOException;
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
      "  navbake bench keep.nav --engine auto --fresh --cells --cold-caches",
      "  navbake bench dynamic.scen",
      ""
    })
final class BenchCommand implements Callable<Integer> {
  private static final double MOST_SECONDS = 3600;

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
          "Also time the other queries, live maps and walking, for the engines named or else the"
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
    Subject subject = options.open();
    BenchTables tables = new BenchTables(output);
    int queries;
    try {
      queries = subject.replay() == null ? time(subject.map(), tables) : replay(subject, tables);
    } catch (IllegalStateException e) {
      throw NavFiles.falseData(options.file, e);
    }
    if (output.isJson()) {
      output.object(
          json -> {
            json.writeNumberField("queries", queries);
            json.writeBooleanField("fresh", fresh);
            json.writeBooleanField("cells", everyCell);
            tables.write(json);
          });
    }
    return Main.DONE;
  }

  /** Returns the count of queries. */
  private int time(NavMap map, BenchTables tables) throws IOException {
    Set<Engine> engines = EngineChoice.several(options.engines, map, options.file);
    List<Query> queries = shortestFirst(map);
    Bench bench = new Bench(options.file, map, queries, seconds);
    OptionalLong seed = fresh ? OptionalLong.of(options.seed) : OptionalLong.empty();
    String what = "A warm find" + (everyCell ? " of every cell" : "") + ", on " + queries.size();
    String pairs = fresh ? " fresh pairs a pass or fewer" : " queries or an even sample of them";
    tables.begin("engines", BenchTables.WARM, what + pairs);
    Timing baseline = bench.warm(Engine.ASTAR, everyCell, seed);
    Set<Engine> withBaseline = EnumSet.of(Engine.ASTAR);
    withBaseline.addAll(engines);
    for (Engine engine : withBaseline) {
      tables.add(engine, bench.warm(engine, everyCell, seed), baseline);
    }
    if (coldCaches) {
      tables.begin("coldCaches", BenchTables.COLD_CACHES, "The same with cold caches");
      for (Engine engine : engines) {
        tables.add(engine, bench.coldCaches(engine, everyCell, seed));
      }
    }
    if (extras) {
      timeExtras(bench, namedOrFastest(map), tables);
    }
    if (cold) {
      tables.begin("cold", BenchTables.COLD, "In a new JVM");
      for (Engine engine : engines) {
        tables.add(engine, bench.cold(engine));
      }
    }
    return queries.size();
  }

  private void timeExtras(Bench bench, Set<Engine> engines, BenchTables tables) throws IOException {
    String title = "Other queries, beside a plain find by the same engine and by jps";
    tables.begin("extras", BenchTables.EXTRAS, title);
    for (Engine engine : engines) {
      new Extras(bench, engine, options.seed).timeQueries(row -> tables.add(engine, row));
    }
    tables.begin("live", BenchTables.PAIRS, "Live maps, beside a find on the baked map");
    for (Engine engine : engines) {
      new Extras(bench, engine, options.seed).timeLiveMaps(row -> tables.add(engine, row));
    }
    tables.begin("walking", BenchTables.PAIRS, "Walking");
    for (Engine engine : engines) {
      new Extras(bench, engine, options.seed).timeWalking(row -> tables.add(engine, row));
    }
  }

  /** Returns the count of queries. */
  private int replay(Subject subject, BenchTables tables) throws IOException {
    if (fresh || coldCaches || extras || cold) {
      throw new InputException(
          subject.scenario()
              + ": a dynamic scenario is timed whole;"
              + " leave out --fresh, --cold-caches, --extras and --cold");
    }
    Set<Engine> engines = namedOrFastest(subject.map());
    tables.begin("replay", BenchTables.REPLAY, "The best warm replay, edits included");
    for (Engine engine : engines) {
      ReplayTiming timing =
          ReplayTiming.measure(options.file, engine, subject.scenario(), everyCell, seconds);
      tables.add(engine, subject.replay(), timing);
    }
    return subject.replay().queryCount();
  }

  private Set<Engine> namedOrFastest(NavMap map) throws InputException {
    return options.engines.isEmpty()
        ? Set.of(EngineChoice.fastest(map))
        : EngineChoice.several(options.engines, map, options.file);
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
}
