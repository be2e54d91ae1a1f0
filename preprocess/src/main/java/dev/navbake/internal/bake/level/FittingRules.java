package dev.navbake.internal.bake.level;

import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.rule.Cells;
import dev.navbake.internal.bake.level.rule.Rule;
import dev.navbake.internal.bake.level.rule.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Finds the rules that pick cells in a level, for {@code inspect} and for messages. */
final class FittingRules {
  /** A map may name each of its thousands of objects, and each count takes a pass over it. */
  private static final int MOST_OF_A_KIND = 100;

  private FittingRules() {}

  static List<RuleCount> of(Source source) throws InputException {
    List<RuleCount> fitting = new ArrayList<>();
    Map<String, Integer> triedOfKind = new HashMap<>();
    for (String text : source.suggestions()) {
      if (triedOfKind.merge(text.split(":", 2)[0], 1, Integer::sum) <= MOST_OF_A_KIND) {
        int cells = count(source, text);
        if (cells > 0) {
          fitting.add(new RuleCount(text, cells));
        }
      }
    }
    return fitting;
  }

  /** The rules as they are typed in a shell, with their cells summed over the levels. */
  static String table(List<Source> sources) throws InputException {
    Map<String, Long> totals = new LinkedHashMap<>();
    for (Source source : sources) {
      for (RuleCount count : of(source)) {
        totals.merge(count.forShell(), (long) count.cells(), Long::sum);
      }
    }
    if (totals.isEmpty()) {
      return "No rule picks any cell of it; draw its walls in the editor";
    }
    int width = totals.keySet().stream().mapToInt(String::length).max().orElseThrow();
    StringBuilder table = new StringBuilder("These rules fit");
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

  private static int count(Source source, String text) {
    try {
      Rule rule = Rule.parse(text);
      Cells cells = source.blank(List.of(rule));
      source.pick(rule, cells);
      return cells.count();
    } catch (InputException e) {
      // A rule that needs a missing tileset does not fit. Using it reports why.
      return 0;
    }
  }
}
