package dev.navbake.internal.bake.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.navbake.Engine;
import dev.navbake.internal.bake.cli.Table.Column;
import dev.navbake.internal.bake.level.scenario.Replay;
import dev.navbake.internal.bake.tools.check.bench.CacheTiming;
import dev.navbake.internal.bake.tools.check.bench.ColdTiming;
import dev.navbake.internal.bake.tools.check.bench.Extras.Extra;
import dev.navbake.internal.bake.tools.check.bench.Extras.Pair;
import dev.navbake.internal.bake.tools.check.bench.ReplayTiming;
import dev.navbake.internal.bake.tools.check.bench.Timing;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The tables of {@code bench}. Each row goes into the table that was begun last. */
final class BenchTables {
  private static final Column ENGINE = Column.text("engine");
  private static final Column KIND = Column.text("kind");
  private static final Column QUERIES = new Column("queries", "queries", 0);
  private static final Column MEAN = new Column("meanMicros", "mean (us)", 3);
  private static final Column EXPANDED = new Column("nodesExpanded", "expanded", 1);

  static final List<Column> WARM =
      List.of(
          ENGINE,
          QUERIES,
          MEAN,
          new Column("medianMicros", "median (us)", 3),
          new Column("p99Micros", "99th pct (us)", 3),
          EXPANDED,
          new Column("bytesAllocated", "bytes", 1),
          new Column("speedup", "speed-up", 1));

  static final List<Column> COLD_CACHES =
      List.of(
          ENGINE,
          new Column("bursts", "bursts", 0),
          new Column("queriesOfBurst", "queries each", 0),
          new Column("queryMicros", "a query (us)", 3));

  static final List<Column> EXTRAS =
      List.of(
          ENGINE,
          KIND,
          QUERIES,
          MEAN,
          new Column("findMicros", "find (us)", 3),
          new Column("jpsMicros", "jps (us)", 3),
          new Column("timesFind", "x find", 2),
          new Column("timesJps", "x jps", 3));

  static final List<Column> PAIRS =
      List.of(
          ENGINE,
          KIND,
          QUERIES,
          MEAN,
          Column.text("beside"),
          new Column("besideMicros", "that (us)", 3),
          new Column("timesBeside", "x that", 3));

  static final List<Column> COLD =
      List.of(
          ENGINE,
          QUERIES,
          new Column("openMillis", "open (ms)", 2),
          new Column("finderMillis", "new finder (ms)", 2),
          new Column("firstQueryMillis", "first query (ms)", 2),
          new Column("allQueriesMillis", "all queries (ms)", 2));

  static final List<Column> REPLAY =
      List.of(
          ENGINE,
          QUERIES,
          new Column("patches", "patches", 0),
          new Column("totalMillis", "total (ms)", 2),
          new Column("editMillis", "edits (ms)", 2),
          MEAN,
          EXPANDED);

  private final List<Table> tables = new ArrayList<>();
  private final Output output;

  BenchTables(Output output) {
    this.output = output;
  }

  /** {@code name} is the table's field in JSON, and {@code title} its line in text. */
  void begin(String name, List<Column> columns, String title) {
    if (!output.isJson()) {
      output.line("%s%s:", tables.isEmpty() ? "" : "\n", title);
    }
    tables.add(new Table(name, columns, output));
  }

  void add(Engine engine, Timing timing, Timing baseline) {
    addRow(
        engine,
        timing.queries(),
        timing.meanNanos() / 1e3,
        timing.medianNanos() / 1e3,
        timing.p99Nanos() / 1e3,
        timing.nodesExpanded(),
        timing.bytesAllocated(),
        baseline.meanNanos() / timing.meanNanos());
  }

  void add(Engine engine, CacheTiming timing) {
    addRow(engine, timing.bursts(), timing.queriesOfBurst(), timing.nanos() / 1e3);
  }

  void add(Engine engine, Extra extra) {
    addRow(
        engine,
        extra.kind(),
        extra.queries(),
        extra.nanos() / 1e3,
        extra.findNanos() / 1e3,
        extra.jpsNanos() / 1e3,
        extra.nanos() / extra.findNanos(),
        extra.nanos() / extra.jpsNanos());
  }

  void add(Engine engine, Pair pair) {
    addRow(
        engine,
        pair.kind(),
        pair.queries(),
        pair.nanos() / 1e3,
        pair.beside(),
        pair.besideNanos() / 1e3,
        pair.nanos() / pair.besideNanos());
  }

  void add(Engine engine, ColdTiming timing) {
    addRow(
        engine,
        timing.queries(),
        timing.openNanos() / 1e6,
        timing.finderNanos() / 1e6,
        timing.firstNanos() / 1e6,
        timing.allNanos() / 1e6);
  }

  void add(Engine engine, Replay replay, ReplayTiming timing) {
    addRow(
        engine,
        replay.queryCount(),
        replay.stampCount(),
        timing.nanos() / 1e6,
        timing.editNanos() / 1e6,
        timing.nanos() / 1e3 / replay.queryCount(),
        timing.nodesExpanded());
  }

  void write(JsonGenerator json) throws IOException {
    for (Table table : tables) {
      table.write(json);
    }
  }

  private void addRow(Object... values) {
    tables.get(tables.size() - 1).add(values);
  }
}
