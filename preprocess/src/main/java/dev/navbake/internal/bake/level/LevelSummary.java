package dev.navbake.internal.bake.level;

import java.util.List;

/**
 * A level's size and the rules that fit it. The name is as in {@link Level}.
 *
 * @param costProperties the names of the properties that could hold costs
 */
public record LevelSummary(
    String name,
    String format,
    int width,
    int height,
    List<RuleCount> rules,
    List<RuleCount> costProperties) {
  public LevelSummary {
    rules = List.copyOf(rules);
    costProperties = List.copyOf(costProperties);
  }
}
