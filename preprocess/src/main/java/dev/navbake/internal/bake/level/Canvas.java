package dev.navbake.internal.bake.level;

import dev.navbake.internal.bake.core.Grid;
import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.io.Text;
import dev.navbake.internal.bake.level.paint.AreaBrush;
import dev.navbake.internal.bake.level.paint.Brush;
import dev.navbake.internal.bake.level.paint.Cells;
import dev.navbake.internal.bake.level.paint.FloorBrush;
import dev.navbake.internal.bake.level.paint.Frame;
import dev.navbake.internal.bake.level.paint.Painter;
import dev.navbake.internal.bake.level.rule.Rule;
import dev.navbake.internal.bake.level.rule.Thing;
import dev.navbake.internal.bake.level.source.Source;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * One level under one frame: applies rules to it, and collects what the user should hear of that.
 */
final class Canvas {
  /** Words the refusal of a rule. */
  @FunctionalInterface
  interface Refusal {
    /** {@code kind} tells what the user might have meant; null if no rule was given. */
    InputException of(String problem, Rule.Kind kind) throws InputException;
  }

  /** Things of a rule that left no mark, and what to say of them. */
  private record Loss(Rule rule, Set<Thing> things, String words) {}

  private final Source source;
  private final Frame frame;
  private final Refusal refusal;
  private final Set<String> warnings = new LinkedHashSet<>();

  private final List<Loss> losses = new ArrayList<>();

  /** Things that need no cell, as they serve another purpose, such as a thin wall. */
  private final Set<Thing> kept = new HashSet<>();

  Canvas(Source source, Frame frame, Refusal refusal) {
    this.source = source;
    this.frame = frame;
    this.refusal = refusal;
  }

  Frame frame() {
    return frame;
  }

  void warn(String warning) {
    warnings.add(warning);
  }

  /** Says that a thing has served a purpose, so that it is not reported as lost. */
  void keep(Thing thing) {
    kept.add(thing);
  }

  /** To be asked when all rules have been applied. */
  Set<String> warnings() {
    Set<String> all = new LinkedHashSet<>(warnings);
    for (Loss loss : losses) {
      List<Thing> lost = loss.things().stream().filter(thing -> !kept.contains(thing)).toList();
      if (!lost.isEmpty()) {
        String more = lost.size() > 1 ? " (and " + (lost.size() - 1) + " more)" : "";
        all.add(
            loss.rule().describe()
                + " matches "
                + lost.get(0).describe()
                + more
                + ", which "
                + loss.words());
      }
    }
    return all;
  }

  /** The cells that the rules' things touch. */
  Cells touched(List<Rule> rules, String failure) throws InputException {
    Cells cells = frame.blank();
    for (Rule rule : rules) {
      paint(rule, AreaBrush.onto(frame, cells), failure);
    }
    return cells;
  }

  /** Whether the rule takes any cell. Nothing is said of what it misses. */
  boolean finds(Rule rule) throws InputException {
    Cells cells = frame.blank();
    return !source.ignores(rule)
        && source.pick(rule, new Painter(frame, AreaBrush.onto(frame, cells)))
        && cells.count() > 0;
  }

  /** The cells that the rules open. */
  Cells covered(List<Rule> rules) throws InputException {
    Cells cells = frame.blank();
    FloorBrush brush = new FloorBrush(frame, cells);
    for (Rule rule : rules) {
      paint(rule, brush, "opens no cell");
    }
    if (!brush.finish()) {
      warnings.add(
          "tiles that are off the grid cover no whole cell, and so open none; give a smaller --cell-size, or clear their layer's offset");
    }
    return cells;
  }

  /** The cells that an image's open pixels cover. */
  Grid.CellTest covered(int width, int height, Grid.CellTest isOpen) throws InputException {
    Cells cells = frame.blank();
    FloorBrush brush = new FloorBrush(frame, cells);
    new Painter(frame, brush).pixels(width, height, isOpen);
    brush.finish();
    return cells::has;
  }

  /** Applies a rule. {@code failure} is said of a thing that leaves no mark. */
  void paint(Rule rule, Brush brush, String failure) throws InputException {
    if (source.ignores(rule)) {
      warnings.add(
          rule.describe()
              + " does not apply to this format ("
              + source.format()
              + ") and was ignored");
      return;
    }
    Painter painter = new Painter(frame, brush);
    if (!source.pick(rule, painter)) {
      throw refusal.of(rule.describe() + " names nothing in this file", rule.kind());
    }
    boolean forLines = brush instanceof LineBrush;
    painter
        .misses()
        .forEach(
            (miss, things) ->
                losses.add(new Loss(rule, things, failure + ": " + advice(miss, rule, forLines))));
  }

  private static String advice(Painter.Miss miss, Rule rule, boolean forLines) {
    return switch (miss) {
      case OFF_THE_MAP -> "it lies off the map; move it, or enlarge the map";
      case POINT -> "it is a point, text or picture, with no area; draw a rectangle in its place";
      case TILE ->
          forLines
              ? "a tile has no lines; give a side, as in --wall "
                  + Text.forShell("top:" + rule.text())
              : "it is too small for a cell; give a smaller --cell-size";
      case LINE ->
          forLines
              ? "it passes between no two cells' centres; give a smaller --cell-size"
              : "it is a line along a cell border; keep it as a thin wall with --wall "
                  + Text.forShell(
                      "lines:" + (rule.kind() == Rule.Kind.HAVING ? "RULE" : rule.text()));
    };
  }
}
