package dev.navbake.internal.bake.level;

import java.util.List;

/** A level's size and the rules that fit it. The name is as in {@link Level}. */
public record LevelSummary(
    String name, String format, int width, int height, List<RuleCount> rules) {
  public LevelSummary {
    rules = List.copyOf(rules);
  }
}
