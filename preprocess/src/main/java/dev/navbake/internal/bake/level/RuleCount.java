package dev.navbake.internal.bake.level;

import dev.navbake.internal.bake.level.io.Text;

/** A rule, as given to {@code --blocked}, and how many cells it picks. */
public record RuleCount(String rule, int cells) {
  /** The rule as it is typed in a shell. */
  public String forShell() {
    return Text.forShell(rule);
  }
}
