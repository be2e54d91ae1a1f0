package dev.navbake.internal.bake.level;

import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.option.Amount;
import dev.navbake.internal.bake.level.paint.AreaBrush;
import dev.navbake.internal.bake.level.paint.Cells;
import dev.navbake.internal.bake.level.paint.Frame;
import dev.navbake.internal.bake.level.paint.Painter;
import dev.navbake.internal.bake.level.rule.Rule;
import dev.navbake.internal.bake.level.source.Source;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Finds the rules that pick cells in a level, for {@code inspect} and for messages. */
final class FittingRules {
  /** A map may name each of its thousands of objects, and each count takes a pass over it. */
  private static final int MOST_OF_A_KIND = 100;

  private final Selection selection;
  private final Source source;
  private final Collection<String> suggestions;

  FittingRules(Selection selection, Source source) throws InputException {
    this.selection = selection;
    this.source = source;
    suggestions = source.suggestions();
  }

  List<RuleCount> rules() {
    List<RuleCount> fitting = new ArrayList<>();
    Map<String, Integer> triedOfKind = new HashMap<>();
    for (String text : suggestions) {
      if (triedOfKind.merge(text.split(":", 2)[0], 1, Integer::sum) <= MOST_OF_A_KIND) {
        int cells = count(() -> Rule.parse(text));
        if (cells > 0) {
          fitting.add(new RuleCount(text, cells));
        }
      }
    }
    return fitting;
  }

  /** The properties that have a value that could be a cost, each with its count of cells. */
  List<RuleCount> costProperties() {
    return suggestions.stream()
        .filter(text -> text.startsWith("property:"))
        .map(text -> text.substring("property:".length()).split("=", 2))
        .filter(parts -> parts.length == 2 && Amount.CELL_COST.admits(Amount.number(parts[1])))
        .map(parts -> parts[0])
        .distinct()
        .limit(MOST_OF_A_KIND)
        .map(name -> new RuleCount(name, count(() -> Rule.having(name))))
        .filter(count -> count.cells() > 0)
        .toList();
  }

  /**
   * What could stand in place of a rule of that kind, as it is typed in a shell, with its cells
   * summed over the levels.
   */
  static String advice(Selection selection, List<Source> sources, Rule.Kind kind)
      throws InputException {
    if (kind == Rule.Kind.LINK_ENDS) {
      return "Give the bare name of the property or field by which one object refers to another";
    }
    boolean isForCosts = kind == Rule.Kind.HAVING;
    Map<String, Long> totals = new LinkedHashMap<>();
    for (Source source : sources) {
      FittingRules fitting = new FittingRules(selection, source);
      for (RuleCount count : isForCosts ? fitting.costProperties() : fitting.rules()) {
        totals.merge(count.forShell(), (long) count.cells(), Long::sum);
      }
    }
    if (totals.isEmpty()) {
      return isForCosts
          ? "No property of it holds a cost; add one in the editor, or use --cost N:RULE"
          : "No rule picks any cell of it; draw its walls in the editor";
    }
    int width = totals.keySet().stream().mapToInt(String::length).max().orElseThrow();
    StringBuilder table =
        new StringBuilder(isForCosts ? "These properties fit" : "These rules fit");
    table.append(sources.size() > 1 ? " (cells in all " + sources.size() + " levels):" : ":");
    totals.forEach(
        (rule, cells) ->
            table
                .append("\n  ")
                .append(rule)
                .append(" ".repeat(width - rule.length() + 2))
                .append(cells)
                .append(cells == 1 ? " cell" : " cells"));
    return table.toString();
  }

  @FunctionalInterface
  private interface RuleMaker {
    Rule make() throws InputException;
  }

  private int count(RuleMaker maker) {
    try {
      Rule rule = maker.make();
      Frame frame = selection.frame(source, List.of(rule));
      Cells cells = frame.blank();
      source.pick(rule, new Painter(frame, AreaBrush.onto(frame, cells)));
      return cells.count();
    } catch (InputException e) {
      // A rule that needs a missing tileset does not fit. Using it reports why.
      return 0;
    }
  }
}
