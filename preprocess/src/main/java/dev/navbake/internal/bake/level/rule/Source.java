package dev.navbake.internal.bake.level.rule;

import dev.navbake.internal.bake.core.Grid;
import dev.navbake.internal.bake.core.InputException;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** One level as its editor saved it, before rules say which of its cells are blocked. */
public interface Source {
  /** Null unless the file holds several levels. */
  default String name() {
    return null;
  }

  String format();

  /** No cell picked, at the size that the level has under these rules. */
  Cells blank(List<Rule> rules) throws InputException;

  /** Adds the rule's cells. False if the rule names nothing in the file. */
  boolean pick(Rule rule, Cells cells) throws InputException;

  /** The rules worth offering to the user, most useful first. */
  Collection<String> suggestions() throws InputException;

  /** Whether the level has a meaning without rules, and this one cannot apply to it. */
  default boolean ignores(Rule rule) {
    return false;
  }

  /** The grid when no rule applies; empty if no guess is safe. */
  default Optional<Grid> withoutRules() {
    return Optional.empty();
  }

  /** Whether the walls that it has without rules stay when rules block more cells. */
  default boolean keepsOwnWalls() {
    return false;
  }

  /** What the user should know about how the level was read, without the file's name. */
  default Collection<String> warnings() {
    return List.of();
  }
}
