package dev.navbake;

import dev.navbake.internal.grid.MoveRule;
import java.util.Arrays;

/** Which diagonal steps a unit may take. It is chosen at bake time and stored in the file. */
public enum Movement {
  /** A diagonal step needs both cells beside it open. The default. */
  NO_CORNER_CUTTING(MoveRule.NO_CORNER_CUTTING),
  /** A diagonal step needs one of the cells beside it open. */
  CORNER_CUTTING(MoveRule.CORNER_CUTTING),
  /** A diagonal step may pass between two blocked cells. */
  SQUEEZE(MoveRule.SQUEEZE),
  /** There are no diagonal steps. */
  FOUR_WAY(MoveRule.FOUR_WAY);

  final MoveRule rule;

  Movement(MoveRule rule) {
    this.rule = rule;
  }

  /** Returns the rule's name on the command line, such as {@code four-way}. */
  public String id() {
    return rule.id;
  }

  /**
   * Returns the rule with this {@link #id}.
   *
   * @throws IllegalArgumentException if there is none; the message lists those there are
   */
  public static Movement fromId(String id) {
    for (Movement movement : values()) {
      if (movement.id().equals(id)) {
        return movement;
      }
    }
    throw new IllegalArgumentException(
        "unknown movement rule '" + id + "'; the rules are " + Arrays.toString(values()));
  }

  /** Returns the {@link #id}. */
  @Override
  public String toString() {
    return rule.id;
  }
}
