package dev.navbake.internal.bake.tools.check.bench;

import dev.navbake.Engine;
import dev.navbake.NavMap;
import dev.navbake.internal.bake.tools.check.Query;
import dev.navbake.internal.bake.tools.check.bench.TrialJvm.Kind;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;

/** Times the engines of one file on one list of queries. */
public final class Bench {
  private static final int MOST_COLD_RUNS = 5;

  private record Trial(Engine engine, Workload workload) {}

  final NavMap map;
  final List<Query> queries;

  private final Map<Trial, Timing> timings = new HashMap<>();
  private final Path file;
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
    return time(engine, finds(everyCell, freshSeed));
  }

  /** Times the same with the processor's caches emptied. */
  public CacheTiming coldCaches(Engine engine, boolean everyCell, OptionalLong freshSeed)
      throws IOException {
    return CacheTiming.of(run(engine, finds(everyCell, freshSeed), Kind.COLD_CACHES));
  }

  /** The median of each figure over a few new JVMs. */
  public ColdTiming cold(Engine engine) throws IOException {
    List<double[]> runs = new ArrayList<>();
    long begin = System.nanoTime();
    do {
      runs.add(run(engine, new Workload(Call.FIND, queries), Kind.NEW_JVM));
    } while (runs.size() < MOST_COLD_RUNS && System.nanoTime() - begin < budgetNanos);
    double[] medians = new double[runs.get(0).length];
    Arrays.setAll(
        medians,
        figure ->
            runs.stream().mapToDouble(run -> run[figure]).sorted().toArray()[runs.size() / 2]);
    return ColdTiming.of(medians);
  }

  /** A trial runs once, however often it is asked for. */
  Timing time(Engine engine, Workload workload) throws IOException {
    Trial trial = new Trial(engine, workload);
    if (!timings.containsKey(trial)) {
      timings.put(trial, Timing.of(run(engine, workload, Kind.WARM)));
    }
    return timings.get(trial);
  }

  private Workload finds(boolean everyCell, OptionalLong freshSeed) {
    return new Workload(everyCell ? Call.CELLS : Call.FIND, queries).withFreshSeed(freshSeed);
  }

  private double[] run(Engine engine, Workload workload, Kind kind) throws IOException {
    return Trials.run(TrialJvm.class, workload::write, file, engine, budgetNanos, kind);
  }
}
