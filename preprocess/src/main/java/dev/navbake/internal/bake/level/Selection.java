package dev.navbake.internal.bake.level;

import dev.navbake.internal.bake.core.Grid;
import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.core.Layout;
import dev.navbake.internal.bake.core.Surface;
import dev.navbake.internal.bake.level.option.CostRule;
import dev.navbake.internal.bake.level.option.SideRule;
import dev.navbake.internal.bake.level.paint.AreaBrush;
import dev.navbake.internal.bake.level.paint.Cells;
import dev.navbake.internal.bake.level.paint.Frame;
import dev.navbake.internal.bake.level.paint.Painter;
import dev.navbake.internal.bake.level.rule.Rule;
import dev.navbake.internal.bake.level.source.Source;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Applies the user's options to the levels of one file. */
final class Selection {
  private final Path file;
  private final LevelOptions options;
  private final List<Rule> rules;

  Selection(Path file, LevelOptions options) throws InputException {
    this.file = file;
    this.options = options;
    try {
      rules = options.rules();
    } catch (InputException e) {
      throw new InputException(file + ": " + e.getMessage(), e);
    }
  }

  /** Refuses a level whose grid would be past the limits. */
  Frame frame(Source source) throws InputException {
    return frame(source, rules);
  }

  Frame frame(Source source, List<Rule> applied) throws InputException {
    return new Frame(
        place(source), source.geometry(applied), source.hasPixels() ? options.cellSize() : 0);
  }

  List<Level> apply(List<Source> sources, List<String> fileWarnings) throws InputException {
    List<Level> levels = new ArrayList<>();
    Canvas.Refusal refusal =
        (problem, kind) ->
            new InputException(
                file + ": " + problem + ". " + FittingRules.advice(this, sources, kind));
    for (Source source : sources) {
      Canvas canvas = new Canvas(source, frame(source), refusal);
      Set<String> warnings = new LinkedHashSet<>(fileWarnings);
      if (options.cellSize() != 0 && !source.hasPixels()) {
        warnings.add(
            "--cell-size was ignored, as this format (" + source.format() + ") has no pixels");
      }
      Layout layout = layout(source, canvas, refusal);
      warnings.addAll(canvas.warnings());
      warnings.addAll(source.warnings());
      Grid grid = layout.grid();
      if (grid.openCount() == 0) {
        warnings.add("no cell is walkable; check what marks the walls");
      } else if (grid.openCount() == grid.width() * grid.height() && isMeantToHaveWalls(layout)) {
        warnings.add("no cell is blocked; check what marks the walls");
      }
      levels.add(
          new Level(
              source.name(),
              layout,
              warnings.stream().map((place(source) + ": ")::concat).toList()));
    }
    return levels;
  }

  private Layout layout(Source source, Canvas canvas, Canvas.Refusal refusal)
      throws InputException {
    Frame frame = canvas.frame();
    Surface.Builder surface =
        Surface.builder(frame.width(), frame.height()).diagonal(options.diagonal());
    Exceptions exceptions = new Exceptions(canvas, parse(options.except()));
    for (SideRule side : options.sides()) {
      Sides.bar(canvas, side, exceptions, surface);
    }
    Costs costs = new Costs(place(source), canvas, exceptions, surface);
    for (CostRule cost : options.costs()) {
      costs.add(cost);
    }
    Doors doors = new Doors(canvas, parse(options.doors()), exceptions);
    Cells walls = canvas.touched(parse(options.blocked()), "blocks no cell");
    Grid.CellTest floor = floor(source, canvas, costs.priced(), refusal);
    Cells gaps = frame.gaps();
    Grid grid =
        Grid.of(
            frame.width(),
            frame.height(),
            (x, y) ->
                doors.has(x, y)
                    || (!gaps.has(x, y)
                        && ((floor.test(x, y) && !walls.has(x, y)) || exceptions.spares(x, y))));
    if (exceptions.isIdle()) {
      canvas.warn(
          "--except changes nothing: it only opens cells, and to close them takes --blocked");
    }
    Links links = new Links(place(source), grid, options.flipY(), surface);
    links.addGiven(options.links());
    for (String field : options.linkFields()) {
      ObjectLinks.add(canvas, field, links);
    }
    Layout layout =
        new Layout(grid, surface.build(), doors.list(), frame.placement(options.flipY()));
    return options.flipY() ? layout.withRowsReversed() : layout;
  }

  /** The cells that are walkable unless a rule blocks them. */
  private Grid.CellTest floor(Source source, Canvas canvas, Cells priced, Canvas.Refusal refusal)
      throws InputException {
    List<Rule> walkable = parse(options.walkable());
    Cells named = canvas.covered(walkable);
    if (!walkable.stream().allMatch(source::ignores)) {
      return named::has;
    }
    if (!source.keepsOwnWalls() && !parse(options.blocked()).stream().allMatch(source::ignores)) {
      return (x, y) -> true;
    }
    Optional<Grid> own = source.withoutRules();
    if (own.isPresent()) {
      return withPriced(own.get(), source, canvas, priced);
    } else if (options.hasOtherRules()) {
      return (x, y) -> true;
    }
    throw refusal.of(
        "say which cells are walls with --blocked RULE, or which are floor with --walkable RULE",
        null);
  }

  /** A letter or colour that has been given a cost is meant to be walked on. */
  private Grid.CellTest withPriced(Grid own, Source source, Canvas canvas, Cells priced)
      throws InputException {
    if (canvas.frame().fitsTiles()) {
      return (x, y) -> own.isOpen(x, y) || priced.has(x, y);
    }
    // A cell may hold both a priced pixel and a wall, so the two are joined as pixels.
    Frame pixels = new Frame(place(source), source.geometry(rules), 0);
    Cells pricedPixels = pixels.blank();
    for (CostRule cost : options.costs()) {
      if (!source.ignores(cost.parse())) {
        source.pick(cost.parse(), new Painter(pixels, AreaBrush.onto(pixels, pricedPixels)));
      }
    }
    return canvas.covered(
        own.width(), own.height(), (x, y) -> own.isOpen(x, y) || pricedPixels.has(x, y));
  }

  /** A level of costs or fences may well have no blocked cell, unless a rule was to block some. */
  private boolean isMeantToHaveWalls(Layout layout) {
    return layout.surface().isPlain() || !options.blocked().isEmpty();
  }

  private String place(Source source) {
    return file + (source.name() == null ? "" : ": level " + source.name());
  }

  private static List<Rule> parse(List<String> texts) throws InputException {
    List<Rule> parsed = new ArrayList<>();
    for (String text : texts) {
      parsed.add(Rule.parse(text));
    }
    return parsed;
  }
}
