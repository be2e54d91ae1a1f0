package dev.navbake.internal.bake.level;

import dev.navbake.internal.bake.core.Grid;
import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.core.Layout;
import dev.navbake.internal.bake.core.Placement;
import dev.navbake.internal.bake.core.Surface;
import dev.navbake.internal.bake.level.io.Text;
import dev.navbake.internal.bake.level.option.CostRule;
import dev.navbake.internal.bake.level.option.SideRule;
import dev.navbake.internal.bake.level.rule.Cells;
import dev.navbake.internal.bake.level.rule.Rule;
import dev.navbake.internal.bake.level.rule.Source;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Applies the user's rules to the levels of one file. */
final class Selection {
  private final Path file;
  private final LevelOptions options;
  private final List<Rule> blocked;
  private final List<Rule> walkable;
  private final List<Rule> all;

  Selection(Path file, LevelOptions options) throws InputException {
    this.file = file;
    this.options = options;
    this.blocked = parse(options.blocked());
    this.walkable = parse(options.walkable());
    try {
      this.all = options.rules();
    } catch (InputException e) {
      throw new InputException(file + ": " + e.getMessage(), e);
    }
  }

  List<Rule> rules() {
    return all;
  }

  List<Level> apply(List<Source> sources, List<String> fileWarnings) throws InputException {
    List<Level> levels = new ArrayList<>();
    for (Source source : sources) {
      Layout layout = layout(source, sources);
      Grid grid = layout.grid();
      List<String> warnings = new ArrayList<>(fileWarnings);
      for (Rule rule : rules()) {
        if (source.ignores(rule)) {
          warnings.add(
              "the rule "
                  + Text.quote(rule.text())
                  + " does not apply to this format ("
                  + source.format()
                  + ") and was ignored");
        }
      }
      warnings.addAll(source.warnings());
      if (grid.openCount() == 0) {
        warnings.add("no cell is walkable; check what marks the walls");
      } else if (grid.openCount() == grid.width() * grid.height()) {
        warnings.add("no cell is blocked; check what marks the walls");
      }
      String place = file + (source.name() == null ? ": " : ": level " + source.name() + ": ");
      levels.add(
          new Level(
              source.name(),
              options.flipY() ? layout.flippedY() : layout,
              warnings.stream().map(place::concat).toList()));
    }
    return levels;
  }

  private Layout layout(Source source, List<Source> sources) throws InputException {
    Cells doors = pick(source, parse(options.doors()), sources);
    Surface.Builder surface =
        Surface.builder(doors.width(), doors.height()).diagonal(options.diagonal());
    Cells priced = source.blank(all);
    for (CostRule cost : options.costs()) {
      if (cost.isProperty()) {
        throw refusal("costs cannot be read from properties yet", sources);
      }
      pick(source, parse(List.of(cost.rule())), sources)
          .forEach(
              (x, y) -> {
                surface.cost(x, y, cost.hundredths());
                priced.pick(y, x, x + 1);
              });
    }
    for (SideRule side : options.sides()) {
      if (side.side() == null) {
        throw refusal("lines cannot be walls yet", sources);
      }
      pick(source, parse(List.of(side.rule())), sources)
          .forEach(
              (x, y) -> {
                if (side.isWall()) {
                  surface.wall(x, y, side.side());
                } else {
                  surface.barEntry(x, y, side.side());
                }
              });
    }
    boolean allIsFloor = walkable.stream().allMatch(source::ignores);
    boolean hasOwnWalls =
        allIsFloor && (source.keepsOwnWalls() || blocked.stream().allMatch(source::ignores));
    Optional<Grid> own = hasOwnWalls ? source.withoutRules() : Optional.empty();
    if (hasOwnWalls && own.isEmpty()) {
      throw refusal(
          "say which cells are walls with --blocked RULE, or which are floor with --walkable RULE",
          sources);
    }
    Cells walls = pick(source, blocked, sources);
    Cells floor = pick(source, walkable, sources);
    Grid.CellTest isFloor =
        hasOwnWalls
            ? (x, y) -> own.get().isOpen(x, y) || priced.has(x, y)
            : (x, y) -> allIsFloor || floor.has(x, y);
    Grid grid =
        Grid.of(
            walls.width(),
            walls.height(),
            (x, y) -> doors.has(x, y) || (isFloor.test(x, y) && !walls.has(x, y)));
    Links links = new Links(file.toString(), grid, options.flipY(), surface);
    for (Surface.Link link : options.links()) {
      links.addGiven(link);
    }
    return new Layout(grid, surface.build(), Doors.groupsOf(doors), Placement.UNIT);
  }

  private Cells pick(Source source, List<Rule> chosen, List<Source> all) throws InputException {
    Cells cells = source.blank(rules());
    for (Rule rule : chosen) {
      if (!source.ignores(rule) && !source.pick(rule, cells)) {
        throw refusal("the rule " + Text.quote(rule.text()) + " names nothing in this file", all);
      }
    }
    return cells;
  }

  private InputException refusal(String problem, List<Source> sources) throws InputException {
    return new InputException(file + ": " + problem + ". " + FittingRules.table(sources));
  }

  private List<Rule> parse(List<String> texts) throws InputException {
    List<Rule> rules = new ArrayList<>();
    for (String text : texts) {
      try {
        rules.add(Rule.parse(text));
      } catch (InputException e) {
        throw new InputException(file + ": " + e.getMessage(), e);
      }
    }
    return rules;
  }
}
