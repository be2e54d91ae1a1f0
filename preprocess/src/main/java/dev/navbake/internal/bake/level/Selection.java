package dev.navbake.internal.bake.level;

import dev.navbake.internal.bake.core.Grid;
import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.core.Layout;
import dev.navbake.internal.bake.level.io.Text;
import dev.navbake.internal.bake.level.rule.Cells;
import dev.navbake.internal.bake.level.rule.Rule;
import dev.navbake.internal.bake.level.rule.Source;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Applies the user's rules to the levels of one file. */
final class Selection {
  private final Path file;
  private final LevelOptions options;
  private final List<Rule> blocked;
  private final List<Rule> walkable;

  Selection(Path file, LevelOptions options) throws InputException {
    this.file = file;
    this.options = options;
    this.blocked = parse(options.blocked());
    this.walkable = parse(options.walkable());
  }

  List<Rule> rules() {
    return Stream.concat(blocked.stream(), walkable.stream()).toList();
  }

  List<Level> apply(List<Source> sources, List<String> fileWarnings) throws InputException {
    List<Level> levels = new ArrayList<>();
    for (Source source : sources) {
      Grid grid = grid(source, sources);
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
              options.flipY() ? Layout.of(grid).flippedY() : Layout.of(grid),
              warnings.stream().map(place::concat).toList()));
    }
    return levels;
  }

  private Grid grid(Source source, List<Source> all) throws InputException {
    if (rules().stream().allMatch(source::ignores)) {
      Optional<Grid> grid = source.withoutRules();
      if (grid.isEmpty()) {
        throw refusal(
            "say which cells are walls with --blocked RULE, or which are floor with --walkable RULE",
            all);
      }
      return grid.get();
    }
    Cells walls = pick(source, blocked, all);
    Cells floor = pick(source, walkable, all);
    boolean allIsFloor = walkable.stream().allMatch(source::ignores);
    return Grid.of(
        walls.width(),
        walls.height(),
        (x, y) -> (allIsFloor || floor.has(x, y)) && !walls.has(x, y));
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
