package dev.navbake.internal.bake.level.rule;

import dev.navbake.internal.bake.core.InputException;
import java.util.List;
import java.util.Map;

/**
 * What a rule picks: an object, one kind of tile on one layer, or a collision shape of either. A
 * level gives the same instance each time. Asking may read a tileset or project, and so may fail.
 */
public interface Thing {
  /** What {@link #number} is for all that is no tile. */
  int NO_NUMBER = Integer.MIN_VALUE;

  /** Where a link leads. */
  sealed interface Target {}

  /**
   * An object, by its {@link #key}.
   *
   * @param isElsewhere whether it is in another level
   */
  record ToObject(Object key, boolean isElsewhere) implements Target {}

  /** A place, in pixels from the centre of the link's own object. */
  record ToPlace(double x, double y) implements Target {}

  /** As a message names it. */
  String describe();

  default boolean isObject() {
    return false;
  }

  /** The tile or object whose collision shape this is; or else the thing itself. */
  default Thing owner() {
    return this;
  }

  default boolean isShape() {
    return false;
  }

  /** Empty if it has none. */
  default String name() {
    return "";
  }

  /** Whether it is on that layer, or in that group. */
  default boolean isOn(String layer) {
    return false;
  }

  /** Its gid, tile id or IntGrid value. */
  default int number() throws InputException {
    return NO_NUMBER;
  }

  default List<String> classes() throws InputException {
    return List.of();
  }

  default Map<String, Value> properties() throws InputException {
    return Map.of();
  }

  /** What other objects refer to it by. */
  default Object key() {
    return this;
  }

  /** What one of its fields refers to. */
  default List<Target> targets(String field) throws InputException {
    return List.of();
  }
}
