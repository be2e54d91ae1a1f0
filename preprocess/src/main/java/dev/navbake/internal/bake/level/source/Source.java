package dev.navbake.internal.bake.level.source;

import dev.navbake.internal.bake.core.Grid;
import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.paint.Geometry;
import dev.navbake.internal.bake.level.paint.Painter;
import dev.navbake.internal.bake.level.rule.Rule;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** One level as its editor saved it, before rules say what its things mean. */
public interface Source {
  /** Null unless the file holds several levels. */
  default String name() {
    return null;
  }

  String format();

  /** Where the level lies when these rules are applied. It needs none of the tile data. */
  Geometry geometry(List<Rule> rules) throws InputException;

  /** Paints the things that the rule takes, from the bottom layer up. False if it names nothing. */
  boolean pick(Rule rule, Painter painter) throws InputException;

  /** The rules worth offering to the user, most useful first. */
  Collection<String> suggestions() throws InputException;

  /** Whether it is drawn in pixels, so that cells of another size can be laid over it. */
  default boolean hasPixels() {
    return true;
  }

  /** Whether the level has a meaning without rules, and this one cannot apply to it. */
  default boolean ignores(Rule rule) {
    return false;
  }

  /** Its open tiles when no rule applies; empty if no guess is safe. */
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
