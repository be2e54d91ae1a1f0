package dev.navbake.internal.bake.level.option;

import dev.navbake.internal.bake.core.Surface.Side;
import dev.navbake.internal.bake.level.io.Text;
import java.util.Locale;

/**
 * What {@code --wall} or {@code --no-entry} says.
 *
 * @param side as the editor shows it; null for the lines of the rule's objects
 * @param isWall whether the side is barred in both directions
 */
public record SideRule(String rule, Side side, boolean isWall) {
  public static SideRule of(String side, String rule, boolean isWall) {
    String word = side.strip().toUpperCase(Locale.ROOT);
    for (Side known : Side.values()) {
      if (known.name().equals(word)) {
        return new SideRule(rule, known, isWall);
      }
    }
    if (isWall && word.equals("LINES")) {
      return new SideRule(rule, null, true);
    }
    throw new IllegalArgumentException(
        "the rule "
            + Text.quote(rule)
            + ": the side must be left, right, top"
            + (isWall ? ", bottom or lines" : " or bottom")
            + ", not "
            + Text.quote(side));
  }
}
