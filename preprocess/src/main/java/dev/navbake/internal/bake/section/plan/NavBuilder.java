package dev.navbake.internal.bake.section.plan;

import dev.navbake.Engine;
import dev.navbake.internal.bake.core.Budget;
import dev.navbake.internal.bake.core.Grid;
import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.core.Layout;
import dev.navbake.internal.bake.core.TooCostlyException;
import dev.navbake.internal.bake.core.Workers;
import dev.navbake.internal.bake.file.NavWriter;
import dev.navbake.internal.format.Section;
import dev.navbake.internal.grid.MoveRule;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Collectors;

/** Turns a grid into a whole file, with the engines that were named or with the best that fits. */
public final class NavBuilder {
  /** What {@code auto} tries, fastest first, before it settles for jps. */
  private static final List<Engine> LADDER =
      List.of(Engine.HUBS, Engine.JPS_PLUS_BB_PLUS, Engine.BLJPS5, Engine.JPS_PLUS_P);

  private static final long DEFAULT_BYTES_PER_CELL = 128;
  private static final long LEAST_DEFAULT_BYTES = 65_536;
  private static final long WORK_PER_CELL = 30_000;
  private static final long LEAST_WORK = 10_000_000_000L;
  private static final long MOST_WORK = 200_000_000_000L;

  /** On one core, and on large maps, where it is least. */
  private static final long WORK_PER_MINUTE = 22_000_000_000L;

  private final String place;
  private final BuildOptions options;
  private final Workers workers;
  private final Sections sections;
  private final List<String> warnings = new ArrayList<>();
  private boolean warnedOfTime;

  private NavBuilder(String place, Layout level, BuildOptions options, Workers workers) {
    this.place = place;
    this.options = options;
    this.workers = workers;
    Grid grid = level.grid().forAgent(options.agentSize());
    if (grid.openCount() == 0 && level.grid().openCount() > 0) {
      int size = options.agentSize();
      warnings.add(place + ": no cell has room for a unit of " + size + " x " + size + " cells");
    }
    sections = new Sections(grid, MoveRule.withId(options.movement().id()), workers);
  }

  /** {@code place} names the level in messages. The bytes do not depend on the workers. */
  public static BuiltFile build(String place, Layout level, BuildOptions options, Workers workers)
      throws InputException {
    NavBuilder builder = new NavBuilder(place, level, options, workers);
    return options.engines().isEmpty()
        ? builder.choose()
        : builder.buildNamed(EnumSet.copyOf(options.engines()), options.maxBytes(), "");
  }

  private BuiltFile choose() throws InputException {
    long cells = (long) sections.grid.width * sections.grid.height;
    long maxBytes =
        options.maxBytes() > 0
            ? options.maxBytes()
            : Math.max(DEFAULT_BYTES_PER_CELL * cells, LEAST_DEFAULT_BYTES);
    long maxWork = Math.min(LEAST_WORK + WORK_PER_CELL * cells, MOST_WORK);
    String within = " within the budget of " + ByteSizes.format(maxBytes);
    List<String> reasons = new ArrayList<>();
    for (Engine engine : LADDER) {
      Budget budget = budget(maxBytes, maxWork, engine.id());
      try {
        SortedMap<Section, ByteBuffer> parts = sections.of(Set.of(engine), budget);
        budget.checkBytes(NavWriter.lengthOf(parts.values()));
        return finish(Set.of(engine), parts, explain(engine, within, reasons));
      } catch (TooCostlyException e) {
        reasons.add(engine + " would " + e.getMessage());
      }
    }
    return buildNamed(Set.of(Engine.JPS), maxBytes, explain(Engine.JPS, within, reasons));
  }

  private static String explain(Engine engine, String within, List<String> reasons) {
    String why = reasons.isEmpty() ? "" : ": " + String.join(", ", reasons);
    return "chose " + engine + ", the fastest engine" + within + why;
  }

  private BuiltFile buildNamed(Set<Engine> engines, long maxBytes, String choice)
      throws InputException {
    String names = engines.stream().map(Engine::id).collect(Collectors.joining(","));
    try {
      Budget unlimited = budget(Long.MAX_VALUE, Long.MAX_VALUE, names);
      SortedMap<Section, ByteBuffer> parts = sections.of(engines, unlimited);
      long length = NavWriter.lengthOf(parts.values());
      if (maxBytes > 0 && length > maxBytes) {
        throw new InputException(
            String.format(
                Locale.ROOT,
                "%s: %s needs %s (%d bytes), but the budget is %s; raise --max-size%s",
                place,
                names,
                ByteSizes.format(length),
                length,
                ByteSizes.format(maxBytes),
                engines.equals(Set.of(Engine.JPS)) ? "" : ", or let --engine auto choose"));
      }
      return finish(engines, parts, choice);
    } catch (TooCostlyException e) {
      throw new InputException(
          place + ": " + names + " would " + e.getMessage() + "; let --engine auto choose", e);
    }
  }

  private Budget budget(long bytes, long work, String names) {
    return new Budget(bytes, work, forecast -> warnIfSlow(forecast, names));
  }

  private void warnIfSlow(long work, String names) {
    int cores = Math.min(workers.threads(), Runtime.getRuntime().availableProcessors());
    long minutes = work / cores / WORK_PER_MINUTE;
    if (minutes >= 1 && !warnedOfTime) {
      warnedOfTime = true;
      String time = minutes < 3 ? "over a minute" : "roughly " + minutes + " minutes";
      workers
          .progress()
          .warn(
              place
                  + ": baking "
                  + names
                  + " will take "
                  + time
                  + "; bljps5, jps+p and jps bake in seconds");
    }
  }

  private BuiltFile finish(
      Set<Engine> engines, SortedMap<Section, ByteBuffer> parts, String choice) {
    ByteBuffer file = NavWriter.assemble(sections.grid, options.agentSize(), parts);
    return new BuiltFile(file, engines, choice, List.copyOf(warnings));
  }
}
