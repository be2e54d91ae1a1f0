package dev.navbake.internal.bake.level;

import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.rule.Rule;
import java.util.List;

/**
 * How a level file becomes a grid.
 *
 * @param blocked rules whose cells are blocked
 * @param walkable rules whose cells are the only walkable ones, less any that are blocked
 * @param level the one LDtk level to read, or null for all
 * @param flipY whether cell (0, 0) is the bottom left instead of the top left
 */
public record LevelOptions(
    List<String> blocked, List<String> walkable, String level, boolean flipY) {
  public static final LevelOptions NONE = new LevelOptions(List.of(), List.of(), null, false);

  public LevelOptions {
    blocked = List.copyOf(blocked);
    walkable = List.copyOf(walkable);
  }

  /** Refuses a rule that no file could make sense of. */
  public void checkRules() throws InputException {
    for (List<String> rules : List.of(blocked, walkable)) {
      for (String rule : rules) {
        Rule.parse(rule);
      }
    }
  }
}
