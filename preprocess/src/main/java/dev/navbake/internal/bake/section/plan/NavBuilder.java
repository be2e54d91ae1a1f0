package dev.navbake.internal.bake.section.plan;

import dev.navbake.Engine;
import dev.navbake.internal.bake.core.Budget;
import dev.navbake.internal.bake.core.Grid;
import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.core.Layout;
import dev.navbake.internal.bake.core.Surface;
import dev.navbake.internal.bake.core.TooCostlyException;
import dev.navbake.internal.bake.core.Workers;
import dev.navbake.internal.bake.file.NavWriter;
import dev.navbake.internal.bake.section.cells.LevelSections;
import dev.navbake.internal.bake.section.cells.Places;
import dev.navbake.internal.format.Section;
import dev.navbake.internal.grid.MoveRule;
import dev.navbake.internal.search.Algorithm;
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
  /** What {@code auto} tries, fastest first, before it settles for one that bakes nothing. */
  private static final List<Engine> LADDER =
      List.of(Engine.HUBS, Engine.GATES, Engine.JPS_PLUS_BB_PLUS, Engine.BLJPS5, Engine.JPS_PLUS_P);

  private static final long DEFAULT_BYTES_PER_CELL = 128;
  private static final long LEAST_DEFAULT_BYTES = 65_536;
  private static final long WORK_PER_CELL = 30_000;
  private static final long LEAST_WORK = 10_000_000_000L;
  private static final long MOST_WORK = 200_000_000_000L;

  /**
   * For gates, on a map of any size: what comes after it is a hundred times slower. The heap that
   * its bake needs grows with the work, and this keeps that to about 2 GB.
   */
  private static final long WORK_FOR_GATES = 90_000_000_000L;

  /** On one core, and on large maps, where it is least. */
  private static final long WORK_PER_MINUTE = 22_000_000_000L;

  private final String place;
  private final BuildOptions options;
  private final Workers workers;
  private final Sections sections;

  /** What keeps the level from being plain. */
  private final List<String> features;

  private final List<String> warnings = new ArrayList<>();
  private boolean warnedOfTime;

  private NavBuilder(String place, Layout level, BuildOptions options, Workers workers) {
    this.place = place;
    this.options = options;
    this.workers = workers;
    features = level.surface().features();
    int size = options.agentSize();
    Places places = new Places(level, size);
    if (places.open.openCount() == 0 && level.grid().openCount() > 0) {
      warnings.add(place + ": no cell has room for a unit of " + size + " x " + size + " cells");
    }
    warnOfCrampedLinks(level.surface().links(), places.open);
    MoveRule rule = MoveRule.withId(options.movement().id());
    sections =
        new Sections(LevelSections.of(level, places, size, rule), places.open.openCount(), workers);
  }

  private void warnOfCrampedLinks(List<Surface.Link> links, Grid open) {
    List<Surface.Link> cramped =
        links.stream()
            .filter(
                link ->
                    !open.isOpen(link.fromX(), link.fromY())
                        || !open.isOpen(link.toX(), link.toY()))
            .toList();
    if (!cramped.isEmpty()) {
      Surface.Link first = cramped.get(0);
      warnings.add(
          String.format(
              Locale.ROOT,
              "%s: the unit has no room at an end of the link %d,%d:%d,%d%s; a link joins the"
                  + " places of its top left cell",
              place,
              first.fromX(),
              first.fromY(),
              first.toX(),
              first.toY(),
              cramped.size() > 1 ? " and of " + (cramped.size() - 1) + " more" : ""));
    }
  }

  /** {@code place} names the level in messages. The bytes do not depend on the workers. */
  public static BuiltFile build(String place, Layout level, BuildOptions options, Workers workers)
      throws InputException {
    NavBuilder builder;
    try {
      builder = new NavBuilder(place, level, options, workers);
    } catch (TooCostlyException e) {
      throw new InputException(place + ": the level would " + e.getMessage() + "; split it", e);
    }
    return options.engines().isEmpty()
        ? builder.choose()
        : builder.buildNamed(builder.named(), options.maxBytes(), "");
  }

  /** The engines that were named. All of them together stand for all that can serve the level. */
  private Set<Engine> named() throws InputException {
    Set<Engine> able = EnumSet.allOf(Engine.class);
    able.removeIf(engine -> !canServe(engine));
    if (options.engines().size() == Engine.values().length) {
      return able;
    }
    Set<Engine> named = EnumSet.copyOf(options.engines());
    for (Engine engine : named) {
      if (!canServe(engine)) {
        throw new InputException(
            String.format(
                "%s: %s needs a map whose steps all cost the same both ways, but this level has %s;"
                    + " the engines that can serve it are %s, or let --engine auto choose",
                place, engine, String.join(" and ", features), able));
      }
    }
    return named;
  }

  private boolean canServe(Engine engine) {
    return features.isEmpty() || Algorithm.withId(engine.id()).servesAnyTerrain();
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
    for (Engine engine : LADDER.stream().filter(this::canServe).toList()) {
      long work = engine == Engine.GATES ? WORK_FOR_GATES : maxWork;
      Budget budget = budget(maxBytes, work, engine.id());
      try {
        SortedMap<Section, ByteBuffer> parts = sections.of(Set.of(engine), budget);
        budget.checkBytes(NavWriter.lengthOf(parts.values()));
        return finish(Set.of(engine), parts, explain(engine, within, reasons));
      } catch (TooCostlyException e) {
        reasons.add(engine + " would " + e.getMessage());
      }
    }
    return buildNamed(Set.of(smallest()), maxBytes, explain(smallest(), within, reasons));
  }

  private Engine smallest() {
    return features.isEmpty() ? Engine.JPS : Engine.ASTAR;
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
                engines.equals(Set.of(smallest())) ? "" : ", or let --engine auto choose"));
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
                  + (features.isEmpty()
                      ? "; bljps5, jps+p and jps bake in seconds"
                      : "; astar bakes at once"));
    }
  }

  private BuiltFile finish(
      Set<Engine> engines, SortedMap<Section, ByteBuffer> parts, String choice) {
    ByteBuffer file = NavWriter.assemble(sections.grid, options.agentSize(), parts);
    return new BuiltFile(file, engines, choice, List.copyOf(warnings));
  }
}
