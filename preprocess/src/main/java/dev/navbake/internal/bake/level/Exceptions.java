package dev.navbake.internal.bake.level;

import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.paint.Cells;
import dev.navbake.internal.bake.level.rule.Rule;
import dev.navbake.internal.bake.level.rule.Thing;
import java.util.List;

/** What {@code --except} takes out of the other rules. */
final class Exceptions {
  private final Canvas canvas;
  private final List<Rule> rules;
  private final Cells cells;
  private boolean isUsed;

  Exceptions(Canvas canvas, List<Rule> rules) throws InputException {
    this.canvas = canvas;
    this.rules = rules;
    this.cells = canvas.covered(rules);
  }

  /** Whether a cell is kept from whatever would block it. */
  boolean spares(int x, int y) {
    boolean spares = cells.has(x, y);
    isUsed |= spares;
    return spares;
  }

  /** Whether a cell is kept from a rule. An exception's own rule still holds, for its own cost. */
  boolean spares(int x, int y, Rule from) {
    return cells.has(x, y) && !isOwn(from) && spares(x, y);
  }

  /** Whether a thing is kept from a rule, whatever its cells. */
  boolean spares(Thing thing, Rule from) throws InputException {
    boolean spares = !isOwn(from) && takes(thing);
    if (spares) {
      isUsed = true;
      canvas.keep(thing);
    }
    return spares;
  }

  boolean takes(Thing thing) throws InputException {
    for (Rule rule : rules) {
      if (rule.accepts(thing)) {
        return true;
      }
    }
    return false;
  }

  /** Whether there are cells, but no other rule has met them. */
  boolean isIdle() {
    return !isUsed && cells.count() > 0;
  }

  private boolean isOwn(Rule rule) {
    return rules.stream().anyMatch(rule::isSameAs);
  }
}
